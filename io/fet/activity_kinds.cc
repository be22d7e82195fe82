#include <functional>
#include <map>

#include "io/fet/kinds.h"
#include "io/fet/min_simultaneous.h"

namespace slotmend::fet {
namespace {

using Translation = std::function<void(Entry&)>;
// How a kind chooses its activities.
using Choice = Activities (*)(Entry&);

Activities ById(Entry& entry) { return entry.Listed(); }
Activities ByFilter(Entry& entry) { return entry.Matching(); }
Activities ByComponent(Entry& entry) { return entry.MatchingComponents(); }
Activities FirstAndSecond(Entry& entry) {
  return entry.Listed({"First_Activity_Id", "Second_Activity_Id"});
}

void Breaks(Entry& entry) {
  const PeriodSet periods = entry.Periods();
  if (entry.is_hard()) return entry.Close(Closure::Of::kSchool, 0, periods);
  if (!periods.empty()) entry.Add("class_period_unavailable").With("periods", periods);
}

void StartIn(Entry& entry, const Activities& activities, const PeriodSet& starts) {
  if (activities.empty()) return;
  if (starts.empty()) {
    entry.Add("class_period_unavailable")
        .For(activities)
        .With("periods", entry.school().week.AllBut(starts));
  } else {
    entry.Add("preferred_starts").For(activities).With("periods", starts);
  }
}

// It may give only a day, or only an hour.
void StartingTime(Entry& entry) {
  const Week& week = entry.school().week;
  const Activities activity = entry.Listed();
  const int day = entry.OptionalName(week.days(), {"Preferred_Day", "Day"});
  const int hour = entry.OptionalName(week.hours(), {"Preferred_Hour", "Hour"});
  PeriodSet starts = week.None();
  for (int d = 0; d < week.days().size(); ++d) {
    for (int h = 0; h < week.hours().size(); ++h) {
      if ((day < 0 || d == day) && (hour < 0 || h == hour)) starts.insert(week.At(d, h));
    }
  }
  entry.CountsOnce();
  if (!entry.is_hard() || day < 0 || hour < 0) return StartIn(entry, activity, starts);
  if (!activity.empty()) entry.Add("pinned").For(activity).With("period", starts);
}

Translation StartingTimes(Choice choose) {
  return [choose](Entry& entry) {
    const Activities activities = choose(entry);
    StartIn(entry, activities, entry.Periods());
  };
}

Translation TimeSlots(Choice choose) {
  return [choose](Entry& entry) {
    const Activities activities = choose(entry);
    const PeriodSet others = entry.school().week.AllBut(entry.Periods());
    if (activities.empty() || others.empty()) return;
    entry.Add("class_period_unavailable").For(activities).With("periods", others);
  };
}

enum class Of { kStudents, kTeachers };

Translation EdgeOfDay(const char* rule, Of whose, Choice choose) {
  return [=](Entry& entry) {
    const Activities activities = choose(entry);
    proto::Selector who;
    *(whose == Of::kTeachers ? who.add_teachers() : who.add_groups()) = "*";
    if (!activities.empty()) entry.Add(rule).For(who).WithClasses("classes", activities);
  };
}

void MinDays(Entry& entry) {
  const Activities activities = entry.Listed();
  const int least = entry.Number("MinDays");
  constexpr char kConsecutive[] = "Consecutive_If_Same_Day";
  const bool consecutive = !entry.IsBlank(kConsecutive) && entry.Flag(kConsecutive, true);
  entry.CountsOnce();
  entry.Add("days_apart").For(activities).With("least", least);
  // No three can all be back to back, so the first implies the second.
  if (!entry.is_hard() && consecutive) {
    entry.Add("together_if_same_day").For(activities).Always("consecutive if same day");
  } else if (!entry.is_hard() && activities.size() > 2) {
    entry.Add("most_on_one_day").For(activities).With("most", 2).Always("at most two a day");
  }
  if (activities.size() < 2 || least == 0) entry.CoversNothing();
}

// A rule for each two of the listed activities, perhaps with one number.
Translation Among(const char* rule, const char* parameter = nullptr, const char* field = nullptr) {
  return [=](Entry& entry) {
    const Activities activities = entry.Listed();
    Line line = entry.Add(rule);
    line.For(activities);
    if (parameter != nullptr) line.With(parameter, entry.Number(field));
    if (activities.size() < 2) entry.CoversNothing();
  };
}

Translation InSequence(const char* rule) {
  return [rule](Entry& entry) {
    const Activities two = FirstAndSecond(entry);
    if (two.size() == 2) entry.Add(rule).WithClasses("classes", two);
  };
}

void Consecutive(Entry& entry) {
  // Where no break can come between them, they are tied, and the search moves them as one.
  if (!entry.surroundings().breaks_part_a_day) return InSequence("consecutive")(entry);
  const Activities two = FirstAndSecond(entry);
  if (two.size() == 2) entry.Add("grouped").WithClasses("classes", two).WithFlag("in_order", true);
}

void ThreeGrouped(Entry& entry) {
  const Activities three =
      entry.Listed({"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"});
  if (three.size() == 3) entry.Add("grouped").WithClasses("classes", three);
}

void TwoSetsOrdered(Entry& entry) {
  const Activities later = entry.ListedIn("Second_Activities_Ids_Set");
  for (const int first : entry.ListedIn("First_Activities_Ids_Set")) {
    for (const int second : later) entry.Add("ordered").WithClasses("classes", {first, second});
  }
}

void TagsNotOverlapping(Entry& entry) {
  Activities earlier;
  for (const int tag : entry.AllNames(entry.school().tags, {"Activity_Tag"})) {
    const Activities tagged = entry.Tagged(tag);
    if (!tagged.empty() && !earlier.empty())
      entry.Add("not_during").For(tagged).WithClasses("classes", earlier);
    earlier.insert(earlier.end(), tagged.begin(), tagged.end());
  }
}

Translation InSelectedSlots(const char* rule, const char* parameter, const char* field) {
  return [=](Entry& entry) {
    const Activities activities = entry.Listed();
    const PeriodSet periods = entry.Periods();
    entry.Add(rule).For(activities).With("periods", periods).With(parameter, entry.Number(field));
    if (periods.empty() || activities.empty()) entry.CoversNothing();
  };
}

const std::map<std::string, Translation>& Translations() {
  static const auto* const kTranslations = new std::map<std::string, Translation>{
      // The rules that every problem has.
      {"BasicCompulsoryTime", [](Entry&) {}},
      {"BreakTimes", Breaks},

      {"ActivityPreferredStartingTime", StartingTime},
      {"ActivityPreferredDay", StartingTime},
      {"ActivityPreferredStartingTimes", StartingTimes(ById)},
      {"ActivitiesPreferredStartingTimes", StartingTimes(ByFilter)},
      {"SubactivitiesPreferredStartingTimes", StartingTimes(ByComponent)},
      {"ActivityPreferredTimeSlots", TimeSlots(ById)},
      {"ActivitiesPreferredTimeSlots", TimeSlots(ByFilter)},
      {"SubactivitiesPreferredTimeSlots", TimeSlots(ByComponent)},

      {"ActivityBeginsStudentsDay", EdgeOfDay("begins_the_day", Of::kStudents, ById)},
      {"ActivitiesBeginStudentsDay", EdgeOfDay("begins_the_day", Of::kStudents, ByFilter)},
      {"ActivityBeginsTeachersDay", EdgeOfDay("begins_the_day", Of::kTeachers, ById)},
      {"ActivitiesBeginTeachersDay", EdgeOfDay("begins_the_day", Of::kTeachers, ByFilter)},
      {"ActivityEndsStudentsDay", EdgeOfDay("ends_the_day", Of::kStudents, ById)},
      {"ActivitiesEndStudentsDay", EdgeOfDay("ends_the_day", Of::kStudents, ByFilter)},
      {"ActivityEndsTeachersDay", EdgeOfDay("ends_the_day", Of::kTeachers, ById)},
      {"ActivitiesEndTeachersDay", EdgeOfDay("ends_the_day", Of::kTeachers, ByFilter)},

      {"MinDaysBetweenActivities", MinDays},
      {"MaxDaysBetweenActivities", Among("days_apart", "most", "MaxDays")},
      {"MinGapsBetweenActivities", Among("periods_apart", "least", "MinGaps")},
      {"ActivitiesSameStartingTime", Among("same_time")},
      {"ActivitiesSameStartingDay", Among("same_day")},
      {"ActivitiesSameStartingHour", Among("same_time_of_day")},
      {"ActivitiesNotOverlapping", Among("not_same_time")},
      {"ActivityTagsNotOverlapping", TagsNotOverlapping},

      {"TwoActivitiesConsecutive", Consecutive},
      {"TwoActivitiesGrouped", InSequence("grouped")},
      {"ThreeActivitiesGrouped", ThreeGrouped},
      {"TwoActivitiesOrdered", InSequence("ordered")},
      {"TwoActivitiesOrderedIfSameDay", InSequence("ordered_if_same_day")},
      {"TwoSetsOfActivitiesOrdered", TwoSetsOrdered},

      {"ActivitiesOccupyMaxTimeSlotsFromSelection",
       InSelectedSlots("periods_used", "most", "Max_Number_of_Occupied_Time_Slots")},
      {"ActivitiesOccupyMinTimeSlotsFromSelection",
       InSelectedSlots("periods_used", "least", "Min_Number_of_Occupied_Time_Slots")},
      {"ActivitiesMaxSimultaneousInSelectedTimeSlots",
       InSelectedSlots("lectures_at_once", "most", "Max_Number_of_Simultaneous_Activities")},
      {"ActivitiesMinSimultaneousInSelectedTimeSlots", MinSimultaneous},
  };
  return *kTranslations;
}

}  // namespace

bool TranslateForActivities(Entry& entry) {
  const auto translation = Translations().find(entry.kind());
  if (translation == Translations().end()) return false;
  translation->second(entry);
  return true;
}

}  // namespace slotmend::fet
