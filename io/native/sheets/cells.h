// What one cell holds. A leading apostrophe keeps a spreadsheet from running or rewriting text, and
// '"..." with backslash escapes holds the text that no plain cell could.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_CELLS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_CELLS_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend {

std::string TextCell(const std::string& text);
// Always in the escaped form, which holds no ";", "=" or ":".
std::string EscapedCell(const std::string& text);
// Undoes both.
std::string CellText(const std::string& cell);
// Whether an apostrophe says that the text is meant letter for letter.
inline bool IsVerbatim(const std::string& cell) { return CellText(cell) != cell; }

// "Total" and the like. As a name, such a word needs the apostrophe.
bool BeginsARowOfTotals(const std::string& cell);

// "-", "n/a" or "none", which people type for an empty cell. As text, it needs the apostrophe.
bool IsWordForNothing(const std::string& cell);

// Items stand between commas, as in model/names.h, or between semicolons or line breaks.
std::string ListCell(const std::vector<std::string>& items);
std::vector<std::string> CellList(const std::string& cell);

// "3" for "3.0" and "3,00"; anything else as it is.
std::string WithoutZeroDecimals(const std::string& cell);
absl::StatusOr<int> ParseWholeNumber(const std::string& cell);
absl::StatusOr<bool> ParseYesOrNo(const std::string& cell);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_CELLS_H_
