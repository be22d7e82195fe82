#include "model/periods.h"

#include <bit>
#include <optional>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/phrases/period_phrase.h"

namespace slotmend {
namespace {

std::string Trimmed(const std::string& text) {
  return std::string(absl::StripAsciiWhitespace(text));
}

// 0 for Monday, or -1.
int Weekday(const std::string& name) {
  int index = 0;
  for (const char* full :
       {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}) {
    if (name.size() >= 3 && absl::StartsWithIgnoreCase(full, name)) return index;
    ++index;
  }
  return -1;
}

// One name or "first-last". Names may hold dashes themselves, so every dash is tried.
template <typename IdType, typename Find>
std::optional<IdRange<IdType>> FindRange(const std::string& text, const Find& find) {
  if (const IdType only = find(text)) return IdRange<IdType>(only, 1);
  // Spreadsheets turn a typed hyphen into an en dash.
  for (const std::string dash : {"-", "\u2013"}) {
    for (size_t at = text.find(dash); at != std::string::npos; at = text.find(dash, at + 1)) {
      const IdType first = find(Trimmed(text.substr(0, at)));
      const IdType last = first ? find(Trimmed(text.substr(at + dash.size()))) : IdType();
      if (first && last && first <= last) return IdRange<IdType>(first, last - first + 1);
    }
  }
  return std::nullopt;
}

std::optional<IdRange<DayId>> FindDays(const Problem& problem, const std::string& text) {
  return FindRange<DayId>(text, [&](const std::string& name) { return FindDay(problem, name); });
}

// The named slots of `days`. A range stops where a short day ends.
PeriodSet FindSlots(const Problem& problem, IdRange<DayId> days, const std::string& text) {
  const auto named_on_any_day = [&](const std::string& name) {
    for (const DayId day : problem.days.ids()) {
      if (const PeriodId period = FindSlot(problem, day, name)) return problem.periods[period].slot;
    }
    return -1;
  };
  PeriodSet found(problem.periods.size());
  for (const DayId day : days) {
    const IdRange<PeriodId> periods = problem.days[day].periods;
    const auto range = FindRange<PeriodId>(text, [&](const std::string& name) {
      if (const PeriodId period = FindSlot(problem, day, name)) return period;
      if (absl::EqualsIgnoreCase(name, "last")) return periods[periods.size() - 1];
      const int slot = named_on_any_day(name);
      return slot >= periods.size() ? periods[slot] : PeriodId();
    });
    for (const PeriodId period : range.value_or(IdRange<PeriodId>())) {
      if (periods.contains(period)) found.insert(period);
    }
  }
  return found;
}

}  // namespace

DayId FindDay(const Problem& problem, const std::string& name) {
  if (const DayId exact = problem.day_names.Find(name)) return exact;
  const int weekday = Weekday(name);
  for (const DayId day : problem.days.ids()) {
    const std::string& own = problem.days[day].name;
    if (absl::EqualsIgnoreCase(own, name) || (weekday >= 0 && Weekday(own) == weekday)) return day;
  }
  return {};
}

PeriodId FindSlot(const Problem& problem, DayId day, const std::string& name) {
  PeriodId other_case;
  for (const PeriodId period : problem.days[day].periods) {
    const std::string& own = problem.periods[period].slot_name;
    if (own == name) return period;
    if (absl::EqualsIgnoreCase(own, name)) other_case = period;
  }
  return other_case;
}

absl::StatusOr<PeriodSet> ParsePeriods(const Problem& problem, const std::string& text) {
  constexpr size_t kLongestText = 1000;  // Trying every blank and dash takes cubic time.
  if (text.size() > kLongestText) {
    return absl::InvalidArgumentError(
        absl::StrCat("a period is written in at most ", kLongestText, " bytes, not ", text.size()));
  }
  PeriodSet found(problem.periods.size());
  if (const auto days = FindDays(problem, text)) {
    for (const DayId day : *days) {
      for (const PeriodId period : problem.days[day].periods) found.insert(period);
    }
    return found;
  }
  for (size_t blank = text.find(' '); blank != std::string::npos;
       blank = text.find(' ', blank + 1)) {
    if (const auto days = FindDays(problem, text.substr(0, blank))) {
      found = FindSlots(problem, *days, Trimmed(text.substr(blank + 1)));
      if (!found.empty()) return found;
    }
  }
  found = FindSlots(problem, problem.days.ids(), text);
  if (!found.empty()) return found;
  return ReadPeriodPhrase(problem, text);
}

std::string DescribePeriods(const Problem& problem, const PeriodSet& periods) {
  std::vector<std::string> parts;
  for (const DayId id : problem.days.ids()) {
    const Day& day = problem.days[id];
    for (SlotMask slots = SlotsOn(problem, periods, id); slots != 0;) {
      const int first = std::countr_zero(slots);
      const int length = std::countr_one(slots >> first);
      slots &= ~SlotRun(first, length);
      std::string& part = parts.emplace_back(
          length == day.periods.size() ? day.name : problem.PeriodName(day.periods[first]));
      if (length > 1 && length < day.periods.size()) {
        absl::StrAppend(&part, "-", problem.periods[day.periods[first + length - 1]].slot_name);
      }
    }
  }
  return absl::StrJoin(parts, ", ");
}

SlotMask SlotsOn(const Problem& problem, const PeriodSet& periods, DayId day) {
  SlotMask slots = 0;
  for (const PeriodId period : problem.days[day].periods) {
    if (periods.contains(period)) slots |= SlotRun(problem.periods[period].slot, 1);
  }
  return slots;
}

}  // namespace slotmend
