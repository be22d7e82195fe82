#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/lessons_cell.h"
#include "io/native/sheets/parameter_cells.h"
#include "io/native/sheets/problem_layouts.h"
#include "io/native/sheets/problem_sheets.h"
#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/sheet_writer.h"
#include "io/native/sheets/term_sheet.h"
#include "io/text/write_file.h"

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
  for (const proto::Slot& slot : problem.slots()) {
    sheet.AddRow(slot);
    if (slot.ByteSizeLong() == 0) sheet.Set("break", "no");  // An empty row would be skipped.
  }
  for (const proto::Day& day : problem.days()) {
    for (const proto::Slot& slot : day.slots()) {
      sheet.AddRow(slot);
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

// The files that would be read as sheets. One that only has a sheet's name is not ours to replace.
absl::StatusOr<std::vector<std::string>> OldSheets(const std::string& folder) {
  const absl::StatusOr<SheetFiles> files = FindSheets(folder);
  if (!files.ok()) return files.status();
  std::vector<std::string> old;
  for (const auto& [sheet, paths] : files->paths) {
    for (const std::string& path : paths) {
      Reading reading;
      const SheetReader header(path, LayoutOf(sheet), reading);
      if (std::error_code ignored; reading.stopped && fs::file_size(path, ignored) != 0) {
        return absl::FailedPreconditionError(absl::StrCat(
            path,
            ": this has the name of a sheet but is none; move it, or write to another folder"));
      }
      if (absl::Status writable = CheckWritable(path); !writable.ok()) return writable;
      old.push_back(path);
    }
  }
  return old;
}

}  // namespace

absl::Status WriteProblemSheets(const proto::Problem& problem, const std::string& folder) {
  // All are written aside first, so that a full disk leaves no mix of two problems.
  const fs::path drafts = fs::path(folder) / absl::StrCat(".slotmend-", getpid(), ".tmp");
  std::error_code error;
  const auto failure = [&] {
    return absl::FailedPreconditionError(folder + ": cannot write it: " + error.message());
  };
  fs::create_directories(drafts, error);
  if (error) return failure();
  const absl::Cleanup remove_drafts = [&] { fs::remove_all(drafts, error); };
  absl::StatusOr<std::vector<std::string>> stale = OldSheets(folder);
  if (!stale.ok()) return stale.status();

  std::vector<std::string> names;
  for (const SheetWriter& sheet : SheetsOf(problem)) {
    names.push_back(sheet.layout().names[0] + ".csv");
    if (absl::Status done = WriteFile(drafts / names.back(), sheet.Text()); !done.ok()) {
      // The user knows the sheet, not its draft.
      return {done.code(),
              absl::StrReplaceAll(done.message(), {{drafts.filename().string() + "/", ""}})};
    }
    std::erase(*stale, (fs::path(folder) / names.back()).string());
  }
  // Before the renames: where names ignore case, Rooms.csv is the file that rooms.csv replaces.
  for (const std::string& path : *stale) {
    if (!error) fs::remove(path, error);
  }
  for (const std::string& name : names) {
    if (!error) fs::rename(drafts / name, fs::path(folder) / name, error);
  }
  return error ? failure() : absl::OkStatus();
}

}  // namespace slotmend
