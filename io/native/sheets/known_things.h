// What the sheets read so far have said, by which a later one is understood.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_KNOWN_THINGS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_KNOWN_THINGS_H_

#include <set>
#include <string>

namespace slotmend {

struct KnownThings {
  // Names and codes.
  std::set<std::string> teachers = {};
  std::set<std::string> groups = {};
  std::set<std::string> rooms = {};
  int days = 0;
  bool several_weeks = false;
  bool periods_are_hours = false;

  bool HasName(const std::string& name) const {
    return teachers.contains(name) || groups.contains(name) || rooms.contains(name);
  }
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_KNOWN_THINGS_H_
