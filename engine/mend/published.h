// The old lessons of a timetable, and how far a new one is from them. Lectures of one class and
// length stand in for each other, so their numbers never matter.
#ifndef SLOTMEND_ENGINE_MEND_PUBLISHED_H_
#define SLOTMEND_ENGINE_MEND_PUBLISHED_H_

#include <vector>

#include "engine/mend/mend.h"

namespace slotmend {

// What is counted of the old lessons, beyond those that a class no longer has lectures for.
enum class Measure {
  // Those that have changed in any way.
  kLessons,
  // No more than kLessons, and it reads no room.
  kLessonsByPeriod,
  kPeriods,
  kRooms,
  kTeachers,
};

// A period or a teacher, against a room.
inline constexpr int kWorthOfAPeriod = 3;

// The lectures of one class and length, and the old lessons that they stand for.
struct Series {
  ClassId class_id;
  int length = 1;
  std::vector<LectureId> lectures{};
  // With no teacher or room where any will do.
  std::vector<OldLesson> lessons{};
  // Of each, its place among all the old lessons.
  std::vector<int> indices{};

  // The lessons that go, whatever happens.
  int spare() const { return std::max<int>(0, std::ssize(lessons) - std::ssize(lectures)); }
};

class Published {
 public:
  Published(const Instance& instance, const std::vector<OldLesson>& old);

  const Instance& instance() const { return instance_; }
  // Only those that have old lessons, in the order of their classes.
  const std::vector<Series>& series() const { return series_; }

  int Count(Measure measure, const View& view, const Series& series) const;
  // What it counts, before the spare lessons are forgiven.
  void Encode(Measure measure, const Series& series, Encoder& encoder, Sum& changes) const;
  int Count(Measure measure, const View& view) const;
  // Periods, teachers and rooms, each by its worth.
  int64_t Distance(const View& view) const;
  // Whether any timetable could count something.
  bool CanDiffer(Measure measure, const Series& series) const;

  // For each lecture of the series, the lesson that is most like it, or -1.
  std::vector<int> Match(const Series& series, const View& view) const;
  static bool Keeps(const OldLesson& lesson, const Placement& at);

 private:
  bool IsBoundToMove(const OldLesson& lesson, const Series& series) const;
  Literal Kept(Measure measure, const Series& series, size_t index, Encoder& encoder) const;
  int CountRooms(const View& view, const Series& series) const;
  void EncodeRooms(const Series& series, Encoder& encoder, Sum& changes) const;

  const Instance& instance_;
  std::vector<Series> series_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_PUBLISHED_H_
