#include "engine/rule/lecture_constraint.h"

#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

class SlotNumber final : public PeriodConstraint {
 public:
  using PeriodConstraint::PeriodConstraint;
  int PeriodViolations(LectureId /*lecture*/, PeriodId start) const override {
    return problem().periods[start].slot;
  }
};

const bool kRegistered =
    RegisterRule<SlotNumber>({.name = "slot_number", .summary = "", .counts = ""});

// CostOf() also compares the delta.
TEST(PeriodConstraint, CostsTheSameWhenItIsTooLargeToTabulate) {
  for (const int classes : {0, 4}) {
    std::string more;
    for (int i = 0; i < classes; ++i) more += " classes { lectures: 4000 }";
    const RuleTester rule("slot_number", R"(
      days { name: "Mon" slot_count: 64 }
      rules { rule: "slot_number" strength: SOFT weight: 2 }
      courses { name: "Maths" classes { lectures: 2 } }
      courses { name: "More")" + more + " }");
    EXPECT_EQ(rule.CostOf("Maths: Mon 4, Mon 64"), 2 * (3 + 63));
  }
}

}  // namespace
}  // namespace slotmend
