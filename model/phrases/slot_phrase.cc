#include "model/phrases/slot_phrase.h"

#include <algorithm>
#include <set>

namespace slotmend {
namespace {

constexpr int kHour = 60;
constexpr int kNoon = 12 * kHour;
constexpr int kMidnight = 24 * kHour;

struct Clock {
  int minutes = 0;
  bool has_half = false;  // It says "am" or "pm".
  bool is_bare = false;   // A number alone, which may as well be a slot.
};

std::optional<Clock> TakeClock(Phrase& phrase) {
  if (phrase.Take({"noon", "midday"})) return Clock{.minutes = kNoon, .has_half = true};
  std::string digits = phrase.Peek();
  const bool has_minutes = std::erase(digits, ':') != 0 || digits.size() == 4;
  if (!IsNumber(digits) || digits.size() > (has_minutes ? 4 : 2)) return std::nullopt;
  const int number = std::stoi(digits) * (has_minutes ? 1 : 100);
  int hour = number / 100;
  phrase.Skip();
  const bool afternoon = phrase.Peek() == "pm";
  const bool has_half = phrase.Take({"am", "pm"});
  if (hour > 24 || number % 100 >= kHour) return std::nullopt;
  if (has_half && hour <= 12) hour = hour % 12 + (afternoon ? 12 : 0);
  return Clock{.minutes = hour * kHour + number % 100,
               .has_half = has_half,
               .is_bare = !has_half && !has_minutes};
}

bool IsWordForSlot(const std::string& word) {
  return IsOneOf(word, {"p", "pd", "per", "period", "periods", "l", "lesson", "lessons", "slot",
                        "slots", "session", "sessions", "hour"});
}

// "3" for "Period 3" and "3rd".
Words WithoutWordsForSlot(Words words) {
  std::erase_if(words, [](const std::string& word) { return IsWordForSlot(word) || word == "th"; });
  return words;
}

template <typename Value>
const Value* TakeLongest(const std::map<Words, Value>& names, Phrase& phrase) {
  const std::pair<const Words, Value>* longest = nullptr;
  for (auto at = names.lower_bound({phrase.Peek()});
       at != names.end() && at->first[0] == phrase.Peek(); ++at) {
    if (phrase.ContinuesWith(at->first)) longest = &*at;
  }
  if (longest == nullptr) return nullptr;
  phrase.Skip(longest->first.size());
  return &longest->second;
}

enum class Bound { kNone, kFrom, kAfter, kUntil, kBefore };

Bound TakeBound(Phrase& phrase) {
  if (phrase.Take({"from"})) return Bound::kFrom;
  if (phrase.Take({"after"})) return Bound::kAfter;
  if (phrase.Take({"until", "till"})) return Bound::kUntil;
  return phrase.Take({"before"}) ? Bound::kBefore : Bound::kNone;
}

std::optional<int> BellTime(const std::string& text) {
  const Words words = SplitWords(text);
  Phrase phrase(words);
  const std::optional<Clock> clock = TakeClock(phrase);
  if (!clock || !phrase.at_end()) return std::nullopt;
  return clock->minutes;
}

}  // namespace

SlotPhrases::SlotPhrases(const Problem& problem) : problem_(problem) {
  std::set<Words> shared_numbers;
  for (const Period& period : problem.periods) {
    const auto note = [&](std::map<Words, Places>& names, const Words& name) {
      if (name.empty()) return true;
      int& place = names.try_emplace(name, problem.days.size(), -1).first->second[period.day];
      return std::exchange(place, period.slot) < 0;
    };
    const Words name = SplitWords(period.slot_name);
    note(by_name_, name);
    const Words number = WithoutWordsForSlot(name);
    if (!note(by_number_, number)) shared_numbers.insert(number);
  }
  for (const Words& number : shared_numbers) by_number_.erase(number);
  for (auto* names : {&by_name_, &by_number_}) {
    for (auto& [name, places] : *names) {
      const int latest = *std::ranges::max_element(places);
      for (const DayId day : places.ids()) {
        const int size = problem.days[day].periods.size();
        if (places[day] < 0 && latest >= size) places[day] = size;
      }
    }
  }
}

std::optional<PeriodSet> SlotPhrases::Take(Phrase& phrase) {
  for (const auto take :
       {&SlotPhrases::TakeNamedSlots, &SlotPhrases::TakeTimes, &SlotPhrases::TakePartOfDay}) {
    Phrase rest = phrase;
    if (std::optional<PeriodSet> periods = (this->*take)(rest)) {
      phrase = rest;
      return periods;
    }
  }
  return std::nullopt;
}

SlotPhrases::Places SlotPhrases::Ends(bool last) const {
  Places places;
  for (const Day& day : problem_.days) places.Add(last ? day.periods.size() - 1 : 0);
  return places;
}

PeriodSet SlotPhrases::Run(const Places& first, const Places& last) const {
  PeriodSet found(problem_.periods.size());
  for (const PeriodId id : problem_.periods.ids()) {
    const Period& period = problem_.periods[id];
    if (first[period.day] >= 0 && first[period.day] <= period.slot &&
        period.slot <= last[period.day]) {
      found.insert(id);
    }
  }
  return found;
}

std::optional<SlotPhrases::Places> SlotPhrases::TakeSlot(Phrase& phrase) const {
  const auto ordinal = [&](const Places& places) {
    if (IsWordForSlot(phrase.Peek()) || phrase.Peek() == "thing") phrase.Skip();
    return places;
  };
  const Places* named = TakeLongest(by_name_, phrase);
  if (named == nullptr && phrase.Take({"last"})) return ordinal(Ends(/*last=*/true));
  if (named == nullptr && phrase.Take({"first"})) {
    // Registration may stand before the slot that is numbered 1.
    const auto one = by_number_.find({"1"});
    return ordinal(one == by_number_.end() ? Ends(/*last=*/false) : one->second);
  }
  if (named == nullptr && IsWordForSlot(phrase.Peek())) {
    phrase.Skip();
    named = TakeLongest(by_name_, phrase);
  }
  if (named == nullptr) named = TakeLongest(by_number_, phrase);
  if (named == nullptr) return std::nullopt;
  return phrase.Take({"th"}) ? ordinal(*named) : *named;
}

std::optional<PeriodSet> SlotPhrases::TakeNamedSlots(Phrase& phrase) {
  Bound bound = TakeBound(phrase);
  // "after 2" may be a slot or an hour.
  if (bound != Bound::kNone && IsNumber(phrase.Peek()) && phrase.Peek(1) != "th") {
    return std::nullopt;
  }
  const std::optional<Places> first = TakeSlot(phrase);
  if (!first) return std::nullopt;
  std::optional<Places> last = first;
  Phrase rest = phrase;
  if (bound <= Bound::kFrom && rest.TakeRangeSign()) {
    last = TakeSlot(rest);
    if (!last) return std::nullopt;
    phrase = rest;
    bound = Bound::kNone;
  } else if (bound <= Bound::kFrom && phrase.Take({"onward", "onwards"})) {
    bound = Bound::kFrom;
  }
  if (IsOneOf(phrase.Peek(), {"am", "pm"})) return std::nullopt;
  const PeriodSet itself = Run(*first, *last);
  if (bound == Bound::kNone) return itself;
  PeriodSet found =
      bound <= Bound::kAfter ? Run(*first, Ends(/*last=*/true)) : Run(Ends(/*last=*/false), *first);
  if (bound == Bound::kAfter || bound == Bound::kBefore) found.Subtract(itself);
  return found;
}

std::optional<PeriodSet> SlotPhrases::TakeTimes(Phrase& phrase) {
  const Bound bound = TakeBound(phrase);
  const std::optional<Clock> first = TakeClock(phrase);
  if (!first) return std::nullopt;
  const bool is_range = bound <= Bound::kFrom && phrase.TakeRangeSign();
  const std::optional<Clock> last = is_range ? TakeClock(phrase) : first;
  if (!last || (first->is_bare && last->is_bare)) return std::nullopt;
  // No school means the small hours by "1:30".
  const auto in_daytime = [](const Clock& clock) {
    return clock.minutes + (!clock.has_half && clock.minutes < 7 * kHour ? kNoon : 0);
  };
  int from = in_daytime(*first);
  int to = in_daytime(*last);
  if (is_range) {
    if (!first->has_half && last->has_half && from + kNoon < to) from += kNoon;
    if (!last->has_half && to <= from && from >= kNoon) to += kNoon;
  } else if (bound >= Bound::kUntil) {
    from = 0;
  } else {
    to = phrase.Take({"onward", "onwards"}) || bound != Bound::kNone ? kMidnight : from + 1;
  }
  if (to <= from || to > kMidnight) return std::nullopt;

  PeriodSet found(problem_.periods.size());
  for (const PeriodId id : problem_.periods.ids()) {
    const Period& period = problem_.periods[id];
    const std::optional<int> start = BellTime(period.start);
    const bool ends_at_next = period.end.empty() && period.slots_left > 1;
    const std::optional<int> end =
        BellTime(ends_at_next ? problem_.periods[id + 1].start : period.end);
    if (!start && period.is_break) continue;
    if (!start) {
      lacked_bells_ = true;
      return std::nullopt;
    }
    if (*start < to && from < end.value_or(*start + kHour)) found.insert(id);
  }
  return found;
}

// None if the day has no lunch, or several.
PeriodId SlotPhrases::Lunch(const Day& day) const {
  std::vector<PeriodId> named;
  std::vector<PeriodId> long_breaks;
  for (const PeriodId id : day.periods) {
    const Period& period = problem_.periods[id];
    const Words name = SplitWords(period.slot_name);
    if (!name.empty() && IsOneOf(name[0], {"lunch", "lunchtime", "dinner"})) named.push_back(id);
    const int start = BellTime(period.start).value_or(0);
    if (period.is_break && start >= kNoon - kHour / 2 && start <= kNoon + 2 * kHour &&
        BellTime(period.end).value_or(0) - start >= kHour / 2) {
      long_breaks.push_back(id);
    }
  }
  const std::vector<PeriodId>& lunches = named.empty() ? long_breaks : named;
  return lunches.size() == 1 ? lunches[0] : PeriodId();
}

std::optional<PeriodSet> SlotPhrases::TakePartOfDay(Phrase& phrase) {
  if (IsOneOf(phrase.Peek(), {"all", "whole"}) && phrase.Peek(1) == "day") {
    phrase.Skip(2);
    return PeriodSet(problem_.periods.size(), /*full=*/true);
  }
  const bool morning = phrase.Take({"am", "morning", "mornings"});
  if (!morning && !phrase.Take({"pm", "afternoon", "afternoons"})) return std::nullopt;
  // A short day is all morning as far as the other days' mornings go.
  std::set<std::pair<std::string, std::string>> before_lunch;
  for (const Day& day : problem_.days) {
    const PeriodId lunch = Lunch(day);
    for (const PeriodId id : day.periods) {
      if (id >= lunch) break;
      before_lunch.emplace(problem_.periods[id].slot_name, problem_.periods[id].start);
    }
  }
  PeriodSet found(problem_.periods.size());
  for (const Day& day : problem_.days) {
    const PeriodId lunch = Lunch(day);
    for (const PeriodId id : day.periods) {
      const Period& period = problem_.periods[id];
      const std::optional<int> start = BellTime(period.start);
      if (lunch) {
        if (morning ? id < lunch : id > lunch) found.insert(id);
      } else if (before_lunch.contains({period.slot_name, period.start})) {
        if (morning) found.insert(id);
      } else if (start) {
        if (morning == (*start < kNoon)) found.insert(id);
      } else if (!period.is_break) {
        lacked_bells_ = true;
        return std::nullopt;
      }
    }
  }
  return found;
}

}  // namespace slotmend
