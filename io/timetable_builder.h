// Turns the lines of a timetable file, in any format, into a timetable.
#ifndef SLOTMEND_IO_TIMETABLE_BUILDER_H_
#define SLOTMEND_IO_TIMETABLE_BUILDER_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/findings.h"
#include "io/unknown_names.h"
#include "io/written_timetable.h"

namespace slotmend {

// Each `where` is "file:line".
class TimetableBuilder {
 public:
  explicit TimetableBuilder(const Problem& problem);

  const Problem& problem() const { return timetable_.problem(); }
  std::vector<std::string>& warnings() { return warnings_; }
  std::vector<std::string>& ignored() { return ignored_; }

  // The line does not fit the problem, so that Finish() fails.
  void Mismatch(const std::string& where, const std::string& cause);

  // None, after a Mismatch, for an unknown name.
  template <typename IdType>
  IdType Find(const std::string& where, const NameIndex<IdType>& names, const std::string& name) {
    const IdType id = names.Find(name);
    if (!id) Mismatch(where, unknown_names_.Cause(names, name));
    return id;
  }

  // `number` counts the class's lectures from 1; 0 is the first not yet booked. A `start` of none
  // leaves it unplaced, and a `teacher` of none is the class's first candidate.
  void Book(const std::string& where, ClassId class_id, int number, PeriodId start,
            TeacherId teacher, RoomId room, Lock lock = {});

  absl::StatusOr<TimetableFile> Finish() &&;

 private:
  Timetable timetable_;
  Locks locks_;
  IdSet<LectureId> booked_;
  IdVector<LectureId, std::string> rows_;
  IdVector<ClassId, int> first_unbooked_;
  UnknownNames unknown_names_;
  std::vector<Finding> mismatches_;
  std::vector<std::string> ignored_;
  std::vector<std::string> warnings_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_TIMETABLE_BUILDER_H_
