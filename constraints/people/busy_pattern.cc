// For each person and day, max(0, the places where the day matches the pattern - most).
#include "engine/rule/agenda_constraint.h"
#include "model/limits.h"

namespace slotmend {
namespace {

struct Pattern {
  SlotMask busy = 0;
  SlotMask free = 0;
  int length = 0;
  bool starts_day = false;
  bool ends_day = false;
};

Pattern ReadPattern(RuleSetup& setup) {
  const std::string given = setup.Text(
      "pattern",
      "Periods in a row: x is busy, . is free, ? is either; ^ is the day's start and $ its end",
      "x.x");
  Pattern pattern{.starts_day = given.starts_with('^'), .ends_day = given.ends_with('$')};
  const std::string slots =
      given.substr(pattern.starts_day, given.size() - pattern.starts_day - pattern.ends_day);
  if (slots.empty() || slots.size() > kMaxSlotsPerDay ||
      slots.find_first_not_of("xX.?") != std::string::npos) {
    setup.Reject(
        "pattern",
        "a pattern is 1 to " + std::to_string(kMaxSlotsPerDay) +
            " of x (busy), . (free) and ? (either), with ^ first or $ last if wanted, not " +
            Quoted(given));
    return pattern;
  }
  for (const char slot : slots) {
    if (slot != '?') (slot == '.' ? pattern.free : pattern.busy) |= SlotRun(pattern.length, 1);
    ++pattern.length;
  }
  return pattern;
}

class BusyPattern final : public DayConstraint {
 public:
  explicit BusyPattern(RuleSetup& setup)
      : DayConstraint(setup),
        pattern_(ReadPattern(setup)),
        most_(setup.IntegerOr(0, "most", "How often a day may match")) {}

  int DayViolations(const DayAgenda& day) const override {
    const int last = day.slots - pattern_.length;
    int matches = 0;
    for (int at = 0; at <= last; ++at) {
      matches += (at == 0 || !pattern_.starts_day) && (at == last || !pattern_.ends_day) &&
                 (day.busy >> at & (pattern_.busy | pattern_.free)) == pattern_.busy;
    }
    return std::max(0, matches - most_);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    const int last = static_cast<int>(busy.size()) - pattern_.length;
    Sum matches;
    for (int at = 0; at <= last; ++at) {
      if ((at != 0 && pattern_.starts_day) || (at != last && pattern_.ends_day)) continue;
      Literals match;
      for (int i = 0; i < pattern_.length; ++i) {
        if ((pattern_.busy >> i & 1) != 0) match.push_back(busy[at + i]);
        if ((pattern_.free >> i & 1) != 0) match.push_back(~busy[at + i]);
      }
      matches.push_back({encoder.AllOf(match)});
    }
    encoder.CountExcess(matches, most_);
  }

 private:
  const Pattern pattern_;
  const int most_;
};

const bool kRegistered = RegisterRule<BusyPattern>({
    .name = "busy_pattern",
    .summary = "The day of a teacher or group avoids a pattern of busy and free periods.",
    .counts = "times that the pattern occurs",
    .strategies = {"class_to_available_period", "compact_curricula"},
    .notes = {{.says = "<has|have> the pattern [pattern] at most [most time] a day",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kLessons}},
});

}  // namespace
}  // namespace slotmend
