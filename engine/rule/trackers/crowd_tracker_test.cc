#include "engine/rule/trackers/crowd_tracker.h"

#include "engine/assessment.h"
#include "engine/cost/ledger.h"
#include "engine/rule/trackers/day_formula.h"
#include "engine/testing/random_moves.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

// 5 for a day of one lesson, 7 for one of over three, 2 for each three in a row, 1 for the last
// slot.
int CrowdDayCost(SlotMask busy, int slots) {
  const int load = std::popcount(busy);
  return 5 * (load == 1) + 7 * (load > 3) + 2 * std::popcount(RunEnds(busy, 3)) +
         static_cast<int>(busy >> (slots - 1));
}

class CrowdRule final : public DayConstraint {
 public:
  explicit CrowdRule(RuleSetup& setup) : DayConstraint(setup, Whose::kGroups) {}
  int DayViolations(const DayAgenda& day) const override {
    return CrowdDayCost(day.busy, day.slots);
  }
};

const bool kCrowdRuleRegistered = RegisterRule<CrowdRule>({"crowd_rule", "A test.", "faults"});

TEST(DayFormula, SeparatesTheLoadFromTheRuns) {
  std::vector<int64_t> table;
  for (SlotMask busy = 0; busy < 64; ++busy) table.push_back(CrowdDayCost(busy, 6));
  const DayFormula formula = FormulaFor(table.data(), 6).value();
  EXPECT_EQ(formula.load_steps, (std::vector<int64_t>{5, -5, 0, 7}));
  std::vector<std::pair<SlotMask, int64_t>> products;
  for (const auto& [slots, weight] : formula.products) products.emplace_back(slots, weight);
  EXPECT_EQ(products, (decltype(products){
                          {0b100000, 1}, {0b111, 2}, {0b1110, 2}, {0b11100, 2}, {0b111000, 2}}));
}

TEST(CrowdTracker, EqualsARecountWithEitherInstructions) {
  Random random(1);
  proto::Problem source;
  for (const char* name : {"Mon", "Tue"}) {
    proto::Day& day = *source.add_days();
    day.set_name(name);
    day.set_slot_count(4 + source.days_size());
  }
  source.add_teachers()->set_name("Ann");
  source.add_rooms()->set_name("R1");
  for (int i = 0; i < 600; ++i) source.add_groups()->set_name(std::to_string(i));
  for (int i = 0; i < 8; ++i) {
    proto::Course& course = *source.add_courses();
    course.set_name(std::to_string(i));
    proto::Class& entry = *course.add_classes();
    entry.set_lectures(1);
    if (i % 3 == 0) entry.add_long_lectures(2);
    for (const proto::Group& group : source.groups()) {
      if (random.Chance(0.5)) entry.add_groups(group.name());
    }
  }
  source.add_rules()->set_rule("crowd_rule");
  const std::unique_ptr<Instance> instance = Instance::Create(source).value();
  const Constraint& rule = *instance->constraints().front();
  const AgendaBook book(instance->problem(), {{.constraint = &rule}});
  const DayTables tables(instance->problem(), book);

  for (const Instructions instructions : {Instructions::kPortable, BestInstructions()}) {
    Timetable timetable(instance->problem());
    const std::unique_ptr<Tracker> tracker =
        MakeCrowdTracker(timetable, book, tables, instructions);
    ASSERT_NE(tracker, nullptr);
    int64_t cost = 0;
    for (int i = 0; i < 200; ++i) {
      const Move move = DrawMove(timetable, instance->domains(), random);
      cost += tracker->Delta(move);
      // A commit must not take the last move that was costed for its own.
      if (i % 2 == 0) tracker->Delta(DrawMove(timetable, instance->domains(), random));
      tracker->Commit(move);
      timetable.Apply(move);
      ASSERT_EQ(cost, Recount(rule, timetable)) << "after move " << i;
    }
  }
}

}  // namespace
}  // namespace slotmend
