#include "engine/cost/scope_surcharges.h"

#include <algorithm>

#include "engine/cost/surcharge_amounts.h"
#include "engine/rule/trackers/scope_index.h"

namespace slotmend {

ScopeSurcharges::ScopeSurcharges(const Timetable& timetable)
    : timetable_(timetable),
      overlay_(timetable),
      by_class_(timetable.problem().classes.size()),
      by_room_(timetable.problem().rooms.size()),
      by_period_(timetable.problem().periods.size()),
      by_lecture_(timetable.problem().lectures.size()) {}

void ScopeSurcharges::Raise(const Constraint& constraint, ScopeId scope, int64_t amount) {
  Entry& entry = EntryFor(constraint, scope);
  const int64_t before = std::exchange(entry.amount, Raised(entry.amount, amount));
  if (entry.lecture) by_lecture_[entry.lecture] += entry.amount - before;
}

ScopeSurcharges::Entry& ScopeSurcharges::EntryFor(const Constraint& constraint, ScopeId scope) {
  const Watch watch{static_cast<int>(entries_.size()), constraint.reads()};
  const auto [found, is_new] = numbers_.try_emplace({&constraint, scope.value()}, watch.entry);
  if (!is_new) return entries_[found->second];
  Dependencies links;
  constraint.Link(scope, links);
  for (const ClassId id : links.classes) by_class_[id].push_back(watch);
  for (const RoomId id : links.rooms) by_room_[id].push_back(watch);
  for (const PeriodId id : links.periods) by_period_[id].push_back(watch);
  entries_.push_back({.constraint = &constraint,
                      .scope = scope,
                      .violations = constraint.Violations(timetable_, scope),
                      .lecture = constraint.SubjectOf(scope).lecture});
  return entries_.back();
}

void ScopeSurcharges::Fade(double share) {
  std::vector<int> renumbered;
  std::vector<Entry> kept;
  std::ranges::fill(by_lecture_, 0);
  numbers_.clear();
  for (Entry& entry : entries_) {
    entry.amount = Faded(entry.amount, share);
    renumbered.push_back(entry.amount == 0 ? -1 : static_cast<int>(kept.size()));
    if (entry.amount == 0) continue;
    if (entry.lecture) by_lecture_[entry.lecture] += entry.amount;
    numbers_[{entry.constraint, entry.scope.value()}] = renumbered.back();
    kept.push_back(entry);
  }
  entries_ = std::move(kept);
  const auto renumber = [&](auto& lists) {
    for (std::vector<Watch>& watches : lists) {
      for (Watch& watch : watches) watch.entry = renumbered[watch.entry];
      std::erase_if(watches, [](const Watch& watch) { return watch.entry < 0; });
    }
  };
  renumber(by_class_);
  renumber(by_room_);
  renumber(by_period_);
}

int64_t ScopeSurcharges::Owed(ClassId id) const {
  int64_t sum = 0;
  for (const Watch& watch : by_class_[id])
    sum += entries_[watch.entry].amount * entries_[watch.entry].violations;
  return sum;
}

int64_t ScopeSurcharges::Recount(const Move& move, bool keep) {
  ++stamp_;
  return overlay_.Show(move, [&](const View& view) {
    int64_t delta = 0;
    const auto recount = [&](const std::vector<Watch>& watches) {
      for (const auto& [number, reads] : watches) {
        if ((reads & move.aspects()) == 0) continue;
        Entry& entry = entries_[number];
        if (std::exchange(entry.stamp, stamp_) == stamp_) continue;
        const int after = entry.constraint->Violations(view, entry.scope);
        delta += entry.amount * (after - entry.violations);
        if (keep) entry.violations = after;
      }
    };
    for (const Transposition& step : move) {
      recount(by_class_[step.class_id]);
      ForEachPlaceOf(
          step, [&](RoomId room) { recount(by_room_[room]); },
          [&](PeriodId period) { recount(by_period_[period]); });
    }
    return delta;
  });
}

}  // namespace slotmend
