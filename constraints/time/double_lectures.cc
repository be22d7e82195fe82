// For each class and each day with several of its lectures, those that have none of the others
// directly before or after them in the same room.
#include "engine/rule/class_constraint.h"

namespace slotmend {
namespace {

// Two lectures are in one room, or both in none.
Literal SameRoom(const Bundle& a, PeriodId a_start, const Bundle& b, PeriodId b_start,
                 Encoder& encoder) {
  Literals ways;
  Literals in_no_room;
  for (const RoomId room : encoder.problem().rooms.ids()) {
    const Literals both = {encoder.StartsIn(a, a_start, room), encoder.StartsIn(b, b_start, room)};
    ways.push_back(encoder.AllOf(both));
    in_no_room.insert(in_no_room.end(), {~both[0], ~both[1]});
  }
  ways.push_back(encoder.AllOf(in_no_room));
  return encoder.AnyOf(ways);
}

Literal HasPartner(const Bundle& bundle, PeriodId start, Encoder& encoder) {
  const Problem& problem = encoder.problem();
  Literals partners;
  for (const Bundle* other : encoder.BundlesOf(bundle.class_id)) {
    for (const PeriodId there : {start - other->length, start + bundle.length}) {
      if (!problem.days[problem.periods[start].day].periods.contains(there)) continue;
      const Literal starts = encoder.StartsAt(*other, there);
      if (starts == kNever) continue;
      partners.push_back(encoder.AllOf({starts, SameRoom(bundle, start, *other, there, encoder)}));
    }
  }
  return encoder.AnyOf(partners);
}

class DoubleLectures final : public ClassConstraint {
 public:
  explicit DoubleLectures(RuleSetup& setup)
      : ClassConstraint(setup, SelectedClassesIf(setup, [](const Class& entry) {
                          return entry.lectures.size() > 1;
                        })) {}

  int ClassViolations(const View& view, const Class& entry) const override {
    int count = 0;
    ForEachLoner(view, entry, [&](LectureId) { ++count; });
    return count;
  }
  Aspects reads() const override { return kTime | kRoom; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    ForEachLoner(view, problem().classes[ClassOf(scope)],
                 [&](LectureId lecture) { culprits.push_back(lecture); });
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    for (const DayId day : problem().days.ids()) {
      const Literal shares_day = encoder.Exceeds(SumOf(encoder.On(ClassOf(scope), day)), 1);
      if (shares_day == kNever) continue;
      for (const Bundle* bundle : encoder.BundlesOf(ClassOf(scope))) {
        for (const auto& [period, starts] : encoder.Starts(*bundle)) {
          if (problem().periods[period].day != day) continue;
          encoder.Count({starts, shares_day, ~HasPartner(*bundle, period, encoder)});
        }
      }
    }
  }

 private:
  template <typename Visit>
  void ForEachLoner(const View& view, const Class& entry, const Visit& visit) const {
    // Most lectures have their day to themselves. Days 64 apart share a bit, which only costs time.
    const auto bit = [](DayId day) { return day ? uint64_t{1} << (day.value() & 63) : 0; };
    uint64_t used = 0;
    uint64_t crowded = 0;
    for (const LectureId lecture : entry.lectures) {
      const uint64_t day = bit(view.DayOf(lecture));
      crowded |= used & day;
      used |= day;
    }
    if (crowded == 0) return;
    for (const LectureId lecture : entry.lectures) {
      if ((crowded & bit(view.DayOf(lecture))) != 0 && IsLoner(view, entry, lecture))
        visit(lecture);
    }
  }

  bool IsLoner(const View& view, const Class& entry, LectureId lecture) const {
    const Placement& at = view[lecture];
    const IdRange<PeriodId> day = problem().days[view.DayOf(lecture)].periods;
    bool shares_day = false;
    for (const LectureId other : entry.lectures) {
      const Placement& there = view[other];
      if (other == lecture || !day.contains(there.period)) continue;
      const bool touches = at.period + problem().lectures[lecture].length == there.period ||
                           there.period + problem().lectures[other].length == at.period;
      if (touches && there.room == at.room) return false;
      shares_day = true;
    }
    return shares_day;
  }
};

const bool kRegistered = RegisterRule<DoubleLectures>({
    .name = "double_lectures",
    .summary = "Lectures of a class on one day follow each other directly, in the same room.",
    .counts = "lectures apart from the others of their day",
    .strategies = {"class_to_available_period", "class_to_same_room", "class_to_unused_day"},
    .notes = {{.says = "<has|have> a day's lessons back to back, in one room",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
