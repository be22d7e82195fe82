// A rule's parameters in its row: the common ones in columns of their own, and the others in one
// cell, as "spare_seats=10; rooms=Gym, Hall".
#ifndef SLOTMEND_IO_NATIVE_SHEETS_PARAMETER_CELLS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_PARAMETER_CELLS_H_

#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/sheet_writer.h"
#include "model/problem.pb.h"

namespace slotmend {

void ReadParameters(SheetReader& row, proto::Rule& rule);
void WriteParameters(const proto::Rule& rule, SheetWriter& row);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_PARAMETER_CELLS_H_
