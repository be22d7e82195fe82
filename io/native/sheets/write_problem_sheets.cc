#include <algorithm>
#include <filesystem>
#include <map>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/bell_slips.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/lessons_cell.h"
#include "io/native/sheets/parameter_cells.h"
#include "io/native/sheets/problem_layouts.h"
#include "io/native/sheets/problem_sheets.h"
#include "io/native/sheets/sheet_files.h"
#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/sheet_writer.h"
#include "io/native/sheets/term_sheet.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"
#include "io/text/write_folder.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

template <typename Things>
SheetWriter RowForEach(Sheet kind, const Things& things) {
  SheetWriter sheet(LayoutOf(kind));
  for (const auto& thing : things) sheet.AddRow(thing);
  return sheet;
}

SheetWriter SlotsSheet(const proto::Problem& problem) {
  SheetWriter sheet(LayoutOf(Sheet::kSlots));
  const auto add = [&](const proto::Slot& slot) {
    sheet.AddRow(slot);
    // An empty row would be skipped, and lessons in "Lunch" taken for a slip.
    if (slot.ByteSizeLong() == 0 || (!slot.is_break() && SoundsLikeABreak(slot.name()))) {
      sheet.Set("break", "no");
    }
  };
  std::ranges::for_each(problem.slots(), add);
  for (const proto::Day& day : problem.days()) {
    for (const proto::Slot& slot : day.slots()) {
      add(slot);
      sheet.Set("day", TextCell(day.name()));
    }
  }
  return sheet;
}

SheetWriter ClassesSheet(const proto::Problem& problem) {
  SheetWriter sheet(LayoutOf(Sheet::kClasses));
  for (const proto::Course& course : problem.courses()) {
    for (const proto::Class& entry : course.classes()) {
      sheet.AddRow(entry);
      sheet.Set("course", TextCell(course.name()));
      if (!problem.teachers().empty() && course.teachers().empty() && entry.teachers().empty() &&
          entry.co_teachers().empty()) {
        sheet.Set("no teacher", "yes");
      }
      const auto& longer = entry.long_lectures();
      sheet.Set("lessons", LessonsCell({entry.lectures(), {longer.begin(), longer.end()}}));
    }
  }
  return sheet;
}

SheetWriter RulesSheet(const proto::Problem& problem) {
  SheetWriter sheet(LayoutOf(Sheet::kRules));
  for (const proto::Rule& rule : problem.rules()) {
    sheet.AddRow(rule);
    WriteParameters(rule, sheet);
  }
  return sheet;
}

std::vector<SheetWriter> SheetsOf(const proto::Problem& problem) {
  std::vector<SheetWriter> sheets;
  sheets.emplace_back(LayoutOf(Sheet::kAbout)).AddRow(problem);
  sheets.push_back(RowForEach(Sheet::kDays, problem.days()));
  sheets.push_back(SlotsSheet(problem));
  sheets.push_back(RowForEach(Sheet::kTeachers, problem.teachers()));
  sheets.push_back(RowForEach(Sheet::kGroups, problem.groups()));
  sheets.push_back(RowForEach(Sheet::kRooms, problem.rooms()));
  if (!std::ranges::all_of(problem.courses(), [](const proto::Course& course) {
        return course.teachers().empty() && course.tags().empty() && !course.classes().empty();
      })) {
    sheets.push_back(RowForEach(Sheet::kCourses, problem.courses()));
  }
  sheets.push_back(RulesSheet(problem));
  std::erase_if(sheets, [](const SheetWriter& sheet) { return sheet.empty(); });
  sheets.push_back(ClassesSheet(problem));
  if (problem.has_term()) sheets.push_back(TermSheet(problem.term()));
  return sheets;
}

// A file that only has a sheet's name is not ours to replace.
absl::Status CheckIsSheet(const std::string& path, const Layout& layout) {
  Reading reading;
  const SheetReader header(path, layout, reading);
  std::error_code ignored;
  if (!reading.stopped || fs::file_size(path, ignored) == 0 ||
      absl::IsDataLoss(ReadBytes(path).status())) {
    return absl::OkStatus();
  }
  return absl::FailedPreconditionError(absl::StrCat(
      path, ": this has the name of a sheet but is none; move it, or write to another folder"));
}

}  // namespace

absl::StatusOr<std::vector<std::string>> WriteProblemSheets(const proto::Problem& problem,
                                                            const std::string& folder) {
  if (absl::Status made = MakeFolder(folder); !made.ok()) return made;
  const absl::StatusOr<SheetFiles> old = FindSheets(folder);
  if (!old.ok()) return old.status();
  FolderExport contents = {.name = "sheets"};
  // By a sheet's usual name. It stays in the file that it is in, which so keeps its links.
  std::map<std::string, std::string> file_names;
  for (const auto& [sheet, paths] : old->paths) {
    for (const std::string& path : paths) {
      if (absl::Status is_sheet = CheckIsSheet(path, LayoutOf(sheet)); !is_sheet.ok())
        return is_sheet;
      const std::string name = fs::path(path).filename();
      contents.in_the_way.insert(name);
      if (absl::EndsWithIgnoreCase(name, ".csv")) file_names[LayoutOf(sheet).names[0]] = name;
    }
  }
  for (const SheetWriter& sheet : SheetsOf(problem)) {
    const std::string& usual = sheet.layout().names[0];
    const std::string name = file_names.emplace(usual, usual + ".csv").first->second;
    contents.files[name] = sheet.Text();
    contents.in_the_way.erase(name);
  }
  return WriteFolder(folder, contents);
}

}  // namespace slotmend
