// What a file format provides. io/formats.cc lists them all.
#ifndef SLOTMEND_IO_FORMAT_H_
#define SLOTMEND_IO_FORMAT_H_

#include <any>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/source_map.h"
#include "io/written_timetable.h"
#include "model/problem.pb.h"

namespace slotmend {

struct Format;
class TimetableBuilder;

struct ReadOptions {
  std::string formulation = {};  // Empty for the format's usual one.
  std::string encoding = {};     // Empty to detect it.
  // A hard rule of the file that Slotmend does not have is then a warning, not an error.
  bool skip_unknown_rules = false;
};

struct ProblemFile {
  proto::Problem problem;
  SourceMap sources;
  const Format* format = nullptr;
  // Wrong cells or fields that a reader left out and read past. ReadProblem fails on them.
  Mistakes mistakes;
  std::vector<std::string> warnings;  // Each as "file:line: cause".
  // The problem has no name of its own, so it changes with the path.
  bool is_named_after_path = false;
  // What was not read though it seems to matter, as 'column "Hours" of classes.csv'.
  std::vector<std::string> ignored;
  // What the format keeps of the file in order to write timetables into it.
  std::any original;
};

// The file of a timetable whose problem may have changed since.
struct LessonList {
  // What the names of its classes and rooms are worth.
  enum class Naming {
    kChosen,
    // A class's name ends in an id, which may pass to another.
    kWithIds,
    // It has only numbers, so nothing can have been renamed.
    kNone,
  };

  std::vector<WrittenLesson> lessons;
  Naming naming = Naming::kChosen;
  // The slots of some lessons have other names or times now.
  bool slots_have_changed = false;
  // The rooms that there were, if the file lists more than those in use.
  std::vector<std::string> rooms;
  // Today's room for a lesson that names none, where its class may use that.
  std::string room_of_none;
  std::vector<std::string> warnings;
  std::vector<std::string> ignored;
};

// What a writer has to tell, a line each, such as which files it removed.
using Notes = std::vector<std::string>;

// For a writer that never has any.
template <auto kWrite, typename... Arguments>
absl::StatusOr<Notes> WithoutNotes(Arguments... arguments) {
  if (absl::Status written = kWrite(arguments...); !written.ok()) return written;
  return Notes();
}

// For a writer of timetables whose format has no place for locks.
template <auto kWrite>
absl::StatusOr<Notes> WithoutLocks(const std::string& path, const ProblemFile& file,
                                   const Timetable& timetable, const Locks& locks) {
  if (absl::Status written = kWrite(path, file, timetable); !written.ok()) return written;
  if (locks.empty()) return Notes();
  return Notes{path + " has no locks, since its format has no place for them; .csv keeps them."};
}

// A function is null where the format cannot do that.
struct Format {
  // In lower case, as ".ctt". "/" stands for a folder.
  std::vector<std::string> endings;
  // In the spelling that `read_problem` is given.
  std::vector<std::string> formulations = {};
  // Its timetables make sense only for its own problems, so that an ending never selects them.
  bool own_problems_only = false;

  // `file` comes with its format, and with `path` as the source of the whole proto.
  absl::Status (*read_problem)(const std::string& path, const ReadOptions& options,
                               ProblemFile& file) = nullptr;
  absl::StatusOr<Notes> (*write_problem)(const proto::Problem& problem,
                                         const std::string& path) = nullptr;
  absl::Status (*read_timetable)(const std::string& path, const ProblemFile& file,
                                 const ReadOptions& options, TimetableBuilder& builder) = nullptr;
  absl::Status (*list_lessons)(const std::string& path, const ProblemFile& file,
                               const Problem& problem, const ReadOptions& options,
                               LessonList& list) = nullptr;
  absl::StatusOr<Notes> (*write_timetable)(const std::string& path, const ProblemFile& file,
                                           const Timetable& timetable,
                                           const Locks& locks) = nullptr;
  // For a format whose timetables need more of a problem than every problem has.
  absl::Status (*check_timetable_output)(const ProblemFile& file, const Problem& problem) = nullptr;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_FORMAT_H_
