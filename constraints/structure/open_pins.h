// Pins that any lecture of a class can keep, though each needs a lecture of its own.
#ifndef SLOTMEND_CONSTRAINTS_STRUCTURE_OPEN_PINS_H_
#define SLOTMEND_CONSTRAINTS_STRUCTURE_OPEN_PINS_H_

#include <vector>

#include "constraints/structure/pin.h"

namespace slotmend {

using Pins = std::vector<const Pin*>;

// Those of one class, which are added the strongest first.
class OpenPins {
 public:
  // Returns its rivals: the earlier pins that it shares a period with, directly or through others.
  // The pin must outlive them all.
  Pins Add(const Pin& pin);

 private:
  std::vector<Pins> circles_;
};

int OpenPinViolations(const View& view, const Class& entry, const Pin& pin, const Pins& rivals);
void EncodeOpenPin(ClassId id, const Pin& pin, const Pins& rivals, Encoder& encoder);

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_STRUCTURE_OPEN_PINS_H_
