#include "io/native/bells.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "model/periods.h"

namespace slotmend {
namespace {

constexpr char kAt[] = " at ";

// Where a line was when it was written.
struct OldSlot {
  LessonLine* line;
  DayId day;
  std::string start;
  // Today's period of that name; may be none.
  PeriodId named;
};

// A period for each old slot, or none.
using SlotReading = std::vector<PeriodId>;

std::vector<OldSlot> UneditedSlots(const Problem& problem, std::vector<LessonLine>& lines) {
  std::vector<OldSlot> slots;
  for (LessonLine& line : lines) {
    absl::string_view start = line.lesson.bell();
    if (!absl::ConsumePrefix(&start, line.lesson.slot() + kAt)) continue;
    if (const DayId day = FindDay(problem, line.lesson.day()))
      slots.push_back({&line, day, std::string(start), FindSlot(problem, day, line.lesson.slot())});
  }
  return slots;
}

PeriodId StartingThen(const Problem& problem, const OldSlot& slot) {
  if (slot.named && problem.periods[slot.named].start == slot.start) return slot.named;
  for (const PeriodId period : problem.days[slot.day].periods) {
    if (problem.periods[period].start == slot.start) return period;
  }
  return {};
}

// For numbered slots into which a break has come, so that the later ones begin later.
PeriodId PastNewBreaks(const Problem& problem, const OldSlot& slot,
                       const std::set<std::string>& taught) {
  if (!slot.named) return {};
  const IdRange<PeriodId> day = problem.days[slot.day].periods;
  int shift = 0;
  for (PeriodId at = day[0]; at <= slot.named; at = at + 1) {
    if (!taught.contains(problem.periods[at].slot_name)) continue;
    while (day.contains(at + shift) && problem.periods[at + shift].is_break) ++shift;
  }
  const Period& named = problem.periods[slot.named];
  const bool has_stayed = named.start == slot.start && !named.is_break;
  return day.contains(slot.named + shift) && (shift == 0 || !has_stayed) ? slot.named + shift
                                                                         : PeriodId();
}

// The one that finds a slot to teach in for the most lessons. Of equals, the bell comes first.
SlotReading BestReading(const Problem& problem, const std::vector<OldSlot>& slots) {
  std::set<std::string> taught;
  for (const OldSlot& slot : slots) taught.insert(slot.line->lesson.slot());
  std::vector<SlotReading> readings(3);
  for (const OldSlot& slot : slots) {
    readings[0].push_back(StartingThen(problem, slot));
    readings[1].push_back(slot.named);
    readings[2].push_back(PastNewBreaks(problem, slot, taught));
  }
  return *std::ranges::max_element(readings, {}, [&](const SlotReading& reading) {
    return std::ranges::count_if(
        reading, [&](PeriodId period) { return period && !problem.periods[period].is_break; });
  });
}

}  // namespace

std::string BellOf(const Period& period) {
  return period.start.empty() ? "" : absl::StrCat(period.slot_name, kAt, period.start);
}

bool FollowBells(const Problem& problem, std::vector<LessonLine>& lines,
                 std::vector<std::string>& warnings) {
  const std::vector<OldSlot> slots = UneditedSlots(problem, lines);
  if (std::ranges::all_of(
          slots, [&](const OldSlot& slot) { return StartingThen(problem, slot) == slot.named; })) {
    return false;
  }
  const SlotReading reading = BestReading(problem, slots);
  std::vector<Finding> findings;
  bool has_changed = false;
  for (size_t i = 0; i < slots.size(); ++i) {
    LessonLine& line = *slots[i].line;
    has_changed |= reading[i] != slots[i].named;
    line.has_lost_its_slot = !reading[i];
    if (!reading[i]) continue;
    const Period& today = problem.periods[reading[i]];
    if (BellOf(today) == line.lesson.bell() || today.start.empty()) continue;
    findings.push_back(FindingAt(line.where, absl::StrCat("slot ", Quoted(line.lesson.bell()),
                                                          " is now ", Quoted(BellOf(today)))));
    has_changed = true;
    line.lesson.set_slot(today.slot_name);
  }
  constexpr int kMostTold = 20;
  std::ranges::move(OneLinePerCause(findings, kMostTold), std::back_inserter(warnings));
  return has_changed;
}

}  // namespace slotmend
