#include "gtest/gtest.h"
#include "io/competition/testing/sample.h"

namespace slotmend::competition {
namespace {

// What follows "cannot say" when the sample, with `extra`, is written in its own format.
std::string Refusal(const std::string& ending, const std::string& extra) {
  return Edited(Sample(ending).Converted(ending, extra),
                "p" + ending + ": the " + ending + " format cannot say ", "");
}

TEST(Export, NamesAThingThatTheFormatLacks) {
  EXPECT_EQ(Refusal(".ctt", "days { name: 'Sat' slot_count: 2 }"),
            "that \"Sat\" and \"Mon\" differ in length");
  EXPECT_EQ(Refusal(".ctt", "slots { is_break: true }"), "that Mon 5 is a break");
  EXPECT_EQ(Refusal(".ctt", "teachers { name: 'Ito' unavailable: 'Mon' }"),
            "when \"Ito\" is unavailable");
  EXPECT_EQ(Refusal(".ctt", "rooms { name: 'Big gym' }"),
            "the name \"Big gym\", which has a blank in it");
  EXPECT_EQ(Refusal(".ctt", "courses { name: 'Art' classes { long_lectures: 2 } }"),
            "that \"Art\" has a lecture of several periods");
  EXPECT_EQ(Refusal(".ctt", "courses { name: 'Art' classes { teachers: ['Okafor', 'Moreau'] } }"),
            "that \"Art\" has a choice of teachers");
  EXPECT_EQ(Refusal(".tim", "days { name: 'Sat' }"), "any week but five days of nine periods");
  EXPECT_EQ(Refusal(".tim", "courses { name: 'Art' classes { lectures: 2 } }"),
            "that \"Art\" has 2 lectures");
  EXPECT_EQ(Refusal(".exam", "courses { name: 'Art' classes { lectures: 1 students: 4 } }"),
            "that \"Art\" has 4 students while its groups have 0");
  EXPECT_EQ(Refusal(".exam", "rooms { name: 'Gym' }"), "that room \"Gym\" is not shared");
  EXPECT_EQ(Refusal(".exam", "rules { rule: 'same_time' who { classes: ['Exam 0', 'Exam 1'] } }"),
            "that \"Exam 0\" and \"Exam 1\", which share a student, are at the same time");
}

TEST(Export, NamesARuleThatWouldBeLostOrAdded) {
  EXPECT_EQ(Refusal(".ctt", "rules { rule: 'gaps_a_week' }"),
            "these rules; it would lose gaps_a_week (hard)");
  EXPECT_EQ(Refusal(".ctt", "rules { rule: 'class_not_concurrent' weight: 0 }"),
            "these rules; it would lose class_not_concurrent (switched off)");
  EXPECT_EQ(Refusal(".exam", R"(rules { rule: 'avoid_rooms' strength: SOFT weight: 2
                                        who { classes: 'Exam 6' }
                                        parameters { key: 'rooms' value: 'Room 0' } })"),
            "these rules; it would add avoid_rooms (soft, weight 2)");
  EXPECT_EQ(Sample(".ectt").Under("UD1").Converted(".ctt"),
            "p.ctt: the .ctt format cannot say these rules; it would lose curriculum_compactness "
            "(soft, weight 1); it would add class_room_stability (soft, weight 1), "
            "curriculum_compactness (soft, weight 2)");
}

TEST(Export, TakesRulesHoweverTheyAreWritten) {
  const std::string extra = R"(
      rules { rule: 'class_not_concurrent' }
      rules { rule: 'gaps_a_week' weight: 0 }
      rules { rule: 'class_period_unavailable' who { teachers: 'Moreau' }
              parameters { key: 'periods' value: 'Tuesday 1' } })";
  EXPECT_EQ(Sample(".ctt").Converted(".ctt", extra),
            Sample(".ctt")
                .WithProblem("Constraints: 8", "Constraints: 9")
                .WithProblem("Logic 1 0\n", "Logic 1 0\nStatistics 1 0\n")
                .problem);
}

}  // namespace
}  // namespace slotmend::competition
