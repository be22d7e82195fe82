#include "engine/search/loop/sieve.h"

#include <set>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/search/loop/search_state.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

// Every soft rule here has an estimate, and the last that is asked leaves no relief.
std::string DrawSchool(Random& random, int most_lectures) {
  std::string text = R"pb(
    days { name: "Mon" slot_count: 4 }
    days { name: "Tue" slot_count: 3 }
    days { name: "Wed" slot_count: 4 }
    rules {
      rule: "student_spread"
      strength: SOFT
      per_student: true
      parameters { key: "most_apart" value: "2" }
    }
    rules { rule: "curriculum_compactness" strength: SOFT weight: 2 }
    rules {
      rule: "class_minimum_work_days"
      strength: SOFT
      weight: 5
      parameters { key: "days" value: "2" }
    }
    rules { rule: "class_room_stability" strength: SOFT }
    rules { rule: "class_room_capacity" strength: SOFT }
    rules {
      rule: "class_period_unavailable"
      strength: SOFT
      who { classes: "C0" }
      parameters { key: "periods" value: "Tue" }
    }
    rules {
      rule: "class_period_unavailable"
      who { classes: "C1" }
      parameters { key: "periods" value: "Mon 1-2" }
    })pb";
  for (int i = 0; i < 5; ++i) {
    absl::StrAppend(&text, "groups { name: 'G", i, "' students: ", 1 + i, " } teachers { name: 'T",
                    i, "' } rooms { name: 'R", i, "' seats: ", 3 + i, " }");
  }
  for (int i = 0; i < 10; ++i) {
    absl::StrAppend(&text, "courses { name: 'C", i, "' teachers: 'T", i % 5,
                    "' classes { lectures: ", random.Between(1, most_lectures), " groups: ['G",
                    i % 5, "', 'G", (i + random.Between(1, 4)) % 5, "'] } }");
  }
  return text;
}

// A lecture, a start and a room, or another lecture.
using Choice = std::tuple<LectureId, PeriodId, int>;

class SieveCase {
 public:
  SieveCase(int seed, int most_lectures)
      : random_(seed), tester_("lecture_placed", DrawSchool(random_, most_lectures)) {
    // The sieve must follow the moves that place the lectures and then shuffle them.
    for (int i = 0; i < 3000; ++i) {
      const LectureId lecture = random_.Pick(problem().lectures.ids());
      Move move;
      if (builder_.ToPeriod(lecture, random_.Pick(problem().periods.ids()), move) &&
          state_.ledger().Delta(move).hard <= (state_.timetable()[lecture].placed() ? 0 : -1))
        state_.Commit(move);
    }
  }

  bool is_feasible() const { return state_.cost().feasible(); }

  // The moves that the sieve lets through, and that a recount finds within the limit.
  std::pair<std::set<Choice>, std::set<Choice>> Compare(const MoveShape& shape, int64_t limit) {
    state_.ledger().SetPrices({1000, 1000, 1});
    std::set<Choice> passed;
    std::set<Choice> wanted;
    for (int i = 0; i < 400; ++i) {
      for (const Sieve::Survivor& survivor :
           sieve_.Draw(shape, Sieve::kMostDraws, Gate(static_cast<double>(limit), 0), random_)) {
        if (Rise(shape, survivor)) passed.insert(ChoiceOf(shape, survivor));
      }
    }
    for (const LectureId lecture : problem().lectures.ids()) {
      for (const PeriodId start : problem().periods.ids()) {
        for (const RoomId room : problem().rooms.ids()) {
          const Sieve::Survivor each = {lecture, LectureId(), start, room};
          const std::optional<int64_t> rise = Rise(shape, each);
          if (rise && *rise <= limit) wanted.insert(ChoiceOf(shape, each));
        }
      }
    }
    return {passed, wanted};
  }

 private:
  const Problem& problem() const { return tester_.instance().problem(); }

  static Choice ChoiceOf(const MoveShape& shape, const Sieve::Survivor& survivor) {
    return {survivor.lecture, survivor.start,
            shape.kind == MoveShape::Kind::kSwap ? survivor.room.value() : 0};
  }

  // By the rules' definitions. A chain's rooms are not estimated. None if it is no move, or one
  // that only has lectures of one class change places.
  std::optional<int64_t> Rise(const MoveShape& shape, const Sieve::Survivor& survivor) {
    Move move;
    if (!sieve_.Build(shape, survivor, builder_, move)) return std::nullopt;
    const bool is_chain = shape.kind == MoveShape::Kind::kChain;
    std::multiset<std::pair<ClassId, PeriodId>> before;
    std::multiset<std::pair<ClassId, PeriodId>> after;
    for (const Transposition& step : move) {
      before.emplace(step.class_id, step.from.period);
      after.emplace(step.class_id, step.to.period);
    }
    if (is_chain && before == after) return std::nullopt;
    Timetable moved = state_.timetable();
    moved.Apply(move);
    int64_t rise = 0;
    for (const auto& rule : tester_.instance().constraints()) {
      if (is_chain && (rule->reads() & kTime) == 0) continue;
      rise += (rule->strength() == Strength::kSoft ? 1 : 1000) *
              (Recount(*rule, moved) - Recount(*rule, state_.timetable()));
    }
    return rise;
  }

  Random random_;
  const RuleTester tester_;
  SearchState state_{tester_.instance(), /*self_check=*/false};
  Sieve& sieve_ = *state_.OpenSieve();
  MoveBuilder builder_{state_.timetable(), tester_.instance().domains(), random_};
};

TEST(Sieve, PassesJustTheMovesThatTheDefinitionsWould) {
  using Kind = MoveShape::Kind;
  using Rooms = MoveBuilder::Rooms;
  size_t moves = 0;
  for (int seed = 0; seed < 6; ++seed) {
    SieveCase school(seed, 1 + seed % 2);
    if (!school.is_feasible()) continue;
    for (const MoveShape shape :
         {MoveShape{Kind::kSwap}, MoveShape{Kind::kChain, Rooms::kMatch, 2},
          MoveShape{Kind::kChain, Rooms::kMatch, 64}, MoveShape{Kind::kChain, Rooms::kKeep, 12}}) {
      const auto [passed, wanted] = school.Compare(shape, /*limit=*/seed % 3);
      EXPECT_EQ(passed, wanted) << "seed " << seed << ", longest " << shape.longest;
      moves += wanted.size();
    }
  }
  EXPECT_GT(moves, 500);
}

TEST(Sieve, IsNotForLongLectures) {
  const RuleTester tester(
      "lecture_placed",
      "days { name: 'Mon' slot_count: 4 } courses { name: 'A' classes { long_lectures: 2 } }");
  EXPECT_FALSE(Sieve::Suits(tester.instance()));
}

}  // namespace
}  // namespace slotmend
