// Public. A problem from a file of any format, and the files of its timetables.
#ifndef SLOTMEND_IO_STORED_PROBLEM_H_
#define SLOTMEND_IO_STORED_PROBLEM_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/instance.h"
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

  const proto::Problem& source() const;
  const Instance& instance() const { return *instance_; }
  const std::vector<std::string>& warnings() const;

  // In the problem's own solution format, unless the path's ending names another.
  absl::StatusOr<Timetable> ReadTimetable(const std::string& path) const;
  absl::Status WriteTimetable(const std::string& path, const Timetable& timetable) const;

 private:
  StoredProblem() = default;

  Options options_;
  std::shared_ptr<const ProblemFile> file_;
  std::shared_ptr<const Instance> instance_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_STORED_PROBLEM_H_
