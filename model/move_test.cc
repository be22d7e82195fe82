#include "model/move.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

class MoveTest : public testing::Test {
 protected:
  Move To(const std::string& to) const {
    return MoveBetween(TimetableFromText(problem, "Maths: Mon 1 in R1, Mon 2 in R2"),
                       TimetableFromText(problem, to));
  }

  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 3 }
    teachers { name: "Ann" } teachers { name: "Bob" } rooms { name: "R1" } rooms { name: "R2" }
    courses { name: "Maths" classes { teachers: ["Ann", "Bob"] lectures: 2 } })");
};

TEST_F(MoveTest, EqualityAndHashIgnoreOrderAndDirection) {
  const Move swap = To("Maths: Mon 2 in R2, Mon 1 in R1");
  Move reordered;
  for (const int i : {1, 0}) reordered.Add(problem, swap[i].lecture, swap[i].from, swap[i].to);
  for (const Move& same : {reordered, swap.Reversed()}) {
    EXPECT_TRUE(same == swap);
    EXPECT_EQ(same.Hash(), swap.Hash());
  }
  for (const Move& other :
       {To("Maths: Mon 2 in R1, Mon 1 in R2"), To("Maths: Mon 3 in R1, Mon 2 in R2")}) {
    EXPECT_FALSE(other == swap);
    EXPECT_NE(other.Hash(), swap.Hash());
  }
}

TEST_F(MoveTest, KnowsWhatItChanges) {
  EXPECT_EQ(To("Maths: Mon 3 in R1, Mon 2 in R2").aspects(), kTime);
  EXPECT_EQ(To("Maths: Mon 1 in R2, Mon 2 in R2").aspects(), kRoom);
  EXPECT_EQ(To("Maths: Mon 1 in R1 by Bob, Mon 2 in R2").aspects(), kTeacher);
  EXPECT_EQ(To("Maths: Mon 1 in R1, -").aspects(), kTime | kRoom | kIrregular);
}

TEST_F(MoveTest, IsEmptyOnceCleared) {
  Move move = To("Maths: -, -");
  ASSERT_EQ(move.size(), 2);
  move.Clear();
  EXPECT_TRUE(move.empty());
  EXPECT_EQ(move.aspects(), 0U);
}

}  // namespace
}  // namespace slotmend
