// The columns of a kind of sheet, and the fields of a proto that they hold.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_
#define SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_

#include <string>
#include <vector>

namespace slotmend {

// What a text field means, where that allows other spellings.
enum class CellKind {
  kPlain,
  kNumbered,  // Often a number, so that "3.0" is "3".
  kTime,
};

struct Column {
  std::string header;
  // As "seats" or "who.tags". Empty for a column that the sheet's own code reads and writes.
  std::string field = {};
  std::vector<std::string> other_headers = {};
  CellKind kind = CellKind::kPlain;
  // Written only where some row needs it.
  bool rare = false;
};

struct Layout {
  std::vector<std::string> names;  // Of its file, without the ending. The first is the usual one.
  std::vector<Column> columns;
  // Of each of these lists, a sheet must have one column.
  std::vector<std::vector<std::string>> required = {};

  // `header` must be that of one of the columns, exactly.
  int IndexOf(const std::string& header) const;
  // The column that a person means, whatever the case, blanks, punctuation or plural; -1 for none.
  int Recognise(const std::string& header) const;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_
