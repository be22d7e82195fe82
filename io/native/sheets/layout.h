// The columns of a kind of sheet, and the fields of a proto that they hold.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_
#define SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_

#include <string>
#include <vector>

namespace slotmend {

// What a column holds, where that decides how its cells are read or whether a header fits it.
enum class CellKind {
  kPlain,
  kName,    // Even "-" is a name.
  kSlot,    // A name that is often a number, so that "3.0" is "3".
  kLabels,  // "none" is one, but "-" is not.
  kCount,
  kPeriods,
  kClock,
  kYesOrNo,
  kStrength,
  kTeachers,
  kGroups,
  kRooms,
};

struct Column {
  std::string header;
  // As "seats" or "who.tags". Empty for a column that the sheet's own code reads and writes.
  std::string field = {};
  CellKind kind = CellKind::kPlain;
  std::vector<std::string> other_headers = {};
  // What else schools call it. These give way to the headers above, and the cells must fit.
  std::vector<std::string> loose_headers = {};
  // Written only where some row needs it.
  bool rare = false;
  // Even its own header counts as a loose one.
  bool loose = false;
};

// What the cells of a column plainly are.
enum class Looks { kOther, kNumbers, kTimes, kTeachers, kGroups, kRooms };

// What to say of an unknown column that has such cells, or one of the words in its header.
struct Hint {
  Looks looks;
  std::vector<std::string> words;  // Singular, and in lower case.
  std::string advice;
};

struct Layout {
  std::vector<std::string> names;  // Of its file, without the ending. The first is the usual one.
  // These count only where no file has one of the names above, and the header must fit.
  std::vector<std::string> loose_names = {};
  std::vector<Column> columns;
  // Of each of these lists, a sheet must have one column.
  std::vector<std::vector<std::string>> required = {};
  std::vector<Hint> hints = {};

  // `header` must be that of one of the columns, exactly.
  int IndexOf(const std::string& header) const;
  // The column that a person means, whatever the case, blanks, punctuation or plural; -1 for none.
  int Recognise(const std::string& header) const;
  // The columns that it may mean too, as "No. of periods per week" does "periods".
  std::vector<int> RecogniseLoosely(const std::string& header) const;
  // Those that the manual teaches first.
  std::vector<std::string> UsualHeaders() const;
};

// The words of a header or file name: singular, in lower case, and with "max" for "maximum".
std::vector<std::string> KeyWords(const std::string& text);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_LAYOUT_H_
