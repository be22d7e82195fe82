// SolveOptions::self_check must name the rule that is wrong.
#include "engine/rule/lecture_constraint.h"
#include "engine/search/strategy.h"
#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "engine/testing/flawed_rule.h"
#include "engine/testing/rule_tester.h"
#include "google/protobuf/text_format.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

class Wander final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    return builder.ToPeriod(lead.lecture, random.Pick(domains.Starts(lead.lecture)), move);
  }
};

// Without it the empty timetable would cost nothing, and the search would stop at once.
class MustPlace final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;

  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return !at.placed();
  }
};

const bool kRegistered =
    RegisterStrategy<Wander>({.name = "wander", .summary = ""}) &&
    RegisterRule<MustPlace>({.name = "must_place", .summary = "", .counts = ""});

// The flawed rule runs beside a sound one of the same shape.
template <Flaw kFlaw>
absl::Status SelfCheck() {
  std::string problem = R"(
    days { name: "Mon" slot_count: 4 }
    courses { name: "Maths" classes { lectures: 3 } }
    rules { rule: "must_place" })";
  for (const std::string& name : {FlawedRuleName<Flaw::kNone>(), FlawedRuleName<kFlaw>()}) {
    problem += "rules { strength: SOFT rule: '" + name + "' }";
  }
  const RuleTester tester("must_place", problem);
  proto::SolverConfig config;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(R"(
    phases { opening: RANDOM_ASSIGNMENT moves { free { strategy: "wander" weight: 1 } }
             annealing { start_temperature: 1 end_temperature: 1 } })",
                                                            &config));
  return Solve(tester.instance(), config, {.iterations = 200, .self_check = true}).status();
}

template <Flaw kFlaw>
testing::AssertionResult IsNamed() {
  const absl::Status status = SelfCheck<kFlaw>();
  return testing::AssertionResult(
             std::string(status.message()).starts_with("rule " + FlawedRuleName<kFlaw>() + " "))
         << status;
}

TEST(SelfCheck, PassesSoundRules) { EXPECT_EQ(SelfCheck<Flaw::kNone>(), absl::OkStatus()); }
TEST(SelfCheck, NamesARuleWithAWrongDelta) { EXPECT_TRUE(IsNamed<Flaw::kDelta>()); }
TEST(SelfCheck, NamesARuleWithMissingDependencies) { EXPECT_TRUE(IsNamed<Flaw::kLink>()); }
TEST(SelfCheck, NamesARuleThatReadsMoreThanItSays) { EXPECT_TRUE(IsNamed<Flaw::kReads>()); }

}  // namespace
}  // namespace slotmend
