#include "model/class_graph.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

TEST(ClassGraph, LinksClassesByTheirStudentsInCommonExceptWithinABlock) {
  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 1 }
    groups { name: "9A" students: 20 } groups { name: "9B" students: 25 }
    courses { name: "Sport" classes { groups: ["9A", "9B"] } }
    courses { name: "French" classes { groups: ["9A", "9B"] block: "Languages" } }
    courses { name: "Latin" classes { groups: "9B" block: "Languages" } })");
  const ClassGraph graph(3, ClassesSharingAttendees(problem));
  EXPECT_EQ(graph.Weight(ClassId(0), ClassId(1)), 45);
  EXPECT_EQ(graph.Weight(ClassId(2), ClassId(0)), 25);
  EXPECT_EQ(graph.Weight(ClassId(1), ClassId(2)), 0);
}

TEST(ClassGraph, AddsUpRepeatedLinksWithAndWithoutItsMatrix) {
  const ClassId a(0), b(4), c(7);
  for (const int classes : {8, 100'000}) {
    const ClassGraph graph(classes, {{a, c, 2}, {c, a, 3}, {a, a, 7}});
    EXPECT_EQ(graph.Weight(c, a), 5);
    EXPECT_EQ(graph.Weight(a, a), 7);
    EXPECT_EQ(graph.Weight(a, b), 0);
    EXPECT_EQ(graph.Neighbours(a).size(), 2U);
  }
}

}  // namespace
}  // namespace slotmend
