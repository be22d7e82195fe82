#include "io/native/sheets/week_sheets.h"

#include <algorithm>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/bell_slips.h"
#include "io/native/sheets/cells.h"
#include "model/compile_problem.h"
#include "model/limits.h"
#include "model/periods.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

using SlotList = google::protobuf::RepeatedPtrField<proto::Slot>;

// "1:20" after "12:20" is in the afternoon. "01:20" and "1:20 am" say otherwise.
std::string InOrder(const std::string& time, const std::string& cell, int& latest) {
  constexpr int kHalfADay = 12 * 60;
  int minutes = ParseTime(time).value_or(-1);
  if (minutes < 0 || IsVerbatim(cell)) return time;
  if (minutes < latest && minutes < 7 * 60 && !cell.starts_with('0') &&
      cell.find_first_of("aA") == cell.npos) {
    minutes += kHalfADay;
  }
  latest = minutes;
  return TimeText(minutes);
}

// Unless the bells say otherwise.
bool PeriodsAreHours(const Problem& week) {
  return std::ranges::all_of(week.periods, [](const Period& period) {
    const absl::StatusOr<int> start = ParseTime(period.start);
    const absl::StatusOr<int> end = ParseTime(period.end);
    return period.is_break || SoundsLikeABreak(period.slot_name) || !start.ok() || !end.ok() ||
           *end - *start == 60;
  });
}

class WeekReader {
 public:
  explicit WeekReader(SheetFolder& folder) : folder_(folder), problem_(folder.problem) {}

  void Read() && {
    if (folder_.Has(Sheet::kDays))
      folder_.reading.sources.Add("days", folder_.Path(Sheet::kDays), 1);
    folder_.ForEachRow(Sheet::kDays, [&](SheetReader& row) { ReadDay(row); });
    NameDaysByTheirWeeks();
    for (const proto::Day& day : problem_.days()) NoteDay(day.name());
    folder_.ForEachRow(Sheet::kSlots, [&](SheetReader& row) { ReadSlot(row); });
    CheckCountsThatForgetBreaks();
    EndDaysAtTheirLastSlots();
    Mistakes mistakes;
    folder_.week = CompileProblem(problem_, mistakes);
    if (!mistakes.empty()) folder_.week.reset();
    folder_.known.days = problem_.days_size();
    folder_.known.several_weeks = SpansSeveralWeeks();
    folder_.known.periods_are_hours = folder_.week && PeriodsAreHours(*folder_.week);
  }

 private:
  struct LastSlot {
    int day;
    std::string name;
    int line;
  };

  DayId NoteDay(const std::string& name) {
    days_.day_names.Add(name);
    return days_.days.Add({.name = name, .periods = {}});
  }

  bool RoomForADay(SheetReader& row) {
    if (problem_.days_size() < kMaxDays) return true;
    row.Fail(absl::StrCat("there are more days than the limit of ", kMaxDays));
    folder_.reading.stopped = true;
    return false;
  }

  void ReadDay(SheetReader& row) {
    if (!RoomForADay(row)) return;
    AddFromRow(row, "days", *problem_.mutable_days());
    // A merged cell leaves the week in its first row only.
    const std::string week = CellText(WithoutZeroDecimals(row.Cell("week")));
    weeks_.push_back(week.empty() && !weeks_.empty() ? weeks_.back() : week);
    if (row.Cell("last slot").empty()) return;
    if (!row.Cell("slots").empty()) row.Fail("give either the number of slots or the last slot");
    last_slots_.push_back({problem_.days_size() - 1,
                           CellText(WithoutZeroDecimals(row.Cell("last slot"))), row.line()});
  }

  // Only where the days need it to differ. "Mon 1" would be taken for a period.
  void NameDaysByTheirWeeks() {
    std::set<std::string> names;
    for (const proto::Day& day : problem_.days()) names.insert(day.name());
    if (std::ssize(names) == problem_.days_size()) return;
    for (int i = 0; i < problem_.days_size(); ++i) {
      if (weeks_[i].empty()) continue;
      absl::StrAppend(problem_.mutable_days(i)->mutable_name(),
                      IsNumber(weeks_[i]) ? " week " : " ", weeks_[i]);
    }
  }

  bool SpansSeveralWeeks() const {
    std::set<int> weekdays;
    for (const proto::Day& day : problem_.days()) {
      const Words words = SplitWords(day.name());
      const auto weekday =
          std::ranges::find_if(words, [](const std::string& word) { return WeekdayOf(word) >= 0; });
      if (weekday != words.end() && !weekdays.insert(WeekdayOf(*weekday)).second) return true;
    }
    return problem_.days_size() > 7;
  }

  void ReadSlot(SheetReader& row) {
    const std::string name = CellText(row.Cell("day"));
    if (name.empty()) return AddSlot(row, "slots", *problem_.mutable_slots());
    DayId day = FindDay(days_, name);
    if (!day && folder_.Has(Sheet::kDays)) return row.Fail(days_.day_names.Unknown(name));
    if (!day) {
      if (!RoomForADay(row)) return;
      if (name.find_first_of(",&") != name.npos || NamesARangeOfDays(name)) {
        folder_.slips.Add(Indexed("days", problem_.days_size()),
                          absl::StrCat(Quoted(name),
                                       " is read as one day; list the days in days.csv, "
                                       "and leave \"day\" empty for the usual one"));
      }
      day = NoteDay(name);
      row.Source(Indexed("days", day.value()));
      problem_.add_days()->set_name(name);
    }
    AddSlot(row, Indexed("days", day.value()) + ".slots",
            *problem_.mutable_days(day.value())->mutable_slots());
  }

  static bool NamesARangeOfDays(const std::string& name) {
    const Words words = SplitWords(name);
    return words.size() == 3 && WeekdayOf(words[0]) >= 0 && WeekdayOf(words[2]) >= 0;
  }

  void AddSlot(SheetReader& row, const std::string& path, SlotList& slots) {
    proto::Slot& slot = AddFromRow(row, path, slots);
    ReadBells(row, slot, latest_[path]);
    if (!row.Cell("break").empty() || row.SaysNone("break")) return;
    const std::string& type = row.Cell("type");
    if (row.ColumnOf("break") == nullptr && !type.empty()) {
      if (IsOneOf(absl::AsciiStrToLower(type), {"lesson", "teaching", "period", "class"})) return;
      slot.set_is_break(SoundsLikeABreak(type));
      if (!slot.is_break()) row.Ignore("type", "mark the breaks with yes under \"break\"");
    }
    if (!slot.is_break() && SoundsLikeABreak(slot.name())) {
      folder_.doubtful_breaks.emplace_back(Indexed(path, slots.size() - 1), slot.name());
    }
  }

  static void ReadBells(SheetReader& row, proto::Slot& slot, int& latest) {
    std::string start = row.Cell("start");
    std::string end = row.Cell("end");
    if (!row.Cell("time").empty() && start.empty() && end.empty()) {
      const std::pair<std::string, std::string> ends = absl::StrSplit(
          absl::StrReplaceAll(row.Cell("time"), {{"\u2013", "-"}, {"\u2014", "-"}, {" to ", "-"}}),
          absl::MaxSplits('-', 1));
      start = std::string(absl::StripAsciiWhitespace(ends.first));
      end = std::string(absl::StripAsciiWhitespace(ends.second));
      if (!ParseTime(start).ok() || (!end.empty() && !ParseTime(end).ok())) {
        return row.Ignore("time", "write bell times as 08:30 under \"start\" and \"end\"");
      }
      slot.set_start(start);
      slot.set_end(end);
    }
    slot.set_start(InOrder(slot.start(), start, latest));
    slot.set_end(InOrder(slot.end(), end, latest));
    if (row.Cell("duration").empty() || !slot.end().empty()) return;
    const int minutes = ParseWholeNumber(row.Cell("duration")).value_or(0);
    const int begin = ParseTime(slot.start()).value_or(-1);
    if (begin < 0 || minutes < 5 || minutes > 24 * 60 - begin) {
      return row.Ignore("duration", "write bell times as 08:30 under \"start\" and \"end\"");
    }
    slot.set_end(TimeText(begin + minutes));
  }

  // "Mon, 5" beside five lessons and two breaks ends the day after its fourth lesson.
  void CheckCountsThatForgetBreaks() {
    const SlotList& slots = problem_.slots();
    const auto lessons = std::ranges::count(slots, false, &proto::Slot::is_break);
    const auto& days = problem_.days();
    const bool none_is_longer = std::ranges::all_of(days, [&](const proto::Day& day) {
      return day.slot_count() > 0 && day.slot_count() <= lessons;
    });
    const auto full = std::ranges::find(days, lessons, &proto::Day::slot_count);
    if (!none_is_longer || full == days.end() || !full->slots().empty()) return;
    const auto taught = std::count_if(slots.begin(), slots.begin() + lessons,
                                      [](const proto::Slot& slot) { return !slot.is_break(); });
    if (taught == lessons) return;
    folder_.slips.Add(Indexed("days", static_cast<int>(full - days.begin())),
                      absl::StrCat("a day's slots include its breaks, so ", Quoted(full->name()),
                                   " has only ", taught,
                                   " for lessons; leave the number out for a "
                                   "full day, or name its end under \"last slot\""));
  }

  void EndDaysAtTheirLastSlots() {
    for (const LastSlot& last : last_slots_) {
      proto::Day& day = *problem_.mutable_days(last.day);
      const SlotList& slots = day.slots().empty() ? problem_.slots() : day.slots();
      std::vector<std::string> names;
      for (int i = 0; i < (slots.empty() ? kMaxSlotsPerDay : slots.size()); ++i) {
        const bool named = !slots.empty() && !slots[i].name().empty();
        names.push_back(named ? slots[i].name() : absl::StrCat(i + 1));
        if (absl::EqualsIgnoreCase(names.back(), last.name)) day.set_slot_count(i + 1);
      }
      if (day.slot_count() == 0) day.set_slot_count(SlotsUpTo(last.name, slots));
      if (day.slot_count() == 0) {
        folder_.reading.Fail(folder_.Path(Sheet::kDays), last.line,
                             UnknownName("slot", last.name, names));
      }
    }
  }

  // Up to the one slot that a phrase such as "P4" means; 0 if it means none, or several.
  static int SlotsUpTo(const std::string& phrase, const SlotList& slots) {
    proto::Problem one_day;
    one_day.add_days()->set_slot_count(slots.empty() ? kMaxSlotsPerDay : 0);
    *one_day.mutable_slots() = slots;
    Mistakes ignored;
    const std::optional<Problem> day = CompileProblem(one_day, ignored);
    // A time would be that of the slot that it begins.
    if (!day || phrase.find_first_of(":.") != phrase.npos) return 0;
    const absl::StatusOr<PeriodSet> periods = ParsePeriods(*day, phrase);
    return periods.ok() && periods->size() == 1 ? periods->ids()[0].value() + 1 : 0;
  }

  SheetFolder& folder_;
  proto::Problem& problem_;
  Problem days_;  // Only to find them by name.
  std::vector<std::string> weeks_;
  std::vector<LastSlot> last_slots_;
  std::map<std::string, int> latest_;  // The last bell time in each list of slots.
};

}  // namespace

void ReadWeek(SheetFolder& folder) { WeekReader(folder).Read(); }

}  // namespace slotmend
