#include <filesystem>
#include <utility>

#include "absl/strings/str_cat.h"
#include "io/native/sheets/class_sheets.h"
#include "io/native/sheets/implied_things.h"
#include "io/native/sheets/joined_names.h"
#include "io/native/sheets/parameter_cells.h"
#include "io/native/sheets/people_sheets.h"
#include "io/native/sheets/problem_sheets.h"
#include "io/native/sheets/sheet_folder.h"
#include "io/native/sheets/slips.h"
#include "io/native/sheets/split_names.h"
#include "io/native/sheets/term_sheet.h"
#include "io/native/sheets/week_sheets.h"
#include "io/text/read_file.h"

namespace slotmend {
namespace {

void ReadAbout(SheetReader& row, SheetFolder& folder) {
  if (folder.problem.ByteSizeLong() != 0) row.Fail("this sheet has only one row below its header");
  row.Fill(folder.problem);
  folder.reading.CheckVersion(row.where(), folder.problem.format_version());
}

void ReadRule(SheetReader& row, SheetFolder& folder) {
  const int index = folder.problem.rules_size();
  proto::Rule& rule = AddFromRow(row, "rules", *folder.problem.mutable_rules());
  ReadParameters(row, rule);
  if (rule.weight() > 0 && row.Cell("strength").empty()) {
    folder.slips.Add(Indexed("rules", index),
                     "this rule has a weight but no strength, so it is hard; write soft under "
                     "\"strength\" if it is a wish, or else hard");
  }
}

proto::Problem ReadSheets(const SheetFiles& files, const std::string& default_name,
                          Reading& reading) {
  SheetFolder folder{.files = files, .reading = reading};
  if (!folder.Has(Sheet::kAbout)) folder.problem.set_name(default_name);
  folder.ForEachRow(Sheet::kAbout, [&](SheetReader& row) { ReadAbout(row, folder); });
  ReadWeek(folder);
  ReadCoursesAndClasses(folder, ReadRoomsAndPeople(folder));
  folder.ForEachRow(Sheet::kRules, [&](SheetReader& row) { ReadRule(row, folder); });
  if (folder.Has(Sheet::kTerm)) {
    reading.sources.Add("term", folder.Path(Sheet::kTerm), 1);
    *folder.problem.mutable_term() = ReadTermSheet(folder.Path(Sheet::kTerm), reading);
  }
  if (reading.stopped) return {};
  RejoinSplitNames(folder.problem);
  SplitJoinedNames(folder);
  AddImpliedThings(folder);
  FindSlips(folder);
  for (std::string& slip : reading.sources.Describe(folder.slips)) {
    reading.warnings.push_back(std::move(slip));
  }
  return std::move(folder.problem);
}

std::string FolderName(const std::string& folder) {
  std::error_code ignored;
  const std::string name = std::filesystem::canonical(folder, ignored).filename();
  return google::protobuf::internal::IsStructurallyValidUTF8(name) ? name : "";
}

absl::Status CheckFiles(const std::string& folder, const SheetFiles& files) {
  for (const auto& [sheet, paths] : files.paths) {
    if (paths.size() == 1) continue;
    return absl::InvalidArgumentError(
        absl::StrCat(paths[0], " and ", paths[1], " are the same sheet; keep one"));
  }
  const bool has_days = files.paths.contains(Sheet::kDays) || files.paths.contains(Sheet::kSlots);
  if (has_days && files.paths.contains(Sheet::kClasses)) return absl::OkStatus();
  std::string text = absl::StrCat(folder, ": there is no ", has_days ? "classes" : "days",
                                  ".csv; a problem needs at least days.csv and classes.csv");
  for (const std::string& warning : files.warnings) absl::StrAppend(&text, "\n", warning);
  return absl::InvalidArgumentError(text);
}

}  // namespace

proto::Problem ReadProblemSheets(const std::string& folder, Reading& reading) {
  const absl::StatusOr<SheetFiles> files = FindSheets(folder);
  if (!files.ok()) {
    reading.Refuse(files.status());
    return {};
  }
  reading.sources.Add("", folder, 0);
  reading.warnings = files->warnings;
  reading.ignored = files->ignored;
  if (reading.encoding.empty()) {
    std::vector<std::string> paths;
    for (const auto& [sheet, own] : files->paths) paths.push_back(own[0]);
    reading.guess = GuessSharedCodePage(paths);
  }
  proto::Problem problem = ReadSheets(*files, FolderName(folder), reading);
  // After reading, since a newer format may have other sheets.
  if (absl::Status whole = CheckFiles(folder, *files); !whole.ok()) reading.Refuse(whole);
  return problem;
}

}  // namespace slotmend
