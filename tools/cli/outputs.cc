#include "tools/cli/outputs.h"

#include <cstdio>
#include <filesystem>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/problem_file.h"
#include "io/text/write_file.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

namespace fs = std::filesystem;

struct Output {
  std::string flag;
  std::string path;
};

std::vector<Output> Outputs() {
  std::vector<Output> outputs = {
      {"--output", FLAGS_output}, {"--summary", FLAGS_summary}, {"--report", FLAGS_report}};
  std::erase_if(outputs, [](const Output& output) { return output.path.empty(); });
  return outputs;
}

// A folder is made when it is written, so the nearest one that exists must take new files.
absl::Status CheckFolder(const std::string& path) {
  std::error_code ignored;
  fs::path folder = fs::absolute(path, ignored);
  while (!fs::exists(folder, ignored) && folder.has_relative_path()) folder = folder.parent_path();
  if (CheckWritable(folder / ".slotmend").ok()) return absl::OkStatus();
  return absl::PermissionDeniedError(path + ": cannot write this folder");
}

// The output, and for a folder the sheets in it, since each may be a link to an input.
std::vector<std::string> PathsAtStake(const std::string& path) {
  std::vector<std::string> paths = {path};
  if (absl::EndsWithIgnoreCase(path, ".ics/")) return paths;
  std::error_code error;
  for (fs::directory_iterator at(path, error), end; !error && at != end; at.increment(error)) {
    if (absl::EndsWithIgnoreCase(at->path().string(), ".csv")) paths.push_back(at->path());
  }
  return paths;
}

absl::Status SpareInputs(const Output& output, const std::vector<std::string>& inputs) {
  for (const std::string& path : PathsAtStake(output.path)) {
    for (const std::string& input : inputs) {
      if (!SameFile(path, input)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": ", output.flag, " would overwrite the input ", input));
    }
  }
  return absl::OkStatus();
}

absl::Status SpareProblem(const Output& output) {
  if (!BelongsToAProblem(output.path)) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat(output.path, ": ", output.flag, " would overwrite a problem or a sheet of one"));
}

}  // namespace

bool SameFile(const std::string& a, const std::string& b) {
  if (a.empty() || b.empty()) return false;
  std::error_code error;
  if (fs::equivalent(a, b, error)) return true;
  const auto resolved = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(path, error), error);
  };
  return !resolved(a).empty() && resolved(a) == resolved(b);
}

absl::Status CheckOutputs(const std::vector<std::string>& inputs, const std::string& start) {
  const std::vector<Output> outputs = Outputs();
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const auto& [flag, path] = *output;
    const bool is_main = flag == "--output";
    RETURN_IF_ERROR(is_main && path.ends_with('/') ? CheckFolder(path) : CheckWritable(path));
    if (IsStream(path)) continue;
    std::vector<std::string> kept = inputs;
    if (!is_main) kept.push_back(start);
    RETURN_IF_ERROR(SpareInputs(*output, kept));
    if (!is_main) RETURN_IF_ERROR(SpareProblem(*output));
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      if (!SameFile(path, earlier->path)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": ", earlier->flag, " and ", flag, " name the same file"));
    }
  }
  return absl::OkStatus();
}

absl::Status CheckTimetableSparesProblems() {
  // FET's timetable is its problem with locks added, so an earlier one is a problem too.
  if (FLAGS_output.empty() || absl::EndsWithIgnoreCase(FLAGS_output, ".fet"))
    return absl::OkStatus();
  return SpareProblem({"--output", FLAGS_output});
}

absl::Status SaveProblem(const proto::Problem& problem) {
  Notes notes;
  absl::Status status = StoredProblem::Write(FLAGS_output, problem, &notes);
  TellEach(notes);
  return status;
}

absl::Status PrintBesideOutputs(const std::string& text) {
  for (const Output& output : Outputs()) {
    if (output.path != "/dev/stdout" && output.path != "/dev/fd/1") continue;
    std::fputs(text.c_str(), stderr);
    return absl::OkStatus();
  }
  return Print(text);
}

}  // namespace slotmend::cli
