// Mending against exhaustive search, on tiny problems that have changed under their timetables.
#include <algorithm>
#include <numeric>

#include "engine/assessment.h"
#include "engine/mend/chains.h"
#include "engine/mend/mend.h"
#include "engine/testing/random_problem.h"
#include "gtest/gtest.h"
#include "tools/oracle/census.h"
#include "tools/oracle/problems.h"

namespace slotmend::oracle {
namespace {

struct Nearness {
  int distance = 0;
  int moved = 0;
  int64_t soft = 0;

  auto operator<=>(const Nearness&) const = default;
  friend std::ostream& operator<<(std::ostream& out, const Nearness& of) {
    return out << "distance " << of.distance << ", moved " << of.moved << ", soft " << of.soft;
  }
};

// Tries every way to pair the old lessons of a class and length with its lectures.
void AddSeries(const std::vector<OldLesson>& lessons, const std::vector<Placement>& places,
               Nearness& sum) {
  std::vector<size_t> order(std::max(lessons.size(), places.size()));
  std::iota(order.begin(), order.end(), 0);
  Nearness least = {INT_MAX, INT_MAX};
  do {
    Nearness own;
    for (size_t i = 0; i < lessons.size(); ++i) {
      if (order[i] >= places.size()) continue;
      const Placement& at = places[order[i]];
      const int distance = 3 * (at.period != lessons[i].period) +
                           3 * (at.teacher != lessons[i].teacher) + (at.room != lessons[i].room);
      own.distance += distance;
      own.moved += distance != 0;
    }
    least = {std::min(least.distance, own.distance), std::min(least.moved, own.moved)};
  } while (std::ranges::next_permutation(order).found);
  sum.distance += least.distance;
  sum.moved += least.moved;
}

Nearness NearnessOf(const Instance& instance, const std::vector<OldLesson>& old,
                    const Timetable& timetable) {
  const Problem& problem = instance.problem();
  Nearness sum = {.soft = Recount(instance, timetable).soft};
  for (const ClassId id : problem.classes.ids()) {
    for (const int length : {1, 2}) {
      std::vector<OldLesson> lessons = old;
      std::erase_if(lessons, [&](const OldLesson& each) {
        return each.class_id != id || each.length != length;
      });
      std::vector<Placement> places;
      for (const LectureId lecture : problem.classes[id].lectures) {
        if (problem.lectures[lecture].length == length) places.push_back(timetable[lecture]);
      }
      AddSeries(lessons, places, sum);
    }
  }
  return sum;
}

// Its basic rules are all hard, as a school's are.
DrawnProblem DrawSchoolWithTimetable(Random& random) {
  while (true) {
    DrawnProblem drawn =
        DrawProblem(Size::kTiny, *random.Pick(RegisteredRules()), /*plant=*/true, random);
    if (std::ranges::none_of(drawn.source.rules(), [](const proto::Rule& line) {
          return FindRule(line.rule())->on_by_default;
        }))
      return drawn;
  }
}

void ChangeSchool(Random& random, proto::Problem& source) {
  if (random.Chance(0.25)) {
    proto::Class& entry =
        *source.mutable_courses(random.Below(source.courses_size()))->mutable_classes(0);
    entry.set_lectures(std::max(0, entry.lectures() + (random.Chance(0.7) ? -1 : 1)));
  }
  const char* name =
      random.Pick(std::array{"unavailable", "class_period_unavailable", "room_closed"});
  proto::Rule& line = *source.add_rules() = DrawLine(
      random.Chance(0.7) ? *FindRule(name) : *random.Pick(RegisteredRules()), source, random);
  line.set_strength(proto::Rule::HARD);
}

TEST(Mending, FindsTheTrueMinimumAndNoBoundAboveIt) {
  int mended = 0;
  for (int seed = 0; mended < 150; ++seed) {
    Random random(seed);
    DrawnProblem before = DrawSchoolWithTimetable(random);
    std::vector<OldLesson> old = LessonsOf(*before.planted);
    for (OldLesson& lesson : old) lesson.lecture = LectureId();
    ChangeSchool(random, before.source);
    const auto after = Instance::Create(before.source);
    if (!after.ok() || Recount(**after, Patched((*after)->problem(), old)).feasible()) continue;
    const Instance& instance = **after;
    std::vector<Nearness> all;
    const bool is_complete =
        TakeCensus(instance, {.most_steps = 10'000}, [&](const Timetable& each) {
          all.push_back(NearnessOf(instance, old, each));
          return true;
        });
    if (!is_complete || all.empty()) continue;
    ++mended;
    SCOPED_TRACE(testing::Message() << "seed " << seed << ": " << before.source.ShortDebugString());
    const int fewest = std::ranges::min(all, {}, &Nearness::moved).moved;
    const MendResult result = Mend(instance, old, {.search = {.iterations = 3'000'000}}).value();
    ASSERT_TRUE(result.solved.cost.feasible());
    const Nearness found = NearnessOf(instance, old, result.solved.timetable);
    EXPECT_EQ(found, std::ranges::min(all));
    EXPECT_EQ(result.lectures_moved, found.moved);
    EXPECT_EQ(result.least_lectures_moved, fewest);

    if (mended % 3 != 0) continue;
    std::erase_if(all, [&](const Nearness& each) { return each.moved > fewest + 1; });
    const MendResult traded =
        Mend(instance, old, {.search = {.iterations = 3'000'000}, .most_moves = fewest + 1})
            .value();
    EXPECT_LE(traded.lectures_moved, fewest + 1);
    EXPECT_EQ(traded.solved.cost, Cost{.soft = std::ranges::min(all, {}, &Nearness::soft).soft});
  }
}

TEST(Chains, TheFirstIsTheShortestThereIs) {
  int found = 0;
  for (int seed = 0; found < 100; ++seed) {
    Random random(seed);
    const DrawnProblem drawn = DrawSchoolWithTimetable(random);
    const Instance& instance = *drawn.instance;
    const LectureId lecture = random.Pick(instance.problem().lectures.ids());
    const PeriodId start = random.Pick(instance.problem().periods.ids());
    std::vector<OldLesson> wanted = LessonsOf(*drawn.planted);
    wanted[lecture.value()].period = start;
    std::optional<std::pair<int, int64_t>> best;
    const auto rank = [&](const Timetable& each) {
      const Nearness nearness = NearnessOf(instance, wanted, each);
      return std::pair(nearness.moved, nearness.soft);
    };
    const bool is_complete =
        TakeCensus(instance, {.most_steps = 10'000}, [&](const Timetable& each) {
          if (each[lecture].period == start && (!best || rank(each) < *best)) best = rank(each);
          return true;
        });
    if (!is_complete) continue;
    SCOPED_TRACE(testing::Message() << "seed " << seed << ": " << drawn.source.ShortDebugString());
    const std::vector<Chain> chains =
        FindChains(instance, *drawn.planted,
                   {.lecture = lecture, .start = start, .time_limit_seconds = 1e6})
            .value();
    ASSERT_EQ(chains.empty(), !best);
    found += !chains.empty();
    for (const Chain& chain : chains) {
      Timetable after = *drawn.planted;
      after.Apply(chain.move);
      EXPECT_EQ(after[lecture].period, start);
      EXPECT_EQ(Recount(instance, after), Cost{.soft = chain.cost.soft});
      EXPECT_TRUE(&chain == chains.data() ? rank(after) == *best : rank(after) >= *best);
    }
  }
}

}  // namespace
}  // namespace slotmend::oracle
