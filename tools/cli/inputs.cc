#include "tools/cli/inputs.h"

#include "glog/logging.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/status/macros.h"

namespace slotmend::cli {

absl::StatusOr<StoredProblem> LoadProblem(const std::string& path, const std::string& start) {
  const StoredProblem::Options options = {.formulation = FLAGS_formulation,
                                          .encoding = FLAGS_encoding,
                                          .skip_unknown_rules = FLAGS_skip_unknown_rules};
  ASSIGN_OR_RETURN(StoredProblem stored, StoredProblem::Read(path, options));
  LOG(INFO) << "Read " << path << ", and compiled " << stored.instance().constraints().size()
            << " rules";
  Warn(stored.warnings());
  if (start.empty()) return stored;
  ASSIGN_OR_RETURN(StoredProblem started, stored.StartingFrom(start));
  Warn(started.start()->warnings);
  return started;
}

absl::StatusOr<TimetableFile> LoadTimetable(const std::string& path, const StoredProblem& stored) {
  ASSIGN_OR_RETURN(TimetableFile read, stored.ReadTimetableFile(path));
  Warn(read.warnings);
  read.ignored.insert(read.ignored.begin(), stored.ignored().begin(), stored.ignored().end());
  return read;
}

}  // namespace slotmend::cli
