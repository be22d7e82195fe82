// Finds the sheets of a problem in a folder.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SHEET_FILES_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SHEET_FILES_H_

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/native/sheets/problem_layouts.h"

namespace slotmend {

struct SheetFiles {
  std::map<Sheet, std::vector<std::string>> paths;  // More than one is a mistake.
  std::vector<std::string> warnings;                // About CSV files that are no sheet.
  std::vector<std::string> ignored;                 // Those of them that seem to matter.
};

absl::StatusOr<SheetFiles> FindSheets(const std::string& folder);

// By its ending.
bool IsTable(const std::string& path);
// Whether a file at `path` would be read as one of the sheets of its folder, whatever it held.
bool HasNameOfSheet(const std::string& path);
// Whether it could be, if it held the right columns. This reads nothing.
bool HasNameLikeSheet(const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SHEET_FILES_H_
