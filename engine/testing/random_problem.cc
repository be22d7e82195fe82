#include "engine/testing/random_problem.h"

#include <array>

#include "absl/strings/str_cat.h"
#include "engine/rule/compile/compile_rules.h"
#include "model/compile_problem.h"
#include "model/limits.h"
#include "model/problem.pb.h"

namespace slotmend {

namespace {

constexpr int kTeachers = 6;
constexpr int kGroups = 6;
constexpr int kRooms = 5;
constexpr int kCourses = 5;
constexpr int kClasses = 2 * kCourses;
constexpr int kShortestDay = 4;

std::string Any(const char* prefix, int count, Random& random) {
  return absl::StrCat(prefix, random.Below(count));
}

// One to three different names.
std::vector<std::string> Some(const char* prefix, int count, Random& random) {
  std::vector<std::string> names(count);
  for (int i = 0; i < count; ++i) names[i] = absl::StrCat(prefix, i);
  random.Shuffle(names);
  names.resize(std::min(count, random.Between(1, 3)));
  return names;
}

void AddSome(const char* prefix, int count, Random& random,
             google::protobuf::RepeatedPtrField<std::string>* list) {
  for (std::string& name : Some(prefix, count, random)) list->Add(std::move(name));
}

std::string AnyPeriods(const proto::Problem& source, Random& random) {
  const proto::Day& day = source.days(random.Below(source.days_size()));
  const int first = random.Between(1, day.slot_count());
  const std::string range =
      absl::StrCat(first, "-", std::min(day.slot_count(), first + random.Below(4)));
  return random.Pick(std::array<std::string, 5>{day.name(), absl::StrCat(day.name(), " ", first),
                                                absl::StrCat(day.name(), " ", range), range,
                                                "last"});
}

void DrawWeek(int number, bool plain, Random& random, proto::Problem& source) {
  const int longest = number % 8 == 7 ? kMaxSlotsPerDay : 18;
  const auto [days, slots] =
      std::array<std::pair<int, int>, 4>{{{4, 5}, {4, 6}, {9, 9}, {2, longest}}}[number % 4];
  for (int i = 0; i < slots; ++i) {
    proto::Slot* slot = source.add_slots();
    slot->set_is_break(!plain && random.Chance(0.1));
    if (!plain) slot->set_minutes(30 * random.Below(4));
  }
  for (int i = 0; i < days; ++i) {
    proto::Day* day = source.add_days();
    day->set_name(absl::StrCat("D", i));
    day->set_slot_count(plain || i == 0 ? slots : std::max(kShortestDay, slots - random.Below(3)));
  }
}

template <typename Person>
void DrawPerson(Random& random, const proto::Problem& source, Person* person) {
  if (random.Chance(0.4)) person->add_unavailable(AnyPeriods(source, random));
  if (random.Chance(0.5)) person->set_home_room(Any("R", kRooms, random));
}

void DrawPeople(bool plain, Random& random, proto::Problem& source) {
  for (int i = 0; i < kTeachers; ++i) {
    proto::Teacher* teacher = source.add_teachers();
    teacher->set_name(absl::StrCat("T", i));
    teacher->add_tags(absl::StrCat("people", i % 2));
    DrawPerson(random, source, teacher);
    if (random.Chance(0.5)) teacher->set_least_load(random.Below(6));
    if (random.Chance(0.5)) teacher->set_most_load(teacher->least_load() + random.Below(4));
  }
  for (int i = 0; i < kGroups; ++i) {
    proto::Group* group = source.add_groups();
    group->set_name(absl::StrCat("G", i));
    group->add_tags(absl::StrCat("people", i % 2));
    group->set_students(random.Below(12));
    DrawPerson(random, source, group);
    for (int parent = 0; parent < std::min(i, 2) && !plain; ++parent) {
      if (random.Chance(0.4)) group->add_part_of(absl::StrCat("G", parent));
    }
  }
}

void DrawRooms(bool plain, Random& random, proto::Problem& source) {
  for (int i = 0; i < kRooms; ++i) {
    proto::Room* room = source.add_rooms();
    room->set_name(absl::StrCat("R", i));
    if (random.Chance(0.9)) room->set_seats(random.Below(30));
    if (random.Chance(0.6)) AddSome("F", 3, random, room->mutable_features());
    if (random.Chance(0.4)) room->add_closed(AnyPeriods(source, random));
    room->set_site(Any("S", 3, random));
    room->set_shared(!plain && random.Chance(0.4));
  }
}

void DrawClass(bool plain, Random& random, proto::Class& entry) {
  entry.set_lectures(random.Chance(0.05) ? 0 : random.Between(1, 4));
  if (random.Chance(0.9)) AddSome("G", kGroups, random, entry.mutable_groups());
  if (random.Chance(0.3)) entry.set_students(random.Below(30));
  if (random.Chance(0.3)) entry.add_features(Any("F", 3, random));
  if (random.Chance(0.3)) AddSome("R", kRooms, random, entry.mutable_rooms());
  if (plain) return entry.add_teachers(Any("T", kTeachers, random));

  // The last teacher is never a candidate, so that they can always be the co-teacher.
  if (random.Chance(0.85)) AddSome("T", kTeachers - 1, random, entry.mutable_teachers());
  if (random.Chance(0.3)) {
    entry.add_co_teachers(entry.teachers_size() > 1 ? entry.teachers(0)
                                                    : absl::StrCat("T", kTeachers - 1));
  }
  while (entry.long_lectures_size() < 2 && random.Chance(0.3))
    entry.add_long_lectures(random.Between(2, 3));
  if (random.Chance(0.4)) entry.set_block(Any("B", 2, random));
  entry.set_no_room(random.Chance(0.15));
  entry.set_minutes(30 * random.Below(4));
}

int ClassesIn(const proto::Problem& source) {
  int count = 0;
  for (const proto::Course& course : source.courses()) count += course.classes_size();
  return count;
}

void DrawSelector(const std::string& covers, const proto::Problem& source, Random& random,
                  proto::Selector* selector) {
  const size_t rooms = covers.find("rooms");
  if (rooms != std::string::npos && (covers == "rooms" || random.Chance(0.5))) {
    return AddSome("R", source.rooms_size(), random, selector->mutable_rooms());
  }
  switch (random.Below(6)) {
    case 0:
      return AddSome("T", source.teachers_size(), random, selector->mutable_teachers());
    case 1:
      return AddSome("G", source.groups_size(), random, selector->mutable_groups());
    case 2:
      return AddSome("K", source.courses_size(), random, selector->mutable_courses());
    case 3:
      return selector->add_tags(Any(random.Chance(0.5) ? "people" : "lessons", 2, random));
    default:
      return AddSome("C", ClassesIn(source), random, selector->mutable_classes());
  }
}

std::string DrawValue(const ParameterInfo& parameter, const proto::Problem& source,
                      Random& random) {
  switch (parameter.type) {
    case ParameterInfo::Type::kInteger:
      return absl::StrCat(parameter.least + random.Below(random.Chance(0.85) ? 4 : 70));
    case ParameterInfo::Type::kFlag:
      return random.Chance(0.5) ? "yes" : "no";
    case ParameterInfo::Type::kText:
      return parameter.example;
    case ParameterInfo::Type::kPeriods: {
      std::vector<std::string> periods(random.Between(1, 2));
      for (std::string& text : periods) text = AnyPeriods(source, random);
      return JoinList(periods);
    }
    case ParameterInfo::Type::kClasses:
      return JoinList(Some("C", ClassesIn(source), random));
    case ParameterInfo::Type::kRooms:
      return JoinList(Some("R", source.rooms_size(), random));
    case ParameterInfo::Type::kTeachers:
      return JoinList(Some("T", source.teachers_size(), random));
  }
  return "";
}

}  // namespace

void DrawThings(int number, Random& random, proto::Problem& source) {
  const bool plain = number % 4 == 0;
  DrawWeek(number, plain, random, source);
  DrawPeople(plain, random, source);
  DrawRooms(plain, random, source);
  for (int i = 0; i < kClasses; ++i) {
    if (i % 2 == 0) source.add_courses()->set_name(absl::StrCat("K", i / 2));
    proto::Class* entry = source.mutable_courses(i / 2)->add_classes();
    entry->set_name(absl::StrCat("C", i));
    entry->add_tags(absl::StrCat("lessons", i % 2));
    DrawClass(plain, random, *entry);
  }
}

proto::Rule DrawLine(const RuleInfo& rule, const proto::Problem& source, Random& random) {
  const RuleSignature signature = SignatureOf(rule);
  proto::Rule line;
  line.set_rule(rule.name);
  line.set_strength(random.Pick(std::array{proto::Rule::HARD, proto::Rule::HARD, proto::Rule::SOFT,
                                           proto::Rule::SOFT, proto::Rule::FIRM}));
  line.set_weight(random.Chance(0.1) ? kMaxWeight : random.Between(1, 5));
  line.set_per_student(random.Chance(0.3));
  if (!signature.covers.empty()) {
    for (int kinds = random.Below(3); kinds > 0; --kinds)
      DrawSelector(signature.covers, source, random, line.mutable_who());
    if (random.Chance(0.2)) DrawSelector(signature.covers, source, random, line.mutable_except());
  }
  for (const ParameterInfo& parameter : signature.parameters) {
    if (!parameter.required && random.Chance(0.4)) continue;
    (*line.mutable_parameters())[parameter.name] = DrawValue(parameter, source, random);
  }
  return line;
}

void DrawLines(const RuleInfo& rule, Random& random, proto::Problem& source) {
  constexpr int kMostTries = 50;
  Mistakes ignored;
  const Problem problem = CompileProblem(source, ignored).value();
  for (int left = random.Between(1, 3), tries = 0; left > 0 && tries < kMostTries; ++tries) {
    proto::Problem trial;
    const proto::Rule& line = *trial.add_rules() = DrawLine(rule, source, random);
    Mistakes mistakes;
    CompileRules(trial, problem, mistakes, ignored);
    if (!mistakes.empty()) continue;
    *source.add_rules() = line;
    --left;
  }
}

}  // namespace slotmend
