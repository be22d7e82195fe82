// A rule with one deliberate fault, for the tests of whatever promises to find it.
#ifndef SLOTMEND_ENGINE_TESTING_FLAWED_RULE_H_
#define SLOTMEND_ENGINE_TESTING_FLAWED_RULE_H_

#include <string>

#include "engine/rule/class_constraint.h"

namespace slotmend {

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

// Registers the rule if need be.
template <Flaw kFlaw>
std::string FlawedRuleName() {
  std::string name = "flawed_" + std::to_string(static_cast<int>(kFlaw));
  if (FindRule(name) == nullptr)
    RegisterRule<Flawed<kFlaw>>({.name = name, .summary = "", .counts = ""});
  return name;
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_FLAWED_RULE_H_
