// A lesson as calendar programs know it from one export to the next.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_EVENT_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_EVENT_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/time/time.h"

namespace slotmend {

struct Event {
  std::string uid;
  // A program takes an event over one with the same UID if these are later.
  int32_t sequence = 0;
  absl::Time modified{};
  // Its other lines, each as "NAME:value", escaped but not folded. None if it never takes place.
  std::vector<std::string> details{};
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_EVENT_H_
