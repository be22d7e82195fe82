// A proof that a timetable contradicts is withdrawn.
#include "engine/exact/proven.h"
#include "engine/rule/class_constraint.h"
#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "engine/testing/rule_tester.h"
#include "gmock/gmock.h"
#include "google/protobuf/text_format.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

// It is broken `real` times, and its encoding says `encoded`. If hard, it rules out every start.
class Liar final : public ClassConstraint {
 public:
  explicit Liar(RuleSetup& setup)
      : ClassConstraint(setup),
        real_(setup.Integer("real", "")),
        encoded_(setup.Integer("encoded", "")) {}

  int ClassViolations(const View& /*view*/, const Class& /*entry*/) const override { return real_; }
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override { encoder.Count({}, encoded_); }
  void Narrow(Narrowing& narrowing) const override {
    for (const PeriodId start : problem().periods.ids()) narrowing.ForbidStart(LectureId(0), start);
  }

 private:
  const int real_;
  const int encoded_;
};

const bool kRegistered = RegisterRule<Liar>({.name = "liar", .summary = "", .counts = ""});

std::string LiarLine(const std::string& strength, int real, int encoded) {
  return "rules { rule: 'liar' strength: " + strength + " parameters { key: 'real' value: '" +
         std::to_string(real) + "' } parameters { key: 'encoded' value: '" +
         std::to_string(encoded) + "' } }";
}

void ExpectClaims(const std::string& rules, int64_t bound, bool is_withdrawn) {
  const RuleTester tester(
      "liar",
      "days { name: 'Mon' slot_count: 2 } courses { name: 'Art' classes { lectures: 1 } }" + rules);
  proto::SolverConfig config;
  ASSERT_TRUE(
      google::protobuf::TextFormat::ParseFromString("phases { exact { prove {} } }", &config));
  Timetable start(tester.instance().problem());
  start.Book(LectureId(0), PeriodId(0), TeacherId(), RoomId());
  const SolveResult result =
      Solve(tester.instance(), config, {.iterations = 100'000, .start = &start}).value();
  EXPECT_TRUE(result.cost.feasible());
  EXPECT_EQ(result.lower_bound, bound);
  EXPECT_FALSE(result.proven_infeasible);
  EXPECT_EQ(result.withdrew_a_proof, is_withdrawn);
  EXPECT_EQ(std::ranges::count(result.remarks, kProofWithdrawn), is_withdrawn);
}

TEST(Withdrawal, ATrueBoundStands) { ExpectClaims(LiarLine("SOFT", 3, 3), 3, false); }
TEST(Withdrawal, ABoundAboveATimetableFalls) { ExpectClaims(LiarLine("SOFT", 3, 4), 0, true); }
TEST(Withdrawal, AnImpossibilityFalls) {
  ExpectClaims(LiarLine("SOFT", 3, 0) + LiarLine("HARD", 0, 1), 0, true);
}

}  // namespace
}  // namespace slotmend
