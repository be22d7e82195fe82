#include "engine/cost/agenda_surcharges.h"

#include <algorithm>
#include <utility>

#include "engine/cost/surcharge_amounts.h"
#include "engine/rule/trackers/agenda_trackers.h"
#include "model/limits.h"

namespace slotmend {

bool AgendaSurcharges::Serves(const Constraint& rule) {
  return rule.tracker() == &MakeDayTracker || rule.tracker() == &MakeWeekTracker;
}

AgendaSurcharges::AgendaSurcharges(const Timetable& timetable, const std::vector<Term>& terms)
    : timetable_(timetable), book_(timetable.problem(), terms), unplaced_(book_.size()) {
  const Problem& problem = timetable.problem();
  Move all;
  for (const LectureId id : problem.lectures.ids()) {
    const Placement& at = timetable[id];
    const auto [class_id, length] = problem.lectures[id];
    if (at.placed()) {
      all.Add(problem, id, Placement::Unplaced(at.teacher), at);
    } else {
      book_.ForEachAgenda(class_id, at.teacher,
                          [&, length = length](int agenda) { unplaced_[agenda] += length; });
    }
  }
  book_.Enter(all);

  std::vector<SlotMask> full(book_.days());
  for (int agenda = 0; agenda < book_.size(); ++agenda) {
    first_charge_.push_back(static_cast<int>(charges_.size()));
    settled_.insert(settled_.end(), book_.busy(agenda), book_.busy(agenda) + book_.days());
    for (const AgendaBook::Charge& own : book_.charges(agenda)) {
      charges_.push_back({own, agenda, /*is_daily=*/own.rule->tracker() == &MakeDayTracker});
      Charge& charge = charges_.back();
      for (int day = 0; day < book_.days(); ++day)
        full[day] = SlotRun(0, book_.slot_count(day)) & ~own.closed[day];
      charge.is_forgiving = Count(charge, full.data()) == 0;
      Settle(charge, Count(charge, book_.busy(agenda)));
    }
  }
  first_charge_.push_back(static_cast<int>(charges_.size()));
}

// A limit on days gives no hint until a whole day is clear. So this clears the days that help and
// have the fewest periods that matter, and counts those, and the violations that are left.
int AgendaSurcharges::PeriodsToClear(const Charge& charge, const SlotMask* busy,
                                     int violations) const {
  std::array<SlotMask, kMaxDays> left;
  std::copy_n(busy, book_.days(), left.begin());
  const auto violations_with = [&](int day, SlotMask slots) {
    const SlotMask kept = std::exchange(left[day], slots);
    const int count = book_.WeekViolations(charge, left.data());
    left[day] = kept;
    return count;
  };
  int cleared = 0;
  while (violations != 0) {
    int lightest = -1;
    int least = kMaxSlotsPerDay + 1;
    for (int day = 0; day < book_.days(); ++day) {
      if (left[day] == 0 || violations_with(day, 0) >= violations) continue;
      int periods = 0;
      for (SlotMask rest = left[day]; rest != 0 && periods < least; rest &= rest - 1)
        periods += violations_with(day, rest & -rest) >= violations;
      if (periods >= least) continue;
      lightest = day;
      least = periods;
    }
    if (lightest < 0) break;
    cleared += std::max(1, least);
    left[lightest] = 0;
    violations = book_.WeekViolations(charge, left.data());
  }
  return cleared + violations;
}

int AgendaSurcharges::Count(const Charge& charge, const SlotMask* busy) const {
  if (!charge.is_daily) {
    const int violations = book_.WeekViolations(charge, busy);
    return violations == 0 || charge.is_forgiving ? violations
                                                  : PeriodsToClear(charge, busy, violations);
  }
  int count = 0;
  for (int day = 0; day < book_.days(); ++day) count += book_.DayViolations(charge, day, busy[day]);
  return count;
}

void AgendaSurcharges::Settle(Charge& charge, int violations) {
  charge.violations = violations;
  charge.unforgiven = charge.Unforgiven(violations, unplaced_[charge.agenda]);
  std::vector<int>& broken = broken_[charge.rule->strength() == Strength::kSoft];
  const bool is_broken = charge.unforgiven != 0 && charge.weight != 0;
  if (is_broken && charge.position < 0) {
    charge.position = static_cast<int>(broken.size());
    broken.push_back(static_cast<int>(&charge - charges_.data()));
  } else if (!is_broken && charge.position >= 0) {
    charges_[broken.back()].position = charge.position;
    broken[std::exchange(charge.position, -1)] = broken.back();
    broken.pop_back();
  }
}

AgendaSurcharges::Drawn AgendaSurcharges::Draw(bool soft, Random& random) const {
  const int number = random.Pick(broken_[soft]);
  const Charge& charge = charges_[number];
  const auto own = static_cast<int>((charge.closed - charge.rule->ClosedSlots(0)) / book_.days());
  int chosen = 0;
  for (int day = 0, seen = 0; charge.is_daily && day < book_.days(); ++day) {
    if (book_.DayViolations(charge, day, book_.busy(charge.agenda)[day]) != 0 &&
        random.Below(++seen) == 0)
      chosen = day;
  }
  return {charge.rule, charge.rule->FirstScope(own) + chosen, number};
}

void AgendaSurcharges::Raise(int charge, int64_t amount) {
  charges_[charge].surcharge = Raised(charges_[charge].surcharge, amount);
}

void AgendaSurcharges::Fade(double share) {
  for (Charge& charge : charges_) charge.surcharge = Faded(charge.surcharge, share);
}

int64_t AgendaSurcharges::Owed(LectureId lecture) const {
  int64_t sum = 0;
  const ClassId id = timetable_.problem().lectures[lecture].class_id;
  book_.ForEachAgenda(id, timetable_[lecture].teacher, [&](int agenda) {
    for (int i = first_charge_[agenda]; i < first_charge_[agenda + 1]; ++i)
      sum += charges_[i].Cost(charges_[i].violations, charges_[i].unforgiven);
  });
  return sum;
}

void AgendaSurcharges::CountUnplaced(const Move& move, int sign) {
  if ((move.aspects() & kIrregular) == 0) return;
  for (const Transposition& step : move) {
    const auto count = [&](const Placement& at, int periods) {
      if (at.placed()) return;
      book_.ForEachAgenda(step.class_id, at.teacher, [&](int agenda) {
        unplaced_[agenda] += periods;
        if (sign > 0) book_.Touch(agenda);
      });
    };
    count(step.from, -sign * step.length);
    count(step.to, sign * step.length);
  }
}

template <typename Visit>
const std::vector<int>& AgendaSurcharges::Enter(const Move& move, const Visit& visit) {
  CountUnplaced(move, 1);
  const std::vector<int>& touched = book_.EnterAndList(move);
  const int days = book_.days();
  for (const int agenda : touched) {
    const SlotMask* before = &settled_[static_cast<size_t>(agenda) * days];
    const SlotMask* after = book_.busy(agenda);
    std::array<int, kMaxDays + 1> changed;
    int changes = 0;
    for (int day = 0; day < days; ++day) {
      changed[changes] = day;
      changes += before[day] != after[day];
    }
    for (Charge& charge : ChargesOf(agenda)) {
      int violations = charge.violations;
      if (!charge.is_daily && changes != 0) violations = Count(charge, after);
      for (int i = 0; charge.is_daily && i < changes; ++i) {
        const int day = changed[i];
        violations += book_.DayViolations(charge, day, after[day]);
        if (charge.violations != 0) violations -= book_.DayViolations(charge, day, before[day]);
      }
      visit(charge, violations);
    }
  }
  return touched;
}

int64_t AgendaSurcharges::Delta(const Move& move) {
  if (charges_.empty()) return 0;
  int64_t delta = 0;
  Enter(move, [&](const Charge& charge, int violations) {
    if ((violations | charge.violations) == 0) return;
    delta += charge.Cost(violations, charge.Unforgiven(violations, unplaced_[charge.agenda])) -
             charge.Cost(charge.violations, charge.unforgiven);
  });
  book_.TakeBack(move);
  CountUnplaced(move, -1);
  return delta;
}

void AgendaSurcharges::Commit(const Move& move) {
  const auto settle = [&](Charge& charge, int violations) { Settle(charge, violations); };
  for (const int agenda : Enter(move, settle)) {
    std::copy_n(book_.busy(agenda), book_.days(),
                &settled_[static_cast<size_t>(agenda) * book_.days()]);
  }
}

}  // namespace slotmend
