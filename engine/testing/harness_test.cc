// The harness must find each kind of fault that it promises to find.
#include "engine/testing/harness.h"

#include "engine/rule/class_constraint.h"

namespace slotmend {
namespace {

enum class Flaw { kNone, kDelta, kLink, kReads, kNarrow, kNeverBroken };

class DeafTracker final : public Tracker {
 public:
  DeafTracker(const Timetable& /*timetable*/, const std::vector<Term>& /*terms*/) {}
  int64_t Delta(const Move& /*move*/) override { return 0; }
};

// 1 for each lecture on the first day.
template <Flaw kFlaw>
class Flawed final : public ClassConstraint {
 public:
  using ClassConstraint::ClassConstraint;

  int ClassViolations(const View& view, const Class& entry) const override {
    int count = 0;
    for (const LectureId lecture : entry.lectures) count += view.DayOf(lecture) == DayId(0);
    return kFlaw == Flaw::kNeverBroken ? 0 : count;
  }
  void Link(ScopeId scope, Dependencies& dependencies) const override {
    if (kFlaw != Flaw::kLink) ClassConstraint::Link(scope, dependencies);
  }
  Aspects reads() const override { return kFlaw == Flaw::kReads ? kRoom : kTime; }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) == 0 || kFlaw == Flaw::kNeverBroken) continue;
      const Day& day = problem().days[DayId(kFlaw == Flaw::kNarrow ? 1 : 0)];
      for (const LectureId lecture : problem().classes[ClassOf(scope)].lectures)
        narrowing.ForbidStart(lecture, day.periods[0]);
    }
  }
  TrackerFactory tracker() const override {
    return kFlaw == Flaw::kDelta ? &MakeTracker<DeafTracker> : ClassConstraint::tracker();
  }
};

template <Flaw kFlaw>
testing::AssertionResult Verdict() {
  const std::string name = "flawed_" + std::to_string(static_cast<int>(kFlaw));
  if (FindRule(name) == nullptr)
    RegisterRule<Flawed<kFlaw>>({.name = name, .summary = "", .counts = ""});
  return PassesHarness(name, {.problems = 8, .moves = 100});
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
