// Rows of separated cells, as RFC 4180 has them.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_CSV_H_
#define SLOTMEND_IO_NATIVE_SHEETS_CSV_H_

#include <string>
#include <string_view>
#include <vector>

namespace slotmend {

struct CsvRow {
  int line = 0;                    // Where it starts.
  std::vector<std::string> cells;  // Without blanks around them, up to the last that is not empty.
  int width = 0;                   // Counts the empty cells at the end too.
  bool has_line_end = false;
  std::string fault;  // Why the row cannot be trusted, if it cannot.
};

class CsvReader {
 public:
  // `text` has "\n" for line ends, and must outlive the reader.
  CsvReader(std::string_view text, char separator, int first_line = 1)
      : rest_(text), separator_(separator), line_(first_line) {}

  // The next row that is not empty. False at the end.
  bool Next(CsvRow& row);

 private:
  bool SkipEmptyLine();
  std::string TooLong(CsvRow& row);
  std::string ReadCell(CsvRow& row);
  std::string ReadQuoted(CsvRow& row);

  std::string_view rest_;
  char separator_;
  int line_;
};

// One line, with commas.
std::string CsvLine(const std::vector<std::string>& cells);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_CSV_H_
