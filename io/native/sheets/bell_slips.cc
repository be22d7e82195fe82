#include "io/native/sheets/bell_slips.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "io/native/calendar/dates.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

struct Bells {
  const Period* period;
  int start;
  int end;

  std::string Text() const {
    return Quoted(period->slot_name) + absl::StrCat(" (", TimeText(start), "-", TimeText(end), ")");
  }
};

std::string SlipBetween(const Bells& earlier, const Bells& later, bool has_long_lectures) {
  constexpr int kLongPause = 30;
  if (later.end <= earlier.start) {
    return absl::StrCat("slot ", later.Text(), " stands after ", earlier.Text(),
                        "; list slots in the order of the day, with afternoon times as 13:30");
  }
  if (later.start < earlier.end) {
    return absl::StrCat("slots ", earlier.Text(), " and ", later.Text(),
                        " overlap, so one person or room may be booked for both; cut the day into "
                        "slots that do not overlap");
  }
  if (has_long_lectures && later.period->slot == earlier.period->slot + 1 &&
      later.start - earlier.end >= kLongPause) {
    return absl::StrCat("a double may span the pause between slots ", earlier.Text(), " and ",
                        later.Text(), "; add a row for it, with yes under \"break\"");
  }
  return "";
}

}  // namespace

bool SoundsLikeABreak(const std::string& slot_name) {
  const Words words = SplitWords(slot_name);
  const auto is_pause = [](const std::string& word) {
    return IsOneOf(word,
                   {"break",  "breaktime",    "lunch",    "lunchtime", "lunchbreak", "recess",
                    "dinner", "interval",     "tea",      "snack",     "playtime",   "changeover",
                    "reg",    "registration", "assembly", "tutor",     "form",       "homeroom",
                    "pause",  "mittagspause", "recreo",   "pauze"});
  };
  const auto is_beside = [](const std::string& word) {
    return IsOneOf(word, {"before", "after", "pre", "post"});
  };
  return std::ranges::any_of(words, is_pause) && std::ranges::none_of(words, is_beside);
}

void FindBellSlips(const proto::Problem& source, const Problem& problem, Mistakes& slips) {
  const bool has_long_lectures =
      std::ranges::any_of(problem.lectures, [](const Lecture& one) { return one.length > 1; });
  for (const DayId day : problem.days.ids()) {
    const bool has_own_slots = !source.days(day.value()).slots().empty();
    std::vector<Bells> earlier;
    for (const PeriodId id : problem.days[day].periods) {
      const Period& period = problem.periods[id];
      const Bells bells{&period, ParseTime(period.start).value_or(-1),
                        ParseTime(period.end).value_or(-1)};
      if (period.is_break || bells.start < 0 || bells.end < 0) continue;
      std::string slip;
      if (bells.end <= bells.start) {
        slip = absl::StrCat("slot ", bells.Text(),
                            " does not end after it starts; write an afternoon time as 13:30");
      } else {
        for (auto other = earlier.rbegin(); other != earlier.rend() && slip.empty(); ++other) {
          slip = SlipBetween(*other, bells, has_long_lectures);
          // Only its neighbour tells that a slot is out of order.
          if (other != earlier.rbegin() && bells.end <= other->start) slip.clear();
        }
        earlier.push_back(bells);
      }
      if (slip.empty()) continue;
      slips.Add(
          Indexed(has_own_slots ? Indexed("days", day.value()) + ".slots" : "slots", period.slot),
          slip);
    }
  }
}

}  // namespace slotmend
