// The things of a drawn problem, and a timetable that suits them.
#ifndef SLOTMEND_TOOLS_ORACLE_THINGS_H_
#define SLOTMEND_TOOLS_ORACLE_THINGS_H_

#include "tools/oracle/problems.h"

namespace slotmend::oracle {

// Named as DrawLine() expects.
proto::Problem DrawSchool(Size size, Random& random);

// It tries to keep the rules of the instance, and often puts a class with or after another, so
// that ties can be planted. It may fail to.
Timetable DrawTimetable(const Instance& instance, Random& random);

}  // namespace slotmend::oracle

#endif  // SLOTMEND_TOOLS_ORACLE_THINGS_H_
