// The harness must find each kind of fault that it promises to find.
#include "engine/testing/harness.h"

#include "engine/testing/flawed_rule.h"

namespace slotmend {
namespace {

template <Flaw kFlaw>
testing::AssertionResult Verdict() {
  return PassesHarness(FlawedRuleName<kFlaw>(), {.problems = 8, .moves = 100});
}

template <Flaw kFlaw>
bool FailsWith(const std::string& words) {
  const testing::AssertionResult verdict = Verdict<kFlaw>();
  return !verdict && std::string(verdict.message()).find(words) != std::string::npos;
}

TEST(Harness, PassesASoundRule) { EXPECT_TRUE(Verdict<Flaw::kNone>()); }
TEST(Harness, FindsAWrongDelta) { EXPECT_TRUE(FailsWith<Flaw::kDelta>("but a recount gives")); }
TEST(Harness, FindsMissingDependencies) { EXPECT_TRUE(FailsWith<Flaw::kLink>("than Link() says")); }
TEST(Harness, FindsAMissingAspect) { EXPECT_TRUE(FailsWith<Flaw::kReads>("than reads() says")); }
TEST(Harness, FindsNarrowingThatGoesTooFar) {
  EXPECT_TRUE(FailsWith<Flaw::kNarrow>("costs nothing"));
}
TEST(Harness, FindsARuleThatCannotBreak) {
  EXPECT_TRUE(FailsWith<Flaw::kNeverBroken>("never broken"));
}
TEST(Harness, FailsForAnUnknownRule) { EXPECT_FALSE(PassesHarness("no_such_rule")); }

}  // namespace
}  // namespace slotmend
