// Finds a sheet's separator and its row of column names.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_HEADER_H_
#define SLOTMEND_IO_NATIVE_SHEETS_HEADER_H_

#include <optional>
#include <string_view>

#include "io/native/sheets/csv.h"
#include "io/native/sheets/layout.h"

namespace slotmend {

// Further columns are known by their exact headers only, which is quick.
inline constexpr int kMostLooseColumns = 100;

struct Header {
  CsvRow row;
  CsvReader rest;  // The rows below it.
};

// Of the first few rows under each separator, the one that names the most columns of `layout`; what
// stands above it is a title. If none names any, the first row. Empty for a sheet with no rows.
std::optional<Header> FindHeader(std::string_view text, const Layout& layout);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_HEADER_H_
