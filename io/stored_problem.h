// Public. A problem from a file of any format, and the files of its timetables.
#ifndef SLOTMEND_IO_STORED_PROBLEM_H_
#define SLOTMEND_IO_STORED_PROBLEM_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/instance.h"
#include "io/old_timetable.h"
#include "io/written_timetable.h"
#include "model/timetable.h"

namespace slotmend {

struct ProblemFile;

class StoredProblem {
 public:
  // As the flags of the same names.
  struct Options {
    std::string formulation = {};
    std::string encoding = {};
    bool skip_unknown_rules = false;
  };

  // An error has a line "file:line: cause" for each mistake.
  static absl::StatusOr<StoredProblem> Read(const std::string& path, const Options& options);

  // In the format that the path's ending names. It refuses what that format cannot say. Here and
  // below, `notes` gets what the user should know, such as which files were removed.
  static absl::Status Write(const std::string& path, const proto::Problem& problem,
                            std::vector<std::string>* notes = nullptr);

  const proto::Problem& source() const;
  const Instance& instance() const { return *instance_; }
  const std::vector<std::string>& warnings() const;
  // What was not read though it seems to matter, as 'column "Hours" of classes.csv'.
  const std::vector<std::string>& ignored() const;
  // Those that the problem was read from.
  const std::vector<std::string>& files() const;
  // The usual ending of its format, as ".ctt"; "/" for sheets.
  const std::string& format() const;

  // The same problem, to be mended or improved from the timetable at `path`, which may be from
  // before a change. That timetable's locks are hard rules of the result, and are kept in the
  // timetables that it writes.
  absl::StatusOr<StoredProblem> StartingFrom(const std::string& path) const;
  // Null unless this came from StartingFrom().
  const OldTimetable* start() const { return start_.get(); }

  // Timetables are in the problem's own solution format, unless the path's ending names another.
  // These two refuse one that does not fit the problem.
  absl::StatusOr<Timetable> ReadTimetable(const std::string& path) const;
  absl::StatusOr<TimetableFile> ReadTimetableFile(const std::string& path) const;

  // Whether the problem has all that this format needs, as calendars need dates. Ask before a
  // search.
  absl::Status CheckTimetableOutput(const std::string& path) const;
  absl::Status WriteTimetable(const std::string& path, const Timetable& timetable,
                              std::vector<std::string>* notes = nullptr) const;
  // With these locks, in place of those of the start.
  absl::Status WriteTimetable(const std::string& path, const Timetable& timetable,
                              const Locks& locks, std::vector<std::string>* notes = nullptr) const;

 private:
  StoredProblem() = default;

  Options options_;
  std::shared_ptr<const ProblemFile> file_;
  std::shared_ptr<const Instance> instance_;
  std::shared_ptr<const OldTimetable> start_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_STORED_PROBLEM_H_
