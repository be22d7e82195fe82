// For each class, 1 for each two lectures fewer than `least` days apart, and 1 for each two
// successive days on which it meets that are more than `most` apart. Monday to Tuesday is 1.
#include "constraints/bounds.h"
#include "engine/rule/class_constraint.h"

namespace slotmend {
namespace {

class DaysBetweenLectures final : public ClassConstraint {
 public:
  explicit DaysBetweenLectures(RuleSetup& setup)
      : ClassConstraint(
            setup,
            SelectedClassesIf(setup, [](const Class& entry) { return entry.lectures.size() > 1; })),
        days_(RequiredBounds(setup,
                             "The fewest days from one lecture to the next; 1 for different days",
                             "The most days from one lecture to the next")) {}

  int ClassViolations(const View& view, const Class& entry) const override {
    int count = 0;
    ForEachFault(view, entry, [&](LectureId, LectureId) { ++count; });
    return count;
  }
  Aspects reads() const override { return kTime; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    ForEachFault(view, problem().classes[ClassOf(scope)], [&](LectureId a, LectureId b) {
      culprits.insert(culprits.end(), {a, b});
    });
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (days_.least > 0 && Weight(scope) != 0)
        narrowing.KeepApart(ClassOf(scope), ClassOf(scope));
    }
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const ClassId id = ClassOf(scope);
    if (days_.least > 0) {
      encoder.CountPairs(id, id, [&](PeriodId a, int, PeriodId b, int) {
        return std::abs(problem().periods[a].day - problem().periods[b].day) < days_.least;
      });
    }
    if (days_.most == Bounds::kNoMost) return;
    Literals meets;
    for (const DayId day : problem().days.ids())
      meets.push_back(encoder.AnyOf(encoder.On(id, day)));
    for (auto day = meets.begin(); meets.end() - day - 1 > days_.most; ++day) {
      const auto too_late = day + 1 + days_.most;
      encoder.Count(
          {*day, ~encoder.AnyOf({day + 1, too_late}), encoder.AnyOf({too_late, meets.end()})});
    }
  }

 private:
  template <typename Visit>
  void ForEachFault(const View& view, const Class& entry, const Visit& visit) const {
    for (const LectureId lecture : entry.lectures) {
      const DayId day = view.DayOf(lecture);
      if (!day) continue;
      LectureId next;
      int wait = 0;
      for (const LectureId other : entry.lectures) {
        const int apart = view.DayOf(other) - day;
        if (apart < 0 || (apart == 0 && other <= lecture)) continue;
        if (apart < days_.least) visit(lecture, other);
        if (!next || apart < wait) {
          next = other;
          wait = apart;
        }
      }
      if (wait > days_.most) visit(lecture, next);
    }
  }

  const Bounds days_;
};

const bool kRegistered = RegisterRule<DaysBetweenLectures>({
    .name = "days_between_lectures",
    .summary = "The lectures of a class are neither too few nor too many days apart.",
    .counts = "pairs of lectures too close or too far apart",
    .strategies = {"class_to_unused_day", "class_to_available_period"},
    .notes = {{.says = "<has|have> lessons at least [least day] apart",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing},
              {.says = "<has|have> at most [most day] from one lesson to the next",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
