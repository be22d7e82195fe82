// Turns the lines of a timetable file, in any format, into a timetable.
#ifndef SLOTMEND_IO_TIMETABLE_BUILDER_H_
#define SLOTMEND_IO_TIMETABLE_BUILDER_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "model/timetable.h"

namespace slotmend {

struct TimetableFile {
  Timetable timetable;
  std::vector<std::string> warnings;  // Each as "file:line: cause".
  // Each as "file:line"; empty for a lecture that the file does not have.
  IdVector<LectureId, std::string> rows;
};

// Each `where` is "file:line".
class TimetableBuilder {
 public:
  TimetableBuilder(const Problem& problem, bool lenient);

  const Problem& problem() const { return timetable_.problem(); }
  std::vector<std::string>& warnings() { return warnings_; }

  // The line does not fit the problem: an error, or a warning when lenient.
  void Mismatch(const std::string& where, const std::string& cause);

  // None, after a Mismatch, for an unknown name.
  template <typename IdType>
  IdType Find(const std::string& where, const NameIndex<IdType>& names, const std::string& name) {
    const IdType id = names.Find(name);
    if (!id) Mismatch(where, mismatches_ < kMostTold ? names.Unknown(name) : "");
    return id;
  }

  // `number` counts the class's lectures from 1; 0 is the first not yet booked. A `start` of none
  // leaves it unplaced, and a `teacher` of none is the class's first candidate.
  void Book(const std::string& where, ClassId class_id, int number, PeriodId start,
            TeacherId teacher, RoomId room);

  absl::StatusOr<TimetableFile> Finish() &&;

 private:
  static constexpr int kMostTold = 20;

  Timetable timetable_;
  bool lenient_;
  IdSet<LectureId> booked_;
  IdVector<LectureId, std::string> rows_;
  IdVector<ClassId, int> first_unbooked_;
  int mismatches_ = 0;
  std::vector<std::string> told_;
  std::vector<std::string> warnings_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_TIMETABLE_BUILDER_H_
