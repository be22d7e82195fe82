// The dates of the term: its first and last day in one row, and holidays in any.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_TERM_SHEET_H_
#define SLOTMEND_IO_NATIVE_SHEETS_TERM_SHEET_H_

#include <string>

#include "io/native/messages/reading.h"
#include "io/native/sheets/sheet_writer.h"
#include "model/problem.pb.h"

namespace slotmend {

proto::Term ReadTermSheet(const std::string& path, Reading& reading);
SheetWriter TermSheet(const proto::Term& term);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_TERM_SHEET_H_
