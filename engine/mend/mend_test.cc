#include "engine/mend/mend.h"

#include "engine/assessment.h"
#include "engine/mend/chains.h"
#include "gmock/gmock.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"
#include "strategies/methods.h"

namespace slotmend {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::string Barred(const std::string& rule, const std::string& who, const std::string& periods) {
  return "rules { rule: '" + rule + "' who { " + who + " } parameters { key: 'periods' value: '" +
         periods + "' } }";
}

// Everybody would rather keep Mon 1 free.
class MendTest : public testing::Test {
 protected:
  void Compile(const std::string& more) {
    proto::Problem source;
    ParseProblemText(R"(
      days { name: "Mon" slot_count: 2 } days { name: "Tue" slot_count: 2 }
      teachers { name: "Ada" } teachers { name: "Bo" }
      groups { name: "9B" } rooms { name: "R1" } rooms { name: "Hall" }
      courses { name: "Art" teachers: "Ada" classes { groups: "9B" lectures: 2 } }
      courses { name: "PE" teachers: "Bo" classes { groups: "9B" lectures: 1 } }
      rules { rule: "class_period_unavailable" strength: SOFT weight: 7
              parameters { key: "periods" value: "Mon 1" } })" +
                         more,
                     source);
    instance_ = Instance::Create(source).value();
  }

  Timetable From(const std::string& text) const {
    return TimetableFromText(instance_->problem(), text);
  }
  Timetable Usual() const { return From("Art: Mon 1 in R1, Mon 2 in R1; PE: Tue 1 in R1"); }

  // "PE Tue 2 R1 (cause)" for each lecture that has moved or is new.
  std::vector<std::string> Mended(const std::vector<OldLesson>& old,
                                  std::optional<int> most_moves = {}) {
    result_ = Mend(*instance_, old, {.search = {.iterations = 1'000'000}, .most_moves = most_moves})
                  .value();
    const Problem& problem = instance_->problem();
    std::vector<std::string> lines;
    for (const Change& change : result_->changes) {
      if (change.kind != Change::Kind::kMoved && change.kind != Change::Kind::kAdded) continue;
      const Placement& at = result_->solved.timetable[change.lecture];
      lines.push_back(problem.ClassOf(change.lecture).name + " " + problem.PeriodName(at.period) +
                      " " + problem.rooms[at.room].name + " (" + change.cause + ")");
    }
    return lines;
  }

  std::unique_ptr<Instance> instance_;
  std::optional<MendResult> result_;
};

TEST_F(MendTest, AFeasibleTimetableStaysThoughItCouldBeBetter) {
  Compile("");
  EXPECT_THAT(Mended(LessonsOf(Usual())), IsEmpty());
  EXPECT_EQ(result_->solved.timetable, Usual());
}

TEST_F(MendTest, TradingNumbersIsNoChange) {
  Compile("");
  EXPECT_THAT(FindChanges(*instance_, LessonsOf(Usual()),
                          From("Art: Mon 2 in R1, Mon 1 in R1; PE: Tue 1 in R1")),
              IsEmpty());
}

TEST_F(MendTest, MovesOnlyWhatBrokeAndSaysWhy) {
  Compile(Barred("unavailable", "teachers: 'Bo'", "Tue 1"));
  EXPECT_THAT(Mended(LessonsOf(Usual())),
              ElementsAre("PE Tue 2 R1 (Bo is unavailable for PE at Tue 1)"));
  EXPECT_EQ(result_->solved.cost, Cost{.soft = 7});
  EXPECT_EQ(result_->least_lectures_moved, 1);
}

TEST_F(MendTest, AmongTheFewestMovesTakesTheCheapest) {
  Compile(Barred("unavailable", "teachers: 'Bo'", "Tue") +
          Barred("unavailable", "teachers: 'Ada'", "Tue 1"));
  EXPECT_THAT(Mended(LessonsOf(From("Art: Mon 2 in R1, Tue 2 in R1; PE: Tue 1 in R1"))),
              ElementsAre("PE Mon 1 R1 (Bo is unavailable for PE at Tue 1)"));
  Compile(Barred("unavailable", "teachers: 'Bo'", "Tue, Mon 1"));
  EXPECT_THAT(Mended(LessonsOf(From("Art: Mon 2 in R1, Tue 2 in R1; PE: Tue 1 in R1"))),
              ElementsAre("Art Tue 1 R1 (to make room for PE)",
                          "PE Mon 2 R1 (Bo is unavailable for PE at Tue 1)"));
  EXPECT_EQ(result_->least_lectures_moved, 2);
}

TEST_F(MendTest, ChangesARoomRatherThanAPeriod) {
  Compile(Barred("room_closed", "rooms: 'R1'", "Mon 1"));
  EXPECT_THAT(Mended(LessonsOf(Usual())),
              ElementsAre("Art Mon 1 Hall (R1 is closed for Art at Mon 1)"));
}

TEST_F(MendTest, PlacesWhatIsNewWithoutAMove) {
  Compile("rules { rule: 'avoid_rooms' strength: SOFT parameters { key: 'rooms' value: 'R1' } }");
  EXPECT_THAT(Mended(LessonsOf(From("Art: Mon 2 in R1, Tue 1 in R1"))),
              ElementsAre("PE Tue 2 Hall ()"));
  EXPECT_EQ(result_->lectures_moved, 0);
}

TEST_F(MendTest, DropsTheLessonThatCostsMost) {
  Compile("");
  std::vector<OldLesson> old = LessonsOf(Usual());
  old.push_back({.class_id = ClassId(0), .period = PeriodId(3), .room = RoomId(0)});
  EXPECT_THAT(Mended(old), IsEmpty());
  ASSERT_EQ(result_->changes.size(), 1);
  EXPECT_EQ(result_->changes[0].kind, Change::Kind::kDropped);
  EXPECT_EQ(result_->changes[0].lesson, 0);
}

TEST_F(MendTest, ANewTeacherTakesTheLessonsOverWhereTheyAre) {
  Compile("");
  EXPECT_THAT(Mended(LessonsOf(From("Art: Mon 1 in R1 by Bo, Mon 2 in R1 by Bo; PE: Tue 1 in R1"))),
              IsEmpty());
  EXPECT_EQ(std::ranges::count(result_->changes, Change::Kind::kTakenOver, &Change::kind), 2);
  EXPECT_EQ(result_->solved.timetable, Usual());
}

TEST_F(MendTest, TradesMovesForCostButNeverExceedsThem) {
  Compile("");
  EXPECT_THAT(Mended(LessonsOf(Usual()), 3), ElementsAre("Art Tue 2 R1 ()"));
  EXPECT_EQ(result_->solved.cost, Cost());
  Compile(Barred("unavailable", "teachers: 'Ada'", "Mon"));
  EXPECT_THAT(Mended(LessonsOf(Usual()), 2), IsEmpty());
  EXPECT_FALSE(result_->solved.cost.feasible());
  EXPECT_EQ(result_->least_lectures_moved, 3);
}

TEST_F(MendTest, TheMethodMendsInSolveToo) {
  Compile(Barred("unavailable", "teachers: 'Bo'", "Tue 1"));
  const Timetable old = Usual();
  EXPECT_EQ(Solve(*instance_, FindMethod("mend").value(), {.iterations = 1'000'000, .start = &old})
                ->timetable,
            From("Art: Mon 1 in R1, Mon 2 in R1; PE: Tue 2 in R1"));
}

TEST_F(MendTest, OffersTheShortestChainsWithTheirCosts) {
  Compile("");
  const std::vector<Chain> chains = FindChains(*instance_, Usual(),
                                               {.lecture = LectureId(2),
                                                .start = PeriodId(1),
                                                .most_chains = 2,
                                                .time_limit_seconds = 1e6})
                                        .value();
  ASSERT_EQ(chains.size(), 2);
  std::vector<PeriodId> arts;
  for (const Chain& chain : chains) {
    ASSERT_EQ(chain.move.size(), 2);
    EXPECT_EQ(chain.cost, Cost{.soft = 7});
    arts.push_back(chain.move[0].to.period);
  }
  EXPECT_THAT(arts, testing::UnorderedElementsAre(PeriodId(2), PeriodId(3)));
}

}  // namespace
}  // namespace slotmend
