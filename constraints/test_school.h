// The week, people and rooms that the tests of the rules add their courses and rules to.
#ifndef SLOTMEND_CONSTRAINTS_TEST_SCHOOL_H_
#define SLOTMEND_CONSTRAINTS_TEST_SCHOOL_H_

#include <string>

namespace slotmend {

inline std::string InSchool(const std::string& more) {
  return R"(
    days { name: "Mon" slot_count: 6 }
    days { name: "Tue" slot_count: 6 }
    days { name: "Wed" slot_count: 4 }
    teachers { name: "Ann" }
    teachers { name: "Bob" }
    groups { name: "9A" students: 20 }
    groups { name: "9B" students: 25 }
    rooms { name: "R1" seats: 30 }
    rooms { name: "R2" seats: 50 })" +
         more;
}

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_TEST_SCHOOL_H_
