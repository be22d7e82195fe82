// What spreadsheets do to the text of a CSV file.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SPREADSHEET_HABITS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SPREADSHEET_HABITS_H_

#include <string>

namespace slotmend {

// Whether one would run it as a formula, or make a number, date, time or truth value of it, in
// English or another of the larger European languages.
bool SpreadsheetWouldChange(const std::string& text);

// East Asian keyboards type digits, letters and signs of their own width.
std::string WithNarrowForms(const std::string& text);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SPREADSHEET_HABITS_H_
