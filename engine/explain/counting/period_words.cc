#include "engine/explain/counting/period_words.h"

#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/periods.h"

namespace slotmend {

std::string WordPeriods(const Problem& problem, const PeriodSet& periods) {
  std::vector<std::string> parts;
  std::set<SlotMask> masks;
  int whole_days = 0;
  for (const DayId id : problem.days.ids()) {
    const Day& day = problem.days[id];
    PeriodSet own(problem.periods.size());
    for (const PeriodId period : day.periods) {
      if (periods.contains(period)) own.insert(period);
    }
    masks.insert(SlotsOn(problem, own, id));
    whole_days = own.size() == day.periods.size() ? whole_days + 1 : 0;
    if (whole_days >= 3) {
      parts.resize(parts.size() - (whole_days == 3 ? 2 : 1));
      parts.push_back(absl::StrCat(problem.days[id - (whole_days - 1)].name, " to ", day.name));
    } else if (!own.empty()) {
      parts.push_back(DescribePeriods(problem, own));
    }
  }
  if (masks.size() == 1 && parts.size() > 2) return parts[0] + " and the same on all other days";
  return absl::StrJoin(parts, ", ");
}

}  // namespace slotmend
