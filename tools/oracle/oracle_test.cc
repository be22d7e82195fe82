#include "tools/oracle/oracle.h"

#include "absl/strings/str_join.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"
#include "tools/oracle/census.h"

namespace slotmend::oracle {
namespace {

TEST(Census, FindsEachFeasibleTimetableOnce) {
  proto::Problem source;
  ParseProblemText(R"(days { name: "Mon" slot_count: 3 } teachers { name: "Ann" }
                      teachers { name: "Bob" } rooms { name: "R1" } rooms { name: "R2" }
                      courses { name: "Art" classes { teachers: "Ann" lectures: 2 } })",
                   source);
  const auto count = [&](const CensusOptions& options) {
    int found = 0;
    EXPECT_TRUE(TakeCensus(*Instance::Create(source).value(), options,
                           [&](const Timetable&) { return ++found > 0; }));
    return found;
  };
  EXPECT_EQ(count({}), 3 * 2 * 2 * 2);
  ParseProblemText(source.DebugString() + "rules { rule: 'class_teacher' weight: 0 }", source);
  EXPECT_EQ(count({}), 3 * 3 * count({.qualified_teachers = true}));
}

TEST(Oracle, FindsNoFaultInTinyProblemsWhereEveryRuleBinds) {
  const Findings findings = Examine({.problems = 1500, .slow_every = 20});
  EXPECT_EQ(absl::StrJoin(findings.faults, "\n"), "");
  EXPECT_GT(findings.feasible, findings.problems / 3);
  EXPECT_LT(findings.feasible, findings.problems * 9 / 10);
  EXPECT_GT(findings.checks.at("explain"), 50);
  for (const RuleInfo* rule : RegisteredRules()) {
    // Only a search on its way can break that one.
    if (rule->name == "class_room_period_invariant") continue;
    ASSERT_TRUE(findings.rules.contains(rule->name)) << rule->name;
    EXPECT_GT(findings.rules.at(rule->name).binding, 0) << rule->name;
  }
}

TEST(Oracle, FindsNoFaultInPlantedSchoolsWhereNearlyEveryRuleIsHard) {
  const Findings findings =
      Examine({.size = Size::kSmallSchool, .problems = 150, .slow_every = 15});
  EXPECT_EQ(absl::StrJoin(findings.faults, "\n"), "");
  // A timetable that is drawn at random hardly ever keeps a few, such as curriculum_compactness.
  EXPECT_GT(findings.rules.size(), RegisteredRules().size() * 9 / 10);
}

}  // namespace
}  // namespace slotmend::oracle
