#include "tools/cli/inputs.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "glog/logging.h"
#include "io/timetable_file.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

std::vector<std::string>& Ignored() {
  static auto* const kIgnored = new std::vector<std::string>;
  return *kIgnored;
}

}  // namespace

absl::StatusOr<LoadedProblem> LoadProblem(const std::string& path) {
  const ReadOptions options = {.formulation = FLAGS_formulation,
                               .encoding = FLAGS_encoding,
                               .skip_unknown_rules = FLAGS_skip_unknown_rules};
  ASSIGN_OR_RETURN(ProblemFile file, ReadProblem(path, options));
  LOG(INFO) << "Read " << path;
  Warn(file.warnings);
  Ignored() = file.ignored;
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
  Ignored().insert(Ignored().end(), read.ignored.begin(), read.ignored.end());
  return read;
}

const std::vector<std::string>& IgnoredInput() { return Ignored(); }

std::string WithIgnoredInput(std::string verdict) {
  constexpr int kMostNamed = 5;
  const std::vector<std::string>& all = Ignored();
  if (all.empty()) return verdict;
  const int named = std::min<int>(all.size(), kMostNamed);
  std::string note = " (ignored: " + absl::StrJoin(all.begin(), all.begin() + named, ", ");
  if (named < std::ssize(all)) absl::StrAppend(&note, " and ", all.size() - named, " more");
  size_t end = std::min(verdict.find('\n'), verdict.size());
  if (end != 0 && (verdict[end - 1] == '.' || verdict[end - 1] == ':')) --end;
  return verdict.insert(end, note + ")");
}

}  // namespace slotmend::cli
