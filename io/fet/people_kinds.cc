#include <algorithm>
#include <map>

#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "io/fet/kinds.h"

namespace slotmend::fet {
namespace {

// Whom a constraint is about.
struct People {
  bool teachers = false;
  int number = -1;       // Of the teacher or set, unless it is about all.
  bool has_tag = false;  // Only lessons with one tag count.
  proto::Selector who;
};

using PeopleTranslation = void (*)(Entry& entry, const People& people);

void NotAvailable(Entry& entry, const People& people) {
  const PeriodSet periods = entry.Periods();
  if (entry.is_hard() && people.number >= 0) {
    entry.Close(people.teachers ? Closure::Of::kTeacher : Closure::Of::kStudents, people.number,
                periods);
  } else if (!periods.empty()) {
    entry.Add("unavailable").For(people.who).With("periods", periods);
  }
}

void MaxGapsPerWeek(Entry& entry, const People& people) {
  const int most = entry.Number("Max_Gaps");
  // With none allowed they count the same, and a day is quicker to cost.
  entry.Add(most == 0 ? "gaps_a_day" : "gaps_a_week").For(people.who).With("most", most);
}

// As a wish, it costs the same however far it is missed.
void MostHours(Entry& entry, const People& people, const char* rule, const char* field) {
  entry.Add(rule)
      .For(people.who)
      .With("most", entry.Number(field))
      .WithFlag("count_once", !entry.is_hard());
}

void MinHoursDaily(Entry& entry, const People& people) {
  const int least = entry.Number("Minimum_Hours_Daily");
  if (least > 1) entry.Add("lessons_a_day").For(people.who).With("least", least);
  if (entry.Flag("Allow_Empty_Days", people.teachers || people.has_tag) || least == 0) return;
  entry.Add("least_working_days").For(people.who).With("least", entry.school().week.days().size());
}

void MaxSpanPerDay(Entry& entry, const People& people) {
  const int most = entry.Number("Max_Span");
  const bool exception = entry.Flag("Allow_One_Day_Exception_of_Plus_One", false);
  entry.Add("longest_day").For(people.who).With("most", most + (exception ? 1 : 0));
  if (exception)
    entry.Add("most_long_days").For(people.who).With("longer_than", most).With("most", 1);
}

void EarlyBeginnings(Entry& entry, const People& people) {
  const int late_days = entry.Number("Max_Beginnings_At_Second_Hour");
  entry.Add("starts_early").For(people.who).With("most", late_days == 0 ? 0 : 1);
  if (late_days > 0 && late_days < entry.school().week.days().size())
    entry.Add("most_late_starts").For(people.who).With("most", late_days);
}

void IntervalMaxDays(Entry& entry, const People& people) {
  const Week& week = entry.school().week;
  const int first = entry.Name(week.hours(), {"Interval_Start_Hour"});
  const int end = entry.OptionalName(week.hours(), {"Interval_End_Hour"});
  const int most = entry.Number("Max_Days_Per_Week");
  PeriodSet periods = week.None();
  for (int hour = std::max(0, first); hour < (end < 0 ? week.hours().size() : end); ++hour) {
    for (int day = 0; day < week.days().size(); ++day) periods.insert(week.At(day, hour));
  }
  if (periods.empty()) return;
  entry.Add("most_days_in_periods").For(people.who).With("periods", periods).With("most", most);
}

void MinRestingHours(Entry& entry, const People& people) {
  entry.Add("rest_between_days")
      .For(people.who)
      .With("least", entry.Number("Minimum_Resting_Hours"))
      .WithFlag("wraps", entry.Flag("Circular", true));
}

void GapsBetweenTags(Entry& entry, const People& people, Spellings first, Spellings second) {
  const Activities tiring = entry.Tagged(entry.Name(entry.school().tags, first));
  const Activities waiting = entry.Tagged(entry.Name(entry.school().tags, second));
  const int least = entry.Number("MinGaps");
  if (tiring.empty() || waiting.empty()) return;
  entry.Add("rest_after")
      .For(people.who)
      .WithClasses("classes", tiring)
      .WithClasses("before", waiting)
      .With("least", least);
}

// A home room is for the activities that have just this teacher, or just this very set.
void HomeRooms(Entry& entry, const People& people) {
  const School& school = entry.school();
  Activities own;
  for (int i = 0; i < std::ssize(school.activities); ++i) {
    const Activity& activity = school.activities[i];
    if ((people.teachers ? activity.teachers : activity.student_sets) == std::vector{people.number})
      own.push_back(i);
  }
  entry.Wish(own, entry.AllNames(school.rooms, {"Room", "Preferred_Room"}), /*is_home=*/true);
  if (!entry.is_hard() && !own.empty())
    entry.Add("avoid_rooms").For(own).With("rooms", JoinList({school.no_room}));
}

void RoomNotAvailable(Entry& entry, const People& people) {
  const int room = entry.Name(entry.school().rooms, {"Room"});
  const PeriodSet periods = entry.Periods();
  if (room < 0 || periods.empty()) return;
  entry.Add("room_off_limits")
      .For(people.who)
      .With("rooms", JoinList({entry.school().rooms[room]}))
      .With("periods", periods);
}

const std::map<std::string, PeopleTranslation>& PeopleTranslations() {
  static const auto* const kTranslations = new std::map<std::string, PeopleTranslation>{
      {"NotAvailableTimes", NotAvailable},
      {"MaxGapsPerWeek", MaxGapsPerWeek},
      {"MaxHoursDaily",
       [](Entry& entry, const People& people) {
         MostHours(entry, people, "lessons_a_day", "Maximum_Hours_Daily");
       }},
      {"MaxHoursContinuously",
       [](Entry& entry, const People& people) {
         MostHours(entry, people, "most_in_a_row", "Maximum_Hours_Continuously");
       }},
      {"MinHoursDaily", MinHoursDaily},
      {"MaxSpanPerDay", MaxSpanPerDay},
      {"EarlyMaxBeginningsAtSecondHour", EarlyBeginnings},
      {"IntervalMaxDaysPerWeek", IntervalMaxDays},
      {"MinRestingHours", MinRestingHours},
      {"MinGapsBetweenOrderedPairOfActivityTags",
       [](Entry& entry, const People& people) {
         GapsBetweenTags(entry, people, {"First_Activity_Tag"}, {"Second_Activity_Tag"});
       }},
      {"MinGapsBetweenActivityTag",
       [](Entry& entry, const People& people) {
         GapsBetweenTags(entry, people, {"Activity_Tag"}, {"Activity_Tag"});
       }},
      {"HomeRoom", HomeRooms},
      {"HomeRooms", HomeRooms},
      {"RoomNotAvailableTimes", RoomNotAvailable},
  };
  return *kTranslations;
}

// The kinds that are one rule with one number.
struct Limit {
  enum class Between { kNothing, kBuildings, kRooms };

  const char* kind;
  const char* field;
  const char* rule;
  const char* parameter;
  Between moves = Between::kNothing;
};

constexpr Limit::Between kBuildings = Limit::Between::kBuildings;
constexpr Limit::Between kRooms = Limit::Between::kRooms;
constexpr Limit kLimits[] = {
    {"MaxDaysPerWeek", "Max_Days_Per_Week", "most_working_days", "most"},
    {"MinDaysPerWeek", "Minimum_Days_Per_Week", "least_working_days", "least"},
    {"MaxGapsPerDay", "Max_Gaps", "gaps_a_day", "most"},
    {"MaxBuildingChangesPerDay", "Max_Building_Changes_Per_Day", "moves_a_day", "most", kBuildings},
    {"MaxBuildingChangesPerWeek", "Max_Building_Changes_Per_Week", "moves_a_week", "most",
     kBuildings},
    {"MinGapsBetweenBuildingChanges", "Min_Gaps_Between_Building_Changes", "time_to_move", "least",
     kBuildings},
    {"MaxRoomChangesPerDay", "Max_Room_Changes_Per_Day", "moves_a_day", "most", kRooms},
    {"MaxRoomChangesPerWeek", "Max_Room_Changes_Per_Week", "moves_a_week", "most", kRooms},
    {"MinGapsBetweenRoomChanges", "Min_Gaps_Between_Room_Changes", "time_to_move", "least", kRooms},
};

void TranslateLimit(const Limit& limit, Entry& entry, const People& people) {
  Line line = entry.Add(limit.rule);
  line.For(people.who).With(limit.parameter, entry.Number(limit.field));
  if (limit.moves == Limit::Between::kNothing) return;
  line.ExceptRoom(entry.school().no_room).WithFlag("between_rooms", limit.moves == kRooms);
  if (limit.moves == kRooms) return;
  for (const std::string& room : entry.surroundings().unsited_rooms) line.ExceptRoom(room);
}

}  // namespace

bool TranslateForPeople(Entry& entry) {
  // A kind's name is whom it is about, perhaps "ActivityTag", and then the idea.
  absl::string_view idea = entry.kind();
  People people;
  people.teachers = absl::ConsumePrefix(&idea, "Teacher");
  if (!people.teachers && !absl::ConsumePrefix(&idea, "Students")) return false;
  const bool about_one =
      people.teachers ? !absl::ConsumePrefix(&idea, "s") : absl::ConsumePrefix(&idea, "Set");
  people.has_tag = absl::ConsumePrefix(&idea, "ActivityTag");
  const Limit* limit =
      std::ranges::find_if(kLimits, [&](const Limit& each) { return idea == each.kind; });
  const auto translation = PeopleTranslations().find(std::string(idea));
  if (limit == std::end(kLimits) && translation == PeopleTranslations().end()) return false;

  const School& school = entry.school();
  const Names& names = people.teachers ? school.teachers : school.set_names;
  if (about_one) {
    const auto find = absl::StartsWith(idea, "HomeRoom") ? &Entry::NameOrNothing : &Entry::Name;
    people.number = people.teachers ? (entry.*find)(names, {"Teacher_Name", "Teacher"})
                                    : (entry.*find)(names, {"Students", "Students_Name"});
  }
  *(people.teachers ? people.who.add_teachers() : people.who.add_groups()) =
      people.number < 0 ? "*" : names[people.number];
  const int tag =
      people.has_tag ? entry.Name(school.tags, {"Activity_Tag_Name", "Activity_Tag"}) : -1;
  if (tag >= 0) people.who.add_tags(school.tags[tag]);

  if (limit != std::end(kLimits)) {
    TranslateLimit(*limit, entry, people);
  } else {
    translation->second(entry, people);
  }
  if (people.has_tag && entry.Tagged(tag).empty()) entry.CoversNothing();
  return true;
}

}  // namespace slotmend::fet
