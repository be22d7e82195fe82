#include "io/report/traits.h"

#include <gtest/gtest.h>

#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

TEST(LessonTitle, DropsOnlyTheGroupsOfAnAutomaticName) {
  const Sample sample(R"pb(
    days { name: "Mon" slot_count: 3 }
    groups { name: "A" }
    groups { name: "B" }
    courses {
      name: "Maths"
      classes { groups: "A" groups: "B" lectures: 1 no_room: true }
      classes { name: "Maths top set" groups: "A" lectures: 1 no_room: true }
    }
  )pb");
  const Problem& problem = sample.problem();
  EXPECT_EQ(LessonTitle(problem, problem.classes[ClassId(0)]), "Maths");
  EXPECT_EQ(LessonTitle(problem, problem.classes[ClassId(1)]), "Maths top set");
}

TEST(MainGroups, AreFormsRatherThanYearsOrHalves) {
  const Sample sample(R"pb(
    days { name: "Mon" slot_count: 9 }
    groups { name: "Year" }
    groups { name: "A" part_of: "Year" }
    groups { name: "A1" part_of: "A" }
    groups { name: "A2" part_of: "A" }
    groups { name: "B" part_of: "Year" }
    groups { name: "Idle" }
    courses {
      name: "Maths"
      classes { groups: "A" lectures: 4 no_room: true }
      classes { groups: "A1" lectures: 1 no_room: true }
      classes { groups: "A2" lectures: 1 no_room: true }
      classes { groups: "B" lectures: 5 no_room: true }
    }
  )pb");
  EXPECT_EQ(MainGroups(sample.problem()), (std::vector{AttendeeId(1), AttendeeId(4)}));
}

TEST(MainGroups, AreNeverSingleStudents) {
  EXPECT_TRUE(MainGroups(Sample::Exams().problem()).empty());
}

TEST(IsExamSession, TakesMoreThanOneSharedRoom) {
  EXPECT_TRUE(IsExamSession(Sample::Exams().problem()));
  EXPECT_FALSE(IsExamSession(Sample::School().problem()));
  const Sample school_with_field(R"pb(
    days { name: "Mon" slot_count: 2 }
    rooms { name: "Field" shared: true }
    courses {
      name: "PE"
      classes { lectures: 2 }
    }
  )pb");
  EXPECT_FALSE(IsExamSession(school_with_field.problem()));
}

}  // namespace
}  // namespace slotmend
