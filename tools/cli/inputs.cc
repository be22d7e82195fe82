#include "tools/cli/inputs.h"

#include "glog/logging.h"
#include "io/timetable_file.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/status/macros.h"

namespace slotmend::cli {

absl::StatusOr<LoadedProblem> LoadProblem(const std::string& path) {
  const ReadOptions options = {.formulation = FLAGS_formulation,
                               .encoding = FLAGS_encoding,
                               .skip_unknown_rules = FLAGS_skip_unknown_rules};
  ASSIGN_OR_RETURN(ProblemFile file, ReadProblem(path, options));
  LOG(INFO) << "Read " << path;
  Warn(file.warnings);
  Mistakes mistakes;
  std::unique_ptr<Instance> instance = Instance::Create(file.problem, mistakes);
  if (instance == nullptr) return file.sources.ToStatus(mistakes);
  LOG(INFO) << "Compiled " << instance->constraints().size() << " rules";
  for (const Mistake& warning : instance->warnings().list()) {
    Warn({file.sources.Locate(warning.path) + ": " + warning.cause});
  }
  return LoadedProblem{std::move(file), std::move(instance)};
}

absl::StatusOr<TimetableFile> LoadTimetable(const std::string& path, const LoadedProblem& loaded,
                                            bool lenient) {
  const ReadOptions options = {
      .formulation = FLAGS_formulation, .encoding = FLAGS_encoding, .lenient = lenient};
  ASSIGN_OR_RETURN(TimetableFile read,
                   ReadTimetable(path, loaded.file, loaded.instance->problem(), options));
  Warn(read.warnings);
  return read;
}

}  // namespace slotmend::cli
