#include "io/problem_file.h"

#include <filesystem>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/instance.h"
#include "io/formats.h"
#include "io/native/formats.h"
#include "io/text/read_file.h"
#include "model/names.h"

namespace slotmend {
namespace {

// The format of `path`, if it has the function `job`.
template <typename Job>
absl::StatusOr<const Format*> FormatFor(const std::string& path, Job job, const char* verb) {
  std::error_code ignored;
  const Format* found = FormatWithEnding(std::filesystem::is_directory(path, ignored) ? "/" : path);
  if (found != nullptr && found->*job != nullptr) return found;
  for (const char* ending : {".csv", ".ods", ".xls", ".xlsx"}) {
    if (!absl::EndsWithIgnoreCase(path, ending)) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        path, ": a spreadsheet is ", verb, " a folder with a CSV file for each tab, as school/"));
  }
  std::vector<std::string> endings;
  for (const Format& format : Formats()) {
    if (format.*job == nullptr) continue;
    for (const std::string& ending : format.endings) {
      endings.push_back(ending == "/" ? "/ (a folder of CSV sheets)" : ending);
    }
  }
  return absl::InvalidArgumentError(absl::StrCat(path, ": a problem can be ", verb,
                                                 " a path that ends in one of ",
                                                 absl::StrJoin(endings, ", ")));
}

absl::StatusOr<std::string> Formulation(const std::string& path, const Format& format,
                                        const std::string& wanted) {
  if (wanted.empty()) return wanted;
  for (const std::string& known : format.formulations) {
    if (absl::EqualsIgnoreCase(known, wanted)) return known;
  }
  return absl::InvalidArgumentError(absl::StrCat(
      path, ": there is no formulation ", Quoted(wanted), " for this format, which has ",
      format.formulations.empty() ? "none" : absl::StrJoin(format.formulations, ", ")));
}

}  // namespace

absl::StatusOr<ProblemFile> ReadProblem(const std::string& path, const ReadOptions& options) {
  // A mistyped folder has no ending either, but that is not what is wrong with it.
  if (std::error_code ignored; !std::filesystem::exists(path, ignored)) {
    if (const auto bytes = ReadBytes(path); !bytes.ok()) return bytes.status();
  }
  const absl::StatusOr<const Format*> format = FormatFor(path, &Format::read_problem, "read from");
  if (!format.ok()) return format.status();
  const absl::StatusOr<std::string> formulation = Formulation(path, **format, options.formulation);
  if (!formulation.ok()) return formulation.status();

  ReadOptions checked = options;
  checked.formulation = *formulation;
  ProblemFile file;
  file.format = *format;
  file.sources.Add("", path, 0);
  if (absl::Status read = file.format->read_problem(path, checked, file); !read.ok()) return read;
  if (file.mistakes.empty()) return file;
  // Compiling finds the wrong names, so that all mistakes come at once.
  Instance::Create(file.problem, file.mistakes);
  file.warnings.emplace_back(file.sources.ToStatus(file.mistakes).message());
  return absl::InvalidArgumentError(absl::StrJoin(file.warnings, "\n"));
}

bool BelongsToAProblem(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (IsSheetOfAProblem(fs::absolute(path, ignored)) ||
      IsSheetOfAProblem(fs::weakly_canonical(path, ignored))) {
    return true;
  }
  if (!fs::is_regular_file(path, ignored)) return false;
  const absl::StatusOr<ProblemFile> file = ReadProblem(path, {.skip_unknown_rules = true});
  return file.ok() && !file->problem.days().empty();
}

absl::Status WriteProblem(const proto::Problem& problem, const std::string& path, Notes* notes) {
  const auto format = FormatFor(path, &Format::write_problem, "written to");
  if (!format.ok()) return format.status();
  const absl::StatusOr<Notes> written = (*format)->write_problem(problem, path);
  if (written.ok() && notes != nullptr) *notes = *written;
  return written.status();
}

}  // namespace slotmend
