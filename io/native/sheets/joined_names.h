// Names that a sign or a word joins, as "7A & 7B" or "Lab 1 or Lab 2".
#ifndef SLOTMEND_IO_NATIVE_SHEETS_JOINED_NAMES_H_
#define SLOTMEND_IO_NATIVE_SHEETS_JOINED_NAMES_H_

#include <map>
#include <set>
#include <string>
#include <vector>

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

class GroupFinder {
 public:
  // `groups` must outlive it.
  explicit GroupFinder(const std::set<std::string>& groups);

  // The groups that one item of a list stands for; none if any of them is unknown.
  std::vector<std::string> Find(const std::string& item) const;
  // Whether any item of the cell is found.
  bool Knows(const std::string& cell) const;

 private:
  std::string FindOne(const std::string& name) const;

  const std::set<std::string>& groups_;
  std::map<std::string, std::string> by_key_;  // Empty where two are alike.
};

// Parts them where the whole is no name and each part is one. Teachers of a class that "and" joins
// all attend. Also finds "Year 7" for "Y7", and "7A" for "7a".
void SplitJoinedNames(SheetFolder& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_JOINED_NAMES_H_
