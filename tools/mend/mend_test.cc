#include "tools/mend/mend.h"

#include "engine/assessment.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"
#include "strategies/methods.h"
#include "tools/mend/changes.h"

namespace slotmend {
namespace {

using Lines = std::vector<std::string>;

// Art has lectures 0 and 1, and PE has lecture 2. Everybody would rather keep Mon 1 free.
class MendTest : public testing::Test {
 protected:
  void Compile(const std::string& more) {
    ParseProblemText(R"(
      days { name: "Mon" slot_count: 2 } days { name: "Tue" slot_count: 2 }
      teachers { name: "Ada" } teachers { name: "Bo" }
      groups { name: "9B" } rooms { name: "R1" } rooms { name: "Hall, east" }
      courses { name: "Art" teachers: ["Ada", "Bo"] classes { groups: "9B" lectures: 2 } }
      courses { name: "PE" teachers: "Bo" classes { groups: "9B" lectures: 1 } }
      rules { rule: "class_period_unavailable" strength: SOFT weight: 7
              parameters { key: "periods" value: "Mon 1" } })" +
                         more,
                     source_);
    instance_ = Instance::Create(source_).value();
  }

  // Each lecture in R1 at a period, or -1; Art with Bo.
  Timetable At(const std::vector<int>& periods) const {
    Timetable timetable(instance_->problem());
    for (int i = 0; i < 3; ++i)
      timetable.Book(LectureId(i), PeriodId(periods[i]), TeacherId(1), RoomId(0));
    return timetable;
  }

  static Lines Changes(const Timetable& before, const Timetable& after) {
    Lines lines;
    for (const Change& change : FindChanges(before, after))
      lines.push_back(Describe(after, change));
    return lines;
  }

  Lines Mended(const Timetable& old) {
    const SolveResult result =
        Mend(source_, *instance_, FindMethod("mend").value(), {.iterations = 20'000, .start = &old})
            .value();
    EXPECT_EQ(&result.timetable.problem(), &instance_->problem());
    EXPECT_EQ(result.history.back().cost, result.cost);
    cost_ = result.cost;
    return Changes(old, result.timetable);
  }

  proto::Problem source_;
  std::unique_ptr<Instance> instance_;
  Cost cost_;
};

TEST_F(MendTest, KnowsWhatNeedsMending) {
  Compile("rules { rule: 'lecture_placed' strength: SOFT }");
  EXPECT_FALSE(NeedsMending(*instance_, At({0, 1, 2})));
  EXPECT_TRUE(NeedsMending(*instance_, At({0, 1, 1})));
  EXPECT_TRUE(NeedsMending(*instance_, At({0, 1, -1})));
}

TEST_F(MendTest, TradingNumbersIsNoChange) {
  Compile("");
  EXPECT_EQ(Changes(At({0, 1, 2}), At({1, 0, 2})), Lines{});
  EXPECT_EQ(Changes(At({0, 1, 2}), At({1, 3, 2})), Lines{"Art: Mon 1 in R1 -> Tue 2 in R1"});
  Timetable after = At({0, 1, -1});
  after.Book(LectureId(1), PeriodId(1), TeacherId(0), RoomId(0));
  EXPECT_EQ(
      Changes(At({0, 1, 2}), after),
      (Lines{"Art: Mon 2 in R1 with Bo -> Mon 2 in R1 with Ada", "PE: Tue 1 in R1 -> not placed"}));
}

TEST_F(MendTest, MovesOnlyWhatBrokeThoughAWishStaysUnmet) {
  Compile(
      "rules { rule: 'unavailable' who { groups: '9B' } parameters { key: 'periods' value: 'Tue 1' "
      "} }");
  EXPECT_EQ(Mended(At({0, 1, 2})), Lines{"PE: Tue 1 in R1 -> Tue 2 in R1"});
  EXPECT_EQ(cost_, (Cost{.soft = 7}));
}

TEST_F(MendTest, ChangesARoomRatherThanAPeriod) {
  Compile(
      "rules { rule: 'room_closed' who { rooms: 'R1' } parameters { key: 'periods' value: 'Mon 1' "
      "} }");
  EXPECT_EQ(Mended(At({0, 1, 2})), Lines{"Art: Mon 1 in R1 -> Mon 1 in Hall, east"});
  EXPECT_EQ(cost_, (Cost{.soft = 7}));
}

TEST_F(MendTest, CompletesWhatIsMissing) {
  Compile("rules { rule: 'avoid_rooms' strength: SOFT parameters { key: 'rooms' value: 'R1' } }");
  EXPECT_EQ(Mended(At({1, 2, -1})), Lines{"PE: not placed -> Tue 2 in Hall, east"});
  EXPECT_EQ(cost_, (Cost{.soft = 2}));
}

}  // namespace
}  // namespace slotmend
