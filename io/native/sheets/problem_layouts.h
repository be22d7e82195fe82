// The sheets of a problem.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_

#include <string>
#include <vector>

#include "io/native/sheets/layout.h"

namespace slotmend {

// In the order of reading, in which a sheet names only what earlier ones have listed.
enum class Sheet {
  kAbout,
  kDays,
  kSlots,
  kRooms,
  kTeachers,
  kGroups,
  kCourses,
  kClasses,
  kRules,
  kTerm
};

const std::vector<Sheet>& AllSheets();
const Layout& LayoutOf(Sheet sheet);
// The parameters that have a column of their own, under their own name, in the sheet of rules.
const std::vector<std::string>& PlainParameters();

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_LAYOUTS_H_
