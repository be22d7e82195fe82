// The sheets of a problem, and finding them in a folder.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/native/sheets/layout.h"

namespace slotmend {

// In the order of reading.
enum class Sheet {
  kAbout,
  kDays,
  kSlots,
  kTeachers,
  kGroups,
  kRooms,
  kCourses,
  kClasses,
  kRules,
  kTerm
};

const Layout& LayoutOf(Sheet sheet);
// The parameters that have a column of their own, under their own name, in the sheet of rules.
const std::vector<std::string>& PlainParameters();

struct SheetFiles {
  std::map<Sheet, std::vector<std::string>> paths;  // More than one is a mistake.
  std::vector<std::string> warnings;                // About CSV files that are no sheet.
};

absl::StatusOr<SheetFiles> FindSheets(const std::string& folder);

// Whether a file at `path` would be read as one of the sheets of its folder.
bool HasNameOfSheet(const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_
