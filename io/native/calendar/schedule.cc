#include "io/native/calendar/schedule.h"

#include <algorithm>
#include <map>
#include <optional>

#include "absl/strings/str_cat.h"
#include "io/native/calendar/dates.h"
#include "model/periods.h"

namespace slotmend {
namespace {

constexpr int kMaxTermDays = 1000;

// The days of term that are no holiday.
std::vector<absl::CivilDay> SchoolDays(const proto::Term& term, Mistakes& mistakes) {
  if (term.first_day().empty() || term.last_day().empty()) {
    mistakes.Add("term", "a calendar needs the first and the last day of the term");
    return {};
  }
  const auto noted = [&](const std::string& path, const auto& parsed) {
    if (!parsed.ok()) mistakes.Add(path, std::string(parsed.status().message()));
    return parsed;
  };
  const auto first = noted("term.first_day", ParseDate(term.first_day()));
  const auto last = noted("term.last_day", ParseDate(term.last_day()));
  std::vector<absl::CivilDay> days;
  if (first.ok() && last.ok()) {
    if (*last < *first || *last - *first > kMaxTermDays) {
      mistakes.Add("term.last_day", absl::StrCat("the term must end after it begins, and within ",
                                                 kMaxTermDays, " days"));
    } else {
      for (absl::CivilDay day = *first; day <= *last; ++day) days.push_back(day);
    }
  }
  for (int i = 0; i < term.holidays_size(); ++i) {
    const auto off = noted(Indexed("term.holidays", i), ParseDateRange(term.holidays(i)));
    if (!off.ok()) continue;
    std::erase_if(days, [&](absl::CivilDay day) { return off->first <= day && day <= off->last; });
  }
  return days;
}

std::map<DayId, absl::Weekday> Weekdays(const Problem& problem) {
  std::map<DayId, absl::Weekday> weekdays;
  int index = 0;
  for (const char* name : {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}) {
    weekdays[FindDay(problem, name)] = static_cast<absl::Weekday>(index++);
  }
  return weekdays;
}

void AddDates(const proto::Term& term, const Problem& problem, Schedule& schedule,
              Mistakes& mistakes) {
  const std::map<DayId, absl::Weekday> weekdays = Weekdays(problem);
  std::optional<std::vector<absl::CivilDay>> school_days;
  for (const DayId day : problem.days.ids()) {
    const std::string& name = problem.days[day].name;
    std::vector<absl::CivilDay> dates;
    if (const auto weekday = weekdays.find(day); weekday != weekdays.end()) {
      if (!school_days) school_days = SchoolDays(term, mistakes);
      for (const absl::CivilDay date : *school_days) {
        if (absl::GetWeekday(date) == weekday->second) dates.push_back(date);
      }
    } else if (const absl::StatusOr<absl::CivilDay> date = ParseDate(name); date.ok()) {
      dates.push_back(*date);
    } else {
      mistakes.Add(Indexed("days", day.value()),
                   absl::StrCat("a calendar needs day ", Quoted(name),
                                " to be a weekday, as \"Mon\", or a date, as \"2027-06-07\""));
    }
    schedule.dates.Add(std::move(dates));
  }
}

void AddBells(const proto::Problem& source, const Problem& problem, DayId day, Schedule& schedule,
              Mistakes& mistakes) {
  const std::string day_path = Indexed("days", day.value());
  const bool has_own_slots = !source.days(day.value()).slots().empty();
  int earliest = 0;
  for (const PeriodId id : problem.days[day].periods) {
    const Period& period = problem.periods[id];
    Schedule::Bells& bells = schedule.bells[id];
    const std::string path = Indexed(has_own_slots ? day_path + ".slots" : "slots", period.slot);
    if (period.start.empty() || period.end.empty()) {
      if (!has_own_slots && source.slots().empty()) {
        mistakes.Add("slots", "a calendar needs slots with start and end times");
      } else if (!period.is_break) {
        mistakes.Add(path,
                     "a calendar needs the start and end of slot " + Quoted(period.slot_name));
      }
      continue;
    }
    const absl::StatusOr<int> start = ParseTime(period.start);
    const absl::StatusOr<int> end = ParseTime(period.end);
    if (!start.ok() || !end.ok()) {
      mistakes.Add(path, std::string((start.ok() ? end : start).status().message()));
    } else if (*end <= *start || *start < earliest) {
      mistakes.Add(path, absl::StrCat("time runs backwards in slot ", Quoted(period.slot_name),
                                      "; write an afternoon time as 13:30 or 1:30 pm"));
    } else {
      bells = {*start, *end};
      earliest = *start;
    }
  }
}

}  // namespace

absl::StatusOr<Schedule> MakeSchedule(const ProblemFile& file, const Problem& problem) {
  Schedule schedule{.dates = {}, .bells = decltype(Schedule::bells)(problem.periods.size())};
  Mistakes mistakes;
  AddDates(file.problem.term(), problem, schedule, mistakes);
  for (const DayId day : problem.days.ids())
    AddBells(file.problem, problem, day, schedule, mistakes);
  if (mistakes.empty() &&
      std::ranges::all_of(schedule.dates, [](const auto& dates) { return dates.empty(); })) {
    const proto::Term& term = file.problem.term();
    mistakes.Add(
        "term",
        absl::StrCat("a calendar would be empty: from ", term.first_day(), " to ", term.last_day(),
                     term.holidays().empty() ? " there is no day of the timetable"
                                             : " every day of the timetable is a holiday"));
  }
  if (problem.lectures.empty()) mistakes.Add("", "a calendar would be empty: there are no lessons");
  if (!mistakes.empty()) return file.sources.ToStatus(mistakes);
  return schedule;
}

}  // namespace slotmend
