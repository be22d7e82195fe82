#include "tools/cli/outputs.h"

#include <cstdio>
#include <filesystem>

#include "absl/strings/str_cat.h"
#include "io/text/write_file.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/status_macros.h"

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

// Through links of both kinds, and also for a file that is not there yet.
bool SameFile(const std::string& a, const std::string& b) {
  std::error_code error;
  if (fs::equivalent(a, b, error)) return true;
  const auto resolved = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(path, error), error);
  };
  return !resolved(a).empty() && resolved(a) == resolved(b);
}

// A folder is made when it is written, so the nearest one that exists must take new files.
absl::Status CheckFolder(const std::string& path) {
  std::error_code ignored;
  fs::path folder = fs::absolute(path, ignored);
  while (!fs::exists(folder, ignored) && folder.has_relative_path()) folder = folder.parent_path();
  if (CheckWritable(folder / ".slotmend").ok()) return absl::OkStatus();
  return absl::PermissionDeniedError(path + ": cannot write this folder");
}

}  // namespace

absl::Status CheckOutputs(const std::vector<std::string>& inputs, const std::string& start) {
  const std::vector<Output> outputs = Outputs();
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const auto& [flag, path] = *output;
    const bool is_main = flag == "--output";
    RETURN_IF_ERROR(is_main && path.ends_with('/') ? CheckFolder(path) : CheckWritable(path));
    if (IsStream(path)) continue;
    std::vector<std::string> kept = inputs;
    if (!is_main) kept.push_back(start);
    for (const std::string& input : kept) {
      if (input.empty() || !SameFile(path, input)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": ", flag, " would overwrite the input ", input));
    }
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      if (!SameFile(path, earlier->path)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": ", earlier->flag, " and ", flag, " name the same file"));
    }
  }
  return absl::OkStatus();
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
