// Which of a file's columns is which of a layout's.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_COLUMN_MAP_H_
#define SLOTMEND_IO_NATIVE_SHEETS_COLUMN_MAP_H_

#include <string>
#include <vector>

#include "io/native/sheets/header.h"
#include "io/native/sheets/known_things.h"
#include "io/native/sheets/layout.h"

namespace slotmend {

struct FileColumn {
  std::string header;
  std::vector<std::string> cells;  // The first few that hold anything.
  int meaning = -1;                // The layout's column.
  bool is_loose = false;
  int repeats = -1;  // An earlier column of the file that means the same, which is a mistake.
};

class ColumnMap {
 public:
  ColumnMap(const Header& header, const Layout& layout, const KnownThings& known);

  const std::vector<FileColumn>& columns() const { return columns_; }
  // The place in the file of the layout's column, or -1.
  int PlaceOf(int meaning) const { return places_[meaning]; }
  bool Has(const std::string& header) const { return places_[layout_.IndexOf(header)] >= 0; }
  // The first column that the sheet needs and lacks, or "".
  std::string Missing() const;

 private:
  void Assign(int place, int meaning, bool is_loose);
  int LooseMeaning(int place, const KnownThings& known) const;

  const Layout& layout_;
  std::vector<FileColumn> columns_;
  std::vector<int> places_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_COLUMN_MAP_H_
