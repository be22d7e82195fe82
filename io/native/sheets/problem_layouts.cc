#include "io/native/sheets/problem_layouts.h"

namespace slotmend {
namespace {

using enum CellKind;
using Strings = std::vector<std::string>;

Column Rare(Column column) {
  column.rare = true;
  return column;
}

// One that Slotmend reads but never writes.
Column Loose(std::string header, CellKind kind, Strings loose_headers = {}) {
  return {.header = std::move(header),
          .kind = kind,
          .loose_headers = std::move(loose_headers),
          .rare = true,
          .loose = true};
}

Strings Joined(Strings first, const Strings& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Column Tags(Strings loose_headers = {}) {
  return {"tags", "tags", kLabels, {}, std::move(loose_headers)};
}

Column Code(const Strings& kinds) {
  Strings headers = {"initials", "abbreviation", "abbr", "abbrev", "short", "short code", "id"};
  for (const std::string& kind : kinds) {
    for (const char* ending : {"", " code", " id", " no", " number", " initials"}) {
      headers.push_back(kind + ending);
    }
  }
  return Rare({"code", "code", kPlain, {}, headers});
}

Column HomeRoom() {
  return {"home room",
          "home_room",
          kRooms,
          {"room"},
          {"form room", "base room", "base", "classroom", "own room", "tutor room", "usual room"}};
}

Strings TimesOff() {
  return {"not available",
          "unavailability",
          "days off",
          "time off",
          "off",
          "periods off",
          "away",
          "absent",
          "not working",
          "non-working days",
          "not in",
          "cannot teach",
          "can't teach",
          "blocked",
          "unavailable days",
          "unavailable times",
          "unavailable periods",
          "days unavailable",
          "days not available",
          "times not available",
          "not available on"};
}

Column Unavailable() {
  return {"unavailable", "unavailable", kPeriods, {"not available"}, TimesOff()};
}

Column Available() {
  return Loose("available", kPeriods,
               {"availability", "available days", "days available", "available times",
                "available periods", "working days", "work days", "days worked", "days working",
                "works", "works on", "teaching days", "open"});
}

Hint TimesHint(const std::string& header) {
  return {
      Looks::kTimes,
      {"day",  "time", "off",      "free", "available", "availability", "unavailable",
       "part", "mon",  "monday",   "tue",  "tuesday",   "wed",          "wednesday",
       "thu",  "thur", "thursday", "fri",  "friday",    "sat",          "saturday"},
      "list periods, as \"Mon, Tue 1-2\", in one column named \"" + header + "\" or \"available\""};
}

Strings Headcounts() {
  return {"class size", "group size", "form size",       "headcount",
          "roll",       "on roll",    "enrolment",       "enrollment",
          "learners",   "children",   "student numbers", "pupil numbers"};
}

Strings WordsForTeachers() {
  return {"staff", "staff member", "member of staff", "instructor", "lecturer"};
}

Strings WordsForGroups() {
  return {"class",          "form group",  "tutor group", "student group",
          "teaching group", "class group", "cohort"};
}

Strings WordsForRooms() { return {"classroom", "venue", "room no", "room number"}; }

Layout About() {
  return {.names = {"about"},
          .columns = {{"name", "name", kName, {"school"}},
                      {"format version", "format_version", kCount, {"version"}}},
          .required = {{"name", "format version"}}};
}

Layout Days() {
  return {
      .names = {"days"},
      .loose_names = {"days", "week", "weekdays", "school days", "teaching days", "cycle"},
      .columns = {{"day", "name", kName, {}, {"weekday", "school day"}},
                  {"slots",
                   "slot_count",
                   kCount,
                   {"periods"},
                   {"lessons", "periods per day", "lessons per day", "slots per day"}},
                  Rare({"last slot", "", kPlain, {"last period"}, {"last lesson", "ends after"}}),
                  Loose("week", kPlain, {"wk"})},
      .required = {{"day"}},
      .hints = {{Looks::kTimes,
                 {"start", "end", "finish", "first", "from", "to"},
                 "end a day early under \"last slot\", or give it rows of its own in slots.csv"},
                {Looks::kNumbers, {"hour"}, "if it counts the day's slots, name it \"slots\""}}};
}

Layout Slots() {
  return {
      .names = {"slots", "bells", "periods"},
      .loose_names = {"slots", "bells", "periods", "times", "timings", "time slots", "timeslots",
                      "bell times", "bell schedule", "lesson times", "period times", "school day",
                      "sessions"},
      .columns = {{"slot",
                   "name",
                   kSlot,
                   {"period"},
                   {"lesson", "session", "no", "number", "period no", "period number", "label"}},
                  {"start",
                   "start",
                   kClock,
                   {"start time", "from"},
                   {"begin", "begin time", "starts at", "time from"}},
                  {"end",
                   "end",
                   kClock,
                   {"end time", "to"},
                   {"finish", "finishes", "finish time", "ends at", "until", "time to"}},
                  {"break", "is_break", kYesOrNo, {}, {"non-teaching", "no lessons"}},
                  Rare({"minutes", "minutes", kCount}),
                  Rare({"day", "", kPlain, {}, {"weekday"}}),
                  Loose("duration", kCount, {"length", "duration min", "duration minutes", "mins"}),
                  Loose("time", kPlain, {"bell times", "timings", "hours"}),
                  Loose("type", kPlain, {"kind", "period type", "slot type"})},
      .required = {{"slot", "start", "minutes", "time"}},
      .hints = {{Looks::kOther,
                 {"teaching", "taught", "teachable", "lunch", "break"},
                 "mark the slots without lessons with yes under \"break\""},
                {Looks::kTimes, {}, "bell times stand under \"start\" and \"end\""}}};
}

Layout Teachers() {
  const auto load = [](const std::string& end) {
    return Strings{end,
                   end + " periods",
                   end + " lessons",
                   end + " teaching periods",
                   end + " teaching load",
                   "periods " + end,
                   "lessons " + end};
  };
  return {
      .names = {"teachers"},
      .loose_names = {"teachers", "staff", "teaching staff", "faculty", "instructors", "lecturers",
                      "tutors"},
      .columns = {{"teacher",
                   "name",
                   kName,
                   {"teacher name"},
                   Joined(WordsForTeachers(), {"full name", "tutor"})},
                  Code({"teacher", "staff"}),
                  Tags({"dept", "department", "faculty"}),
                  Unavailable(),
                  HomeRoom(),
                  {"least load", "least_load", kCount, {"min load"}, load("min")},
                  {"most load", "most_load", kCount, {"max load"}, load("max")},
                  Available(),
                  Loose("first name", kPlain, {"forename", "given name"}),
                  Loose("surname", kPlain, {"last name", "family name"}),
                  Loose("subjects", kPlain, {"courses", "teaches", "subjects taught"})},
      .required = {{"teacher", "code", "surname"}},
      .hints = {
          {Looks::kNumbers,
           {"max", "min", "load", "period", "lesson", "hour", "fte", "allocation"},
           "give the periods of all days together under \"most load\" or \"least load\", "
           "and those of one day with the rule lessons_a_day"},
          TimesHint("unavailable"),
          {Looks::kGroups, {"class", "form", "group"}, "who teaches whom stands in classes.csv"},
          {Looks::kRooms, {"room"}, "if it is their own room, name it \"home room\""}}};
}

Layout Groups() {
  return {
      .names = {"groups"},
      .loose_names = {"groups", "forms", "classes", "form groups", "tutor groups", "student groups",
                      "teaching groups", "class groups", "year groups", "cohorts", "sections",
                      "homerooms"},
      .columns =
          {{"group", "name", kName, {"group name", "form"}, Joined(WordsForGroups(), {"section"})},
           Code({"group", "form", "class"}),
           {"students", "students", kCount, {"size", "pupils"}, Headcounts()},
           {"part of",
            "part_of",
            kPlain,
            {},
            {"parent", "parent group", "belongs to", "subgroup of", "member of"}},
           HomeRoom(),
           Unavailable(),
           Tags(),
           Available(),
           Loose("year", kPlain, {"year group", "yr", "grade", "year level"})},
      .required = {{"group", "code"}},
      .hints = {{Looks::kTeachers,
                 {"teacher", "tutor"},
                 "for time with a form's teacher, add a row to classes.csv; else begin its "
                 "name with \"note\""},
                TimesHint("unavailable"),
                {Looks::kNumbers, {"student", "pupil"}, "if it counts them, name it \"students\""},
                {Looks::kGroups,
                 {"subgroup", "set"},
                 "give each subgroup a row, with the larger group under \"part of\""},
                {Looks::kRooms, {"room"}, "if it is their own room, name it \"home room\""}}};
}

Layout Rooms() {
  return {
      .names = {"rooms"},
      .loose_names = {"rooms", "classrooms", "venues", "locations", "spaces", "facilities"},
      .columns = {{"room", "name", kName, {"room name"}, WordsForRooms()},
                  Code({"room"}),
                  {"seats",
                   "seats",
                   kCount,
                   {"capacity", "size"},
                   {"places", "desks", "seating", "room size", "room capacity", "max capacity",
                    "seating capacity", "max students", "max pupils", "max size"}},
                  {"features",
                   "features",
                   kPlain,
                   {},
                   {"type", "room type", "type of room", "kind", "equipment", "facilities"}},
                  {"closed", "closed", kPeriods, {"unavailable"}, TimesOff()},
                  {"site", "site", kLabels, {"building"}, {"campus"}},
                  {"shared", "shared", kYesOrNo},
                  Tags(),
                  Available()},
      .required = {{"room", "code"}},
      .hints = {TimesHint("closed"),
                {Looks::kNumbers, {"student", "pupil"}, "if it counts seats, name it \"seats\""},
                {Looks::kOther,
                 {"subject", "use", "specialist"},
                 "if it says what the room is for, name it \"features\""},
                {Looks::kTeachers,
                 {"teacher"},
                 "give a teacher's room under \"home room\" in teachers.csv"},
                {Looks::kGroups,
                 {"form", "group", "class"},
                 "give a group's room under \"home room\" in groups.csv"}}};
}

Layout Courses() {
  return {.names = {"courses", "subjects"},
          .loose_names = {"courses", "subjects"},
          .columns = {{"course", "name", kName, {"subject"}},
                      {"teachers",
                       "teachers",
                       kTeachers,
                       {},
                       Joined(WordsForTeachers(), {"taught by", "qualified teachers"})},
                      Tags()},
          .required = {{"course"}},
          .hints = {{Looks::kNumbers,
                     {"lesson", "period", "hour", "double"},
                     "lessons are counted for each class, in classes.csv"},
                    {Looks::kRooms,
                     {"room", "feature"},
                     "rooms and features are given for each class, in classes.csv"},
                    {Looks::kTeachers, {"teacher"}, "if they may teach it, name it \"teachers\""}}};
}

std::vector<Hint> HintsForClasses() {
  return {
      {Looks::kOther,
       {"length", "duration", "double", "triple", "long"},
       "write longer lessons as \"3 + 1 double\" under \"lessons\", and an exam's length under "
       "\"minutes\""},
      {Looks::kOther,
       {"max", "min", "spread"},
       "a limit is a row of rules.csv, such as lessons_a_day"},
      {Looks::kNumbers,
       {"lesson", "period", "hour", "session", "frequency"},
       "if it counts what is taught in all the days, name it \"periods\" or \"lessons\", and keep "
       "only one such column"},
      {Looks::kOther,
       {"week", "term", "semester", "date", "first", "last"},
       "every class meets in each round of the days; for A and B weeks, list the days of both"},
      {Looks::kTimes,
       {"day", "time", "when", "fixed", "slot"},
       "to say when a class meets, use the rule pinned or preferred_starts"},
      {Looks::kTeachers,
       {"teacher", "staff", "tutor", "support", "assistant", "invigilator"},
       "name it \"teachers\" if one of them teaches, or \"co-teachers\" if all attend"},
      {Looks::kGroups,
       {"group", "form", "class", "set", "student", "pupil", "band"},
       "name it \"groups\" if it says who attends, or \"class\" if it names the class"},
      {Looks::kRooms,
       {"room", "lab"},
       "name it \"rooms\" if it lists rooms, or \"features\" if it says what one must have"}};
}

Layout Classes() {
  return {
      .names = {"classes", "exams"},
      .loose_names = {"classes", "exams", "lessons", "curriculum", "activities", "allocations",
                      "teaching", "teaching load", "assignments", "staffing", "subjects",
                      "courses"},
      .columns = {{"course", "", kName, {"subject"}, {"lesson", "activity", "module"}},
                  {"class", "name", kPlain, {"exam"}},
                  {"groups",
                   "groups",
                   kGroups,
                   {"forms"},
                   Joined(WordsForGroups(), {"students", "pupils", "group code", "form code"})},
                  {"lessons",
                   "",
                   kCount,
                   {"lectures", "lessons a week", "lessons per week"},
                   {"sessions", "times", "frequency", "meetings", "per week", "weekly"}},
                  Rare({"singles", "", kCount, {}, {"single periods", "single lessons"}}),
                  Rare({"doubles",
                        "",
                        kCount,
                        {},
                        {"double periods", "double lessons", "of which doubles", "dbl"}}),
                  {"teachers",
                   "teachers",
                   kTeachers,
                   {},
                   Joined(WordsForTeachers(),
                          {"tutor", "taught by", "teacher code", "staff code", "teacher initials",
                           "initials", "teacher id", "teacher 1", "main teacher", "lead teacher"})},
                  Rare({"no teacher", "", kYesOrNo}),
                  {"co-teachers",
                   "co_teachers",
                   kTeachers,
                   {},
                   {"assistant", "teaching assistant", "ta", "support teacher", "support staff"}},
                  {"students", "students", kCount, {"size", "pupils"}, Headcounts()},
                  {"features",
                   "features",
                   kPlain,
                   {"needs"},
                   {"room type", "type of room", "room features", "room needs", "equipment",
                    "facilities", "requires"}},
                  {"rooms", "rooms", kRooms, {}, Joined(WordsForRooms(), {"room code"})},
                  Rare({"no room", "no_room", kYesOrNo}),
                  {"block", "block", kLabels, {}, {"option block", "option line", "option column"}},
                  Rare({"minutes", "minutes", kCount}),
                  Tags(),
                  Loose("periods", kCount, {"pds", "ppw", "teaching periods"}),
                  Loose("triples", kCount, {"triple periods", "triple lessons"}),
                  Loose("year", kPlain, {"year group", "yr", "grade", "year level"})},
      .required = {{"course", "class"}},
      .hints = HintsForClasses()};
}

Layout Rules() {
  Layout layout{
      .names = {"rules"},
      .loose_names = {"rules", "constraints", "wishes", "preferences"},
      .columns = {{"rule", "rule", kName, {}, {"constraint"}},
                  {"label", "label", kName},
                  {"strength",
                   "strength",
                   kStrength,
                   {"hard or soft", "hard/soft"},
                   {"type", "kind", "priority"}},
                  {"weight", "weight", kCount, {}, {"penalty", "cost"}},
                  Rare({"per student", "per_student", kYesOrNo})},
      .required = {{"rule"}},
      .hints = {{Looks::kNumbers,
                 {"value", "limit", "number"},
                 "a rule's number stands under its parameter's name, such as \"most\""},
                {Looks::kTimes, {"time"}, "if it says when, name it \"periods\""},
                {Looks::kOther,
                 {"who", "applie", "for", "scope"},
                 "whom a rule covers stands under \"teachers\", \"groups\" or \"courses\""},
                {Looks::kOther,
                 {"hard", "soft", "priority", "importance"},
                 "write hard or soft under \"strength\", and a number under \"weight\""},
                {Looks::kOther, {"active", "enabled"}, "weight 0 switches a rule off"}}};
  const std::vector<std::pair<std::string, Strings>> kinds = {{"teachers", WordsForTeachers()},
                                                              {"groups", {"forms"}},
                                                              {"courses", {"subjects"}},
                                                              {"classes", {}},
                                                              {"rooms", {}},
                                                              {"tags", {}}};
  for (const auto& [kind, loose_headers] : kinds) {
    layout.columns.push_back({kind, "who." + kind, kLabels, {}, loose_headers});
  }
  for (const auto& [kind, loose_headers] : kinds) {
    layout.columns.push_back(Rare({"except " + kind, "except." + kind, kLabels}));
  }
  for (const std::string& parameter : PlainParameters())
    layout.columns.push_back(Rare({parameter}));
  layout.columns.push_back({"parameters"});
  return layout;
}

Layout Term() {
  return {.names = {"term"},
          .loose_names = {"term", "term dates", "dates"},
          .columns = {{"first day", "", kPlain, {"start"}, {"start date", "from", "term start"}},
                      {"last day", "", kPlain, {"end"}, {"end date", "to", "term end"}},
                      {"holidays", "", kPlain, {}, {"half term", "vacation", "days off"}}},
          .required = {{"first day"}}};
}

}  // namespace

const std::vector<Sheet>& AllSheets() {
  using enum Sheet;
  static const auto* const kSheets = new std::vector{kAbout,  kDays,    kSlots,   kRooms, kTeachers,
                                                     kGroups, kCourses, kClasses, kRules, kTerm};
  return *kSheets;
}

const Layout& LayoutOf(Sheet sheet) {
  static const auto* const kLayouts =
      new std::vector<Layout>{About(),  Days(),    Slots(),   Rooms(), Teachers(),
                              Groups(), Courses(), Classes(), Rules(), Term()};
  return (*kLayouts)[static_cast<int>(sheet)];
}

const std::vector<std::string>& PlainParameters() {
  static const auto* const kNames = new std::vector<std::string>{
      "least", "most", "periods", "days", "length", "lecture", "period", "room"};
  return *kNames;
}

}  // namespace slotmend
