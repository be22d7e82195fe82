#include "model/phrases/period_phrase.h"

#include <algorithm>
#include <optional>

#include "absl/strings/str_cat.h"
#include "model/phrases/phrase.h"
#include "model/phrases/slot_phrase.h"

namespace slotmend {
namespace {

// Some days or some slots, as all the periods that they cover.
struct Term {
  bool is_days = false;
  bool after_and = false;
  PeriodSet periods;
};

class PhraseReader {
 public:
  PhraseReader(const Problem& problem, const std::string& text)
      : problem_(problem), text_(text), words_(SplitWords(text)), slots_(problem) {
    for (const Day& day : problem.days) day_names_.Add(SplitWords(day.name));
  }

  absl::StatusOr<PeriodSet> Read() && {
    if (!ReadTerms()) return Unknown();
    const bool days_first = terms_[0].is_days;
    PeriodSet found = None();
    for (size_t at = 0; at < terms_.size();) {
      const size_t middle = EndOfRun(at);
      const size_t end = EndOfRun(middle);
      if (!IsClear(at, middle, end)) {
        return Refuse(
            "it is unclear which days the slots belong to; give each day its own, as "
            "\"Mon pm, Tue pm\", or part them with commas, as \"Mon, Tue pm\"");
      }
      PeriodSet clause = Union(at, middle);
      if (middle < end) clause.Intersect(Union(middle, end));
      if (clause.empty()) {
        return Refuse(days_first || middle < end ? "that day has no such slot"
                                                 : "no day has such a slot");
      }
      found.Unite(clause);
      at = end;
    }
    return found;
  }

 private:
  PeriodSet None() const { return PeriodSet(problem_.periods.size()); }

  size_t EndOfRun(size_t first) const {
    size_t end = first;
    while (end < terms_.size() && terms_[end].is_days == terms_[first].is_days) ++end;
    return end;
  }

  PeriodSet Union(size_t first, size_t end) const {
    PeriodSet all = None();
    for (size_t i = first; i < end; ++i) all.Unite(terms_[i].periods);
    return all;
  }

  // Not "Mon & Tue pm", "Mon & 3", "Mon pm & P1 Tue" or "P1 Mon P2".
  bool IsClear(size_t first, size_t middle, size_t end) const {
    const bool days_first = terms_[first].is_days;
    if (middle == end) return days_first || first == 0;
    if (terms_[middle].after_and || (days_first && middle - first > 1)) return false;
    return end == terms_.size() || terms_[end].after_and || !terms_[end - 1].after_and;
  }

  bool ReadTerms() {
    bool after_and = false;
    bool after_number = false;
    for (Phrase phrase(words_); !phrase.at_end();) {
      const bool is_number = IsNumber(phrase.Peek()) || phrase.Peek() == "p";
      Phrase as_slots = phrase;
      const std::optional<PeriodSet> days = TakeDays(phrase);
      const std::optional<PeriodSet> slots = slots_.Take(as_slots);
      if (days && slots) return false;
      if (days) {
        terms_.push_back({.is_days = true, .after_and = after_and, .periods = *days});
        // A dash may stand before the slots, as in "Mon - pm".
        if (Phrase rest = phrase; rest.Take({"-"}) && !rest.at_end() && !StartsWithDay(rest)) {
          phrase = rest;
        }
      } else if (slots) {
        // "1 2" is a list, but "last 2" and "am 1" are not.
        const bool follows_slots = !terms_.empty() && !terms_.back().is_days;
        if (follows_slots && !after_and && !(is_number && after_number)) return false;
        terms_.push_back({.is_days = false, .after_and = after_and, .periods = *slots});
        phrase = as_slots;
      } else if (!terms_.empty() && phrase.Take({"&"})) {
        after_and = true;
        continue;
      } else if (phrase.Take({"on", "every", "each", "the", "in", "at", "all", "only"})) {
        continue;
      } else {
        return false;
      }
      after_and = false;
      after_number = is_number;
    }
    return !terms_.empty() && !after_and;
  }

  static Phrase AfterOneWord(Phrase phrase) {
    phrase.Skip();
    return phrase;
  }

  DayId TakeDay(Phrase& phrase) const {
    DayId longest;
    for (const DayId day : day_names_.ids()) {
      if (phrase.ContinuesWith(day_names_[day]) &&
          (!longest || day_names_[day].size() > day_names_[longest].size())) {
        longest = day;
      }
    }
    if (longest) phrase.Skip(day_names_[longest].size());
    return longest;
  }

  bool StartsWithDay(Phrase phrase) const { return static_cast<bool>(TakeDay(phrase)); }

  std::optional<PeriodSet> TakeDays(Phrase& phrase) const {
    Phrase rest = phrase;
    const DayId first = TakeDay(rest);
    DayId last = first;
    if (!first) {
      const bool is_every_day = rest.Take({"daily", "everyday", "always"}) ||
                                (rest.Take({"every", "each"}) && rest.Take({"day"})) ||
                                (rest.Take({"all"}) && rest.Take({"week", "days"}));
      if (!is_every_day || StartsWithDay(AfterOneWord(phrase))) return std::nullopt;
      phrase = rest;
      return PeriodSet(problem_.periods.size(), /*full=*/true);
    }
    if (Phrase range = rest; range.TakeRangeSign()) {
      if (const DayId end = TakeDay(range)) {
        if (end < first) return std::nullopt;
        last = end;
        rest = range;
      }
    }
    phrase = rest;
    PeriodSet found = None();
    for (const DayId day : IdRange(first, last - first + 1)) {
      for (const PeriodId period : problem_.days[day].periods) found.insert(period);
    }
    return found;
  }

  absl::Status Refuse(const std::string& why) const {
    return absl::InvalidArgumentError(absl::StrCat("unknown period ", Quoted(text_), "; ", why));
  }

  // The days that have the weekday in their names, where the phrase has it alone.
  std::vector<std::string> DaysOfALoneWeekday() const {
    std::vector<std::string> days;
    for (Phrase phrase(words_); !phrase.at_end() && days.empty();) {
      if (TakeDay(phrase)) continue;
      const int weekday = WeekdayOf(phrase.Peek());
      phrase.Skip();
      const auto is_it = [&](const std::string& word) { return WeekdayOf(word) == weekday; };
      for (const DayId day : day_names_.ids()) {
        if (weekday >= 0 && std::ranges::any_of(day_names_[day], is_it)) {
          days.push_back(problem_.days[day].name);
        }
      }
    }
    return days;
  }

  absl::Status Unknown() const {
    if (const std::vector<std::string> days = DaysOfALoneWeekday(); !days.empty()) {
      return Refuse("name each day that is meant in full, as " + Quoted(JoinList(days)));
    }
    if (slots_.lacked_bells()) {
      return Refuse("a time of day needs slots with a start and an end; give those, or name slots");
    }
    std::vector<std::string> known;
    Phrase phrase(words_);
    const DayId first = TakeDay(phrase);
    const bool has_wrong_day = first
                                   ? phrase.TakeRangeSign() || phrase.Take({"&"}) || terms_.empty()
                                   : WeekdayOf(phrase.Peek()) >= 0;
    if (first && !has_wrong_day) {
      for (const PeriodId id : problem_.days[first].periods) {
        known.push_back(problem_.periods[id].slot_name);
      }
      return Refuse("the slots of that day are " + Quoted(JoinList(known)));
    }
    for (const Day& day : problem_.days) known.push_back(day.name);
    if (has_wrong_day) return Refuse("the days, in order, are " + Quoted(JoinList(known)));
    for (const PeriodId id : problem_.periods.ids()) known.push_back(problem_.PeriodName(id));
    const std::string nearest = NearestName(text_, known);
    return Refuse(nearest.empty() ? "write periods as \"Mon\", \"Mon 1-3\" or \"Mon pm\""
                                  : absl::StrCat("did you mean ", Quoted(nearest), "?"));
  }

  const Problem& problem_;
  const std::string& text_;
  const Words words_;
  IdVector<DayId, Words> day_names_;
  SlotPhrases slots_;
  std::vector<Term> terms_;
};

}  // namespace

absl::StatusOr<PeriodSet> ReadPeriodPhrase(const Problem& problem, const std::string& text) {
  return PhraseReader(problem, text).Read();
}

}  // namespace slotmend
