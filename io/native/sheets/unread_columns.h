// What to tell of a column that is not read.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_UNREAD_COLUMNS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_UNREAD_COLUMNS_H_

#include <string>

#include "io/native/sheets/column_map.h"
#include "io/native/sheets/known_things.h"

namespace slotmend {

struct UnreadColumn {
  std::string warning;   // Empty for a column of notes.
  bool matters = false;  // It seems to hold lessons, people or times.
};

UnreadColumn JudgeUnread(const FileColumn& column, const ColumnMap& map, const Layout& layout,
                         const KnownThings& known);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_UNREAD_COLUMNS_H_
