// Days, and their periods.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend::compiling {
namespace {

std::string SlotName(const proto::Slot& slot, int index) {
  return slot.name().empty() ? absl::StrCat(index + 1) : slot.name();
}

void CheckSlots(Compilation& work, const std::string& path,
                const google::protobuf::RepeatedPtrField<proto::Slot>& slots) {
  NameIndex<PeriodId> names("slot");
  for (int i = 0; i < std::min(slots.size(), kMaxSlotsPerDay); ++i) {
    work.Declare(names, Indexed(path, i), SlotName(slots[i], i));
    work.InRange(Indexed(path, i) + ".minutes", "minutes", slots[i].minutes(), 0, kMaxMinutes);
  }
}

void AddDay(Compilation& work, const std::string& path, const proto::Day& entry) {
  work.Declare(work.problem.day_names, path, entry.name());
  CheckSlots(work, path + ".slots", entry.slots());
  const auto& slots = entry.slots().empty() ? work.source.slots() : entry.slots();
  const int most = slots.empty() ? kMaxSlotsPerDay : std::min(slots.size(), kMaxSlotsPerDay);
  const int count =
      work.InRange(path + ".slot_count", "the slots of day " + Quoted(entry.name()),
                   entry.slot_count() != 0 ? entry.slot_count() : slots.size(), 1, most);
  Day day{.name = entry.name(), .periods = {PeriodId(work.problem.periods.size()), count}};
  for (int i = 0; i < count; ++i) {
    const proto::Slot& slot = slots.empty() ? proto::Slot::default_instance() : slots[i];
    if (slot.is_break()) day.breaks |= SlotRun(i, 1);
    work.problem.periods.Add({.day = DayId(work.problem.days.size()),
                              .slot = i,
                              .slots_left = count - i,
                              .is_break = slot.is_break(),
                              .minutes = slot.minutes(),
                              .slot_name = SlotName(slot, i),
                              .start = slot.start(),
                              .end = slot.end()});
  }
  work.problem.days.Add(std::move(day));
}

}  // namespace

bool AddDays(Compilation& work) {
  if (work.source.days().empty()) {
    work.mistakes.Add("days", "a problem needs at least one day");
    return false;
  }
  if (!work.AtMost("days", "days", work.source.days_size(), kMaxDays)) return false;
  CheckSlots(work, "slots", work.source.slots());
  for (int i = 0; i < work.source.days_size(); ++i)
    AddDay(work, Indexed("days", i), work.source.days(i));
  return work.AtMost("days", "periods", work.problem.periods.size(), kMaxPeriods);
}

}  // namespace slotmend::compiling
