#include "engine/rule/agenda_constraint.h"

#include <algorithm>
#include <array>

#include "engine/rule/domains.h"
#include "engine/rule/trackers/agenda_trackers.h"
#include "model/limits.h"
#include "model/periods.h"

namespace slotmend {

AgendaConstraint::AgendaConstraint(RuleSetup& setup, std::vector<Agenda> agendas, Span span)
    : Constraint(setup),
      agendas_(std::move(agendas)),
      span_(span),
      scopes_per_agenda_(span == Span::kDay ? problem().days.size() : 1) {}

SlotMask AgendaConstraint::BusySlots(const View& view, const Agenda& agenda, DayId day) const {
  SlotMask busy = 0;
  const IdRange<PeriodId> periods = problem().days[day].periods;
  ForEachLecture(view, agenda, [&](LectureId lecture) {
    // No branch on the day, which would often be guessed wrong.
    const auto slot = static_cast<unsigned>(view[lecture].period - periods[0]);
    const SlotMask run = SlotRun(slot % 64, problem().lectures[lecture].length);
    busy |= run & -static_cast<SlotMask>(slot < static_cast<unsigned>(periods.size()));
  });
  return busy;
}

void AgendaConstraint::Link(ScopeId scope, Dependencies& dependencies) const {
  dependencies.classes = AgendaOf(scope).classes;
  dependencies.teacher = AgendaOf(scope).teacher;
}

Subject AgendaConstraint::SubjectOf(ScopeId scope) const {
  const Agenda& agenda = AgendaOf(scope);
  Subject subject{.teacher = agenda.teacher, .attendee = agenda.attendee};
  if (!agenda.teacher && !agenda.attendee) subject.classes = agenda.classes;
  if (span_ == Span::kDay) subject.day = DayOf(scope);
  return subject;
}

void AgendaConstraint::Blame(const View& view, ScopeId scope,
                             std::vector<LectureId>& culprits) const {
  const size_t before = culprits.size();
  if (span_ == Span::kDay) {
    ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
      if (view.DayOf(lecture) == DayOf(scope)) culprits.push_back(lecture);
    });
  }
  if (culprits.size() != before) return;
  ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) { culprits.push_back(lecture); });
}

void AgendaConstraint::Prepare(const Domains& domains) {
  for (const Agenda& agenda : agendas_) {
    for (const DayId day : problem().days.ids()) closed_.push_back(Closed(agenda, day, domains));
  }
}

SlotMask AgendaConstraint::Closed(const Agenda& agenda, DayId day, const Domains& domains) const {
  SlotMask closed = problem().days[day].breaks;
  if (agenda.teacher) closed |= SlotsOn(problem(), domains.Closed(agenda.teacher), day);
  if (agenda.attendee) closed |= SlotsOn(problem(), domains.Closed(agenda.attendee), day);
  return closed;
}

void AgendaConstraint::Forbid(const Agenda& agenda, PeriodId period, Narrowing& narrowing) const {
  if (agenda.whole && agenda.teacher) return narrowing.Close(agenda.teacher, period);
  if (agenda.whole && agenda.attendee) return narrowing.Close(agenda.attendee, period);
  for (const ClassId id : agenda.classes) {
    const Class& entry = problem().classes[id];
    const bool may_have_another_teacher =
        entry.teachers.size() > 1 &&
        std::count(entry.teachers.begin(), entry.teachers.end(), agenda.teacher) != 0;
    if (may_have_another_teacher) continue;
    for (const LectureId lecture : entry.lectures) {
      const int reach =
          std::min(problem().lectures[lecture].length - 1, problem().periods[period].slot);
      for (int back = 0; back <= reach; ++back) narrowing.ForbidStart(lecture, period - back);
    }
  }
}

Literals AgendaConstraint::Gaps(ScopeId scope, DayId day, Encoder& encoder) const {
  const Literals busy = encoder.Busy(AgendaOf(scope), day);
  const SlotMask closed = ClosedSlots(AgendaIndex(scope))[day.value()];
  const int slots = static_cast<int>(busy.size());
  Literals later(slots, kNever);
  for (int slot = slots - 2; slot > 0; --slot)
    later[slot] = encoder.AnyOf({busy[slot + 1], later[slot + 1]});
  Literals gaps;
  Literal earlier = kNever;
  for (int slot = 1; slot + 1 < slots; ++slot) {
    earlier = encoder.AnyOf({earlier, busy[slot - 1]});
    if ((closed >> slot & 1) == 0)
      gaps.push_back(encoder.AllOf({earlier, ~busy[slot], later[slot]}));
  }
  return gaps;
}

DayAgenda DayConstraint::Read(const View& view, ScopeId scope) const {
  const DayId day = DayOf(scope);
  return {day, problem().days[day].periods.size(), BusySlots(view, AgendaOf(scope), day),
          ClosedSlots(AgendaIndex(scope))[day.value()]};
}

int DayConstraint::Violations(const View& view, ScopeId scope) const {
  return DayViolations(Read(view, scope));
}

// The lectures whose absence would help, if there are any.
void DayConstraint::Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const {
  const DayAgenda day = Read(view, scope);
  const int violations = DayViolations(day);
  const size_t before = culprits.size();
  ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
    DayAgenda without = day;
    without.busy &= ~view.SlotsOf(lecture, day.id);
    if (without.busy != day.busy && DayViolations(without) < violations) {
      culprits.push_back(lecture);
    }
  });
  if (culprits.size() == before) AgendaConstraint::Blame(view, scope, culprits);
}

TrackerFactory DayConstraint::tracker() const { return &MakeDayTracker; }

void DayConstraint::Encode(ScopeId scope, Encoder& encoder) const {
  const DayId id = DayOf(scope);
  encoder.CountByTable(encoder.Busy(AgendaOf(scope), id), [&](const std::vector<bool>& busy) {
    DayAgenda day{id, static_cast<int>(busy.size()), 0,
                  ClosedSlots(AgendaIndex(scope))[id.value()]};
    for (int slot = 0; slot < day.slots; ++slot) day.busy |= busy[slot] ? SlotRun(slot, 1) : 0;
    return DayViolations(day);
  });
}

int WeekConstraint::Violations(const View& view, ScopeId scope) const {
  std::array<SlotMask, kMaxDays> busy;
  std::fill_n(busy.begin(), problem().days.size(), 0);
  ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
    if (const DayId day = view.DayOf(lecture)) busy[day.value()] |= view.SlotsOf(lecture, day);
  });
  return WeekViolations(WeekAgenda(problem(), busy.data(), ClosedSlots(AgendaIndex(scope))));
}

TrackerFactory WeekConstraint::tracker() const { return &MakeWeekTracker; }

void WeekConstraint::Encode(ScopeId scope, Encoder& encoder) const {
  Literals week;
  for (const DayId day : problem().days.ids()) {
    std::ranges::copy(encoder.Busy(AgendaOf(scope), day), std::back_inserter(week));
  }
  encoder.CountByTable(week, [&](const std::vector<bool>& busy) {
    std::vector<SlotMask> masks(problem().days.size());
    for (const PeriodId id : problem().periods.ids()) {
      const Period& period = problem().periods[id];
      if (busy[id.value()]) masks[period.day.value()] |= SlotRun(period.slot, 1);
    }
    return WeekViolations(WeekAgenda(problem(), masks.data(), ClosedSlots(AgendaIndex(scope))));
  });
}

}  // namespace slotmend
