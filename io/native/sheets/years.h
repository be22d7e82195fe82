// School years in the names of groups.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_YEARS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_YEARS_H_

#include <string>
#include <vector>

namespace slotmend {

// "7", "a" and "1" for "7A1" and "Y7 A1". Empty for a name that begins with no year.
std::vector<std::string> WordsFromYear(const std::string& name);
// "7" for "7", "Y7", "Year 7" and "Grade 7"; else empty.
std::string YearNamed(const std::string& name);
// Also for "7A" and "Year 7 Blue".
std::string YearOfGroup(const std::string& name);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_YEARS_H_
