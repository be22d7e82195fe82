#include "io/native/sheets/header.h"

#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"

namespace slotmend {
namespace {

constexpr int kMostTitleRows = 10;

// A loose header counts half, since a row of data may hold such a word.
int ColumnsNamed(const CsvRow& row, const Layout& layout) {
  std::set<int> named;
  std::set<int> loosely;
  for (int i = 0; i < std::ssize(row.cells); ++i) {
    if (const int column = layout.Recognise(row.cells[i]); column >= 0) {
      named.insert(column);
    } else if (i < kMostLooseColumns) {
      const std::vector<int> columns = layout.RecogniseLoosely(row.cells[i]);
      if (!columns.empty()) loosely.insert(columns[0]);
    }
  }
  std::erase_if(loosely, [&](int column) { return named.contains(column); });
  return static_cast<int>(2 * named.size() + loosely.size());
}

// "Rooms" above a column called "Name" is a title, though it could be a header.
bool MayBeTitle(const CsvRow& row, const Layout& layout) {
  return row.cells.size() == 1 && row.cells[0] != layout.columns[0].header;
}

// The separator that a first line such as "sep=;" declares, or 0.
char DeclaredSeparator(std::string_view line) {
  const std::string plain = absl::AsciiStrToLower(
      absl::StrReplaceAll({line.data(), std::min<size_t>(line.size(), 10)}, {{"\"", ""}}));
  return plain.size() > 4 && plain.starts_with("sep=") ? plain[4] : '\0';
}

}  // namespace

std::optional<Header> FindHeader(std::string_view text, const Layout& layout) {
  std::string separators = ",;\t|";
  const std::string_view first_line = text.substr(0, text.find('\n'));
  if (const char declared = DeclaredSeparator(first_line)) {
    separators = declared;
    text.remove_prefix(first_line.size());
  }
  std::optional<Header> best;
  int most = -1;
  for (const char separator : separators) {
    CsvReader reader(text, separator);
    CsvRow row;
    if (!reader.Next(row)) return std::nullopt;
    int rows = 0;
    do {
      const int named = ColumnsNamed(row, layout);
      const bool wins_tie =
          named == most && named > 0 &&
          (row.line == best->row.line ? row.width > best->row.width
                                      : row.line > best->row.line && MayBeTitle(best->row, layout));
      if (named > most || wins_tie) {
        most = named;
        best = Header{row, reader};
      }
    } while (++rows <= kMostTitleRows && reader.Next(row));
  }
  return best;
}

}  // namespace slotmend
