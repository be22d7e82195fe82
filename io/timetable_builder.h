// Turns the lines of a timetable file, in any format, into a timetable.
#ifndef SLOTMEND_IO_TIMETABLE_BUILDER_H_
#define SLOTMEND_IO_TIMETABLE_BUILDER_H_

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/findings.h"
#include "model/timetable.h"

namespace slotmend {

struct TimetableFile {
  Timetable timetable;
  std::vector<std::string> warnings;  // Each as "file:line: cause".
  // Each as "file:line"; empty for a lecture that the file does not have.
  IdVector<LectureId, std::string> rows;
  std::vector<std::string> ignored;  // As in ProblemFile.
};

// Each `where` is "file:line".
class TimetableBuilder {
 public:
  TimetableBuilder(const Problem& problem, bool lenient);

  const Problem& problem() const { return timetable_.problem(); }
  std::vector<std::string>& warnings() { return warnings_; }
  std::vector<std::string>& ignored() { return ignored_; }

  // The line does not fit the problem: an error, or a warning when lenient.
  void Mismatch(const std::string& where, const std::string& cause);

  // None, after a Mismatch, for an unknown name.
  template <typename IdType>
  IdType Find(const std::string& where, const NameIndex<IdType>& names, const std::string& name) {
    const IdType id = names.Find(name);
    if (id) return id;
    std::string& cause = unknown_names_[{names.kind(), name}];
    if (cause.empty()) {
      // Seeking what each of very many names meant would take long.
      cause = unknown_names_.size() <= kMostSuggestions ? names.Unknown(name)
                                                        : UnknownName(names.kind(), name, {});
    }
    Mismatch(where, cause);
    return id;
  }

  // `number` counts the class's lectures from 1; 0 is the first not yet booked. A `start` of none
  // leaves it unplaced, and a `teacher` of none is the class's first candidate.
  void Book(const std::string& where, ClassId class_id, int number, PeriodId start,
            TeacherId teacher, RoomId room);

  absl::StatusOr<TimetableFile> Finish() &&;

 private:
  static constexpr size_t kMostSuggestions = 200;

  Timetable timetable_;
  bool lenient_;
  IdSet<LectureId> booked_;
  IdVector<LectureId, std::string> rows_;
  IdVector<ClassId, int> first_unbooked_;
  std::map<std::pair<std::string, std::string>, std::string> unknown_names_;
  std::vector<Finding> mismatches_;
  std::vector<std::string> ignored_;
  std::vector<std::string> warnings_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_TIMETABLE_BUILDER_H_
