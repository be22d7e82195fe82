// 1 for each person and day without `length` free periods in a row among those given.
#include "engine/rule/agenda_constraint.h"
#include "model/limits.h"
#include "model/periods.h"

namespace slotmend {
namespace {

// A short day that ends inside the other days' window leaves the rest of that window free.
IdVector<DayId, SlotMask> Windows(const Problem& problem, const PeriodSet& periods) {
  IdVector<DayId, SlotMask> windows;
  SlotMask on_any_day = 0;
  for (const DayId day : problem.days.ids())
    on_any_day |= windows[windows.Add(SlotsOn(problem, periods, day))];
  for (const DayId day : problem.days.ids()) {
    const int slots = problem.days[day].periods.size();
    if ((windows[day] & SlotRun(slots - 1, 1)) != 0)
      windows[day] |= on_any_day & ~SlotRun(0, slots);
  }
  return windows;
}

class LunchBreak final : public DayConstraint {
 public:
  explicit LunchBreak(RuleSetup& setup)
      : DayConstraint(setup),
        windows_(Windows(problem(), setup.Periods("periods", "The periods in which lunch can be"))),
        length_(setup.IntegerOr(1, "length", "The free periods in a row that lunch takes", 1)) {
    for (const DayId day : problem().days.ids()) {
      if (windows_[day] == 0 || RunEnds(windows_[day], length_) != 0) continue;
      setup.Reject("length", "a lunch of " + std::to_string(length_) +
                                 " periods does not fit into those given for " +
                                 Quoted(problem().days[day].name));
      break;
    }
  }

  int DayViolations(const DayAgenda& day) const override { return HasNoLunch(day.id, day.busy); }
  void Narrow(Narrowing& narrowing) const override {
    for (const PeriodId id : problem().periods.ids()) {
      const Period& period = problem().periods[id];
      if (!HasNoLunch(period.day, SlotRun(period.slot, 1))) continue;
      for (int i = 0; i < std::ssize(agendas()); ++i) {
        if (Weight(FirstScope(i)) != 0) Forbid(agendas()[i], id, narrowing);
      }
    }
  }
  // The lectures in the window.
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const DayId day = DayOf(scope);
    ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
      if ((view.SlotsOf(lecture, day) & windows_[day]) != 0) culprits.push_back(lecture);
    });
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const SlotMask window = windows_[DayOf(scope)];
    if (window == 0) return;
    Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    busy.resize(kMaxSlotsPerDay, kNever);
    Literals every_run_is_taken;
    for (SlotMask ends = RunEnds(window, length_); ends != 0; ends &= ends - 1) {
      const auto end = busy.begin() + std::countr_zero(ends) + 1;
      every_run_is_taken.push_back(encoder.AnyOf({end - length_, end}));
    }
    encoder.Count(every_run_is_taken);
  }

 private:
  bool HasNoLunch(DayId day, SlotMask busy) const {
    return windows_[day] != 0 && RunEnds(windows_[day] & ~busy, length_) == 0;
  }

  const IdVector<DayId, SlotMask> windows_;
  const int length_;
};

const bool kRegistered = RegisterRule<LunchBreak>({
    .name = "lunch_break",
    .summary = "A teacher or group is free for lunch at some time within a window of each day.",
    .counts = "days without a lunch break",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> [length period] free for lunch within [periods]",
               .lever = Lever::kMorePeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
