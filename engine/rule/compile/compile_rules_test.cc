#include "engine/rule/compile/compile_rules.h"

#include "engine/instance.h"
#include "engine/rule/lecture_constraint.h"
#include "engine/testing/rule_tester.h"
#include "gmock/gmock.h"

namespace slotmend {
namespace {

// `times` for each lecture, twice over if `doubled`.
class Toll final : public PeriodConstraint {
 public:
  explicit Toll(RuleSetup& setup)
      : PeriodConstraint(setup), times_(setup.Integer("times", "How often", 1)) {
    if (setup.FlagOr(false, "doubled", "Whether twice")) times_ *= 2;
    setup.OptionalPeriods("periods", "Only read");
    setup.Rooms("rooms", "Only read", /*required=*/false);
  }
  int PeriodViolations(LectureId /*lecture*/, PeriodId /*start*/) const override { return times_; }

 private:
  int times_;
};

// 1 for each lecture that is not placed.
class Usual final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;
  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return !at.placed();
  }
};

const bool kRegistered =
    RegisterRule<Toll>({.name = "toll", .summary = "", .counts = ""}) &&
    RegisterRule<Usual>({.name = "usual", .summary = "", .counts = "", .on_by_default = true});

std::string With(const std::string& rules) {
  return R"(
    days { name: "Mon" slot_count: 2 }
    rooms { name: "Lab" } groups { name: "9B" }
    courses { name: "Art" classes { students: 10 lectures: 1 } }
    courses { name: "Maths" classes { lectures: 1 } })" +
         rules;
}

std::string TollLine(const std::string& times, const std::string& more = "") {
  return "rules { rule: 'toll' parameters { key: 'times' value: '" + times + "' } " + more + " }";
}

int64_t TollOfArt(const std::string& rules) {
  return RuleTester("toll", With(rules)).CostOf("Art: Mon 1");
}

TEST(CompileRules, AppliesParametersWeightsAndStudents) {
  EXPECT_EQ(TollOfArt(TollLine("3.0")), 3);
  EXPECT_EQ(TollOfArt(TollLine("3", "parameters { key: 'doubled' value: 'yes' }")), 6);
  EXPECT_EQ(TollOfArt(TollLine("3", "weight: 2 per_student: true")), 60);
}

TEST(CompileRules, ARepeatedLineCountsOnce) {
  EXPECT_EQ(TollOfArt(TollLine("3") + TollLine("3") + TollLine("4")), 7);
}

TEST(CompileRules, ADefaultIsReplacedOnlyByALineWithoutWho) {
  const auto cost = [](const std::string& rules) {
    return RuleTester("usual", With(rules)).CostOf("");
  };
  EXPECT_EQ(cost(""), 2);
  EXPECT_EQ(cost("rules { rule: 'usual' weight: 0 }"), 0);
  EXPECT_EQ(cost("rules { rule: 'usual' weight: 5 except { classes: 'Art' } }"), 5);
  EXPECT_EQ(cost("rules { rule: 'usual' weight: 5 who { classes: 'Art' } }"), 2 + 5);
}

TEST(CompileRules, OnlyAHardRuleNarrows) {
  EXPECT_EQ(RuleTester("toll", With(TollLine("1"))).Starts("Art"), "");
  EXPECT_EQ(RuleTester("toll", With(TollLine("1", "strength: FIRM"))).Starts("Art"), "Mon");
  EXPECT_EQ(RuleTester("toll", With(TollLine("1", "per_student: true"))).Starts("Maths"), "Mon")
      << "without students it costs nothing";
}

TEST(CompileRules, WarnsOfALineThatCoversNobody) {
  const RuleTester rule("toll", With(TollLine("1", "who { groups: '9B' }")));
  EXPECT_EQ(rule.instance().warnings().ToStatus().message(),
            "rules[0]: this toll rule covers nobody");
}

TEST(CompileRules, WarnsOfARepeatedWishAndOfThoseWhomNoLineBindsAnyMore) {
  const auto warnings = [](const std::string& lines) {
    return RuleTester("toll", With(lines)).instance().warnings().ToStatus().ToString();
  };
  const std::string wish = TollLine("1", "strength: SOFT");
  EXPECT_THAT(warnings(wish + wish), testing::HasSubstr("rules[1]: this line repeats"));
  EXPECT_THAT(warnings(wish + "rules { rule: 'usual' strength: SOFT except { courses: 'Art' } }"),
              testing::HasSubstr("rules[1]: this line replaces the hard rule usual"));
}

TEST(CompileRules, TellsAllMistakesAtOnce) {
  EXPECT_EQ(MistakesIn(With("rules { rule: 'tol' } rules { rule: 'toll' }" + TollLine("1.5") +
                            TollLine("0") +
                            "rules { rule: 'toll' parameters { key: 'time' value: '1' } }" +
                            TollLine("1", "parameters { key: 'colour' value: 'red' }") +
                            TollLine("1", "parameters { key: 'doubled' value: 'maybe' }") +
                            TollLine("1", "parameters { key: 'periods' value: 'Mon 1, Friday' }") +
                            TollLine("1", "parameters { key: 'rooms' value: 'Lap' }") +
                            TollLine("1", "weight: -1") + TollLine("1", "who { rooms: 'Lab' }"))),
            R"(rules[0].rule: unknown rule "tol"; did you mean "toll"?
rules[1]: toll needs the parameter times (How often)
rules[2].parameters.times: times must be a whole number from 1 to 1000000, not "1.5"
rules[3].parameters.times: times must be a whole number from 1 to 1000000, not "0"
rules[4].parameters.time: unknown parameter "time"; did you mean "times"?
rules[5].parameters.colour: toll has no parameter "colour"; it takes times, doubled, periods, rooms
rules[6].parameters.doubled: doubled must be yes or no, not "maybe"
rules[7].parameters.periods: unknown period "Friday"; the days, in order, are "Mon"
rules[8].parameters.rooms: unknown room "Lap"; did you mean "Lab"?
rules[9].weight: a weight must be from 0 to 1000000, not -1
rules[10].who: toll covers classes, and cannot select by rooms)");
}

TEST(SignatureOf, ListsWhatTheConstructorReads) {
  const RuleSignature signature = SignatureOf(*FindRule("toll"));
  EXPECT_EQ(signature.covers, "classes");
  ASSERT_EQ(signature.parameters.size(), 4U);
  EXPECT_TRUE(signature.parameters[0].required);
  EXPECT_EQ(signature.parameters[1].default_value, "no");
  EXPECT_EQ(signature.parameters[2].type, ParameterInfo::Type::kPeriods);
}

TEST(CompileRules, RefusesANumberThatMayHaveThousands) {
  EXPECT_EQ(MistakesIn(With(TollLine("1.000"))),
            "rules[0].parameters.times: times must be a whole number from 1 to 1000000, not "
            "\"1.000\"; write it with digits alone");
}

TEST(CompileRules, RefusesTheLineWithWhichCostsCouldOverflow) {
  const std::string heavy = "weight: 1000000 per_student: true";
  EXPECT_EQ(TollOfArt(TollLine("800000", heavy)), 8'000'000'000'000);
  EXPECT_EQ(MistakesIn(With(TollLine("800000", heavy) + TollLine("100000", heavy))),
            "rules[1]: with this toll rule a timetable could cost more than the limit of "
            "8796093022208; lower the weights");
}

TEST(CompileRules, RefusesMoreScopesThanTheLimit) {
  std::string more = "courses { name: 'Long' classes { lectures: 3998 } }";
  for (int times = 1; times <= 2600; ++times)
    more += TollLine(std::to_string(1 + times % 2), "label: '" + std::to_string(times) + "'");
  EXPECT_EQ(MistakesIn(With(more)),
            "rules[2500]: with this line the rules judge more than the limit of 10000000 lessons, "
            "days and pairs");
}

}  // namespace
}  // namespace slotmend
