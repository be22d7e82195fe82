#include "tools/oracle/things.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"

namespace slotmend::oracle {
namespace {

struct Dimensions {
  int days;
  int slots;
  int teachers;
  int groups;
  int rooms;
  int lectures;
  double room_share;
};

std::string Numbered(const char* prefix, int count, Random& random) {
  return absl::StrCat(prefix, random.Below(count));
}

std::string SomePeriods(const Dimensions& size, Random& random) {
  const std::string day = Numbered("D", size.days, random);
  return random.Chance(0.4) ? day : absl::StrCat(day, " ", random.Between(1, 2));
}

void DrawDays(const Dimensions& size, Random& random, proto::Problem& source) {
  for (int i = 0; i < size.slots; ++i) source.add_slots()->set_minutes(random.Chance(0.1) ? 30 : 0);
  source.mutable_slots(1)->set_is_break(random.Chance(0.1));
  for (int i = 0; i < size.days; ++i) {
    proto::Day& day = *source.add_days();
    day.set_name(absl::StrCat("D", i));
    day.set_slot_count(std::max(2, size.slots - (i > 0 && random.Chance(0.5))));
  }
}

void DrawTeachersAndGroups(const Dimensions& size, Random& random, proto::Problem& source) {
  const auto describe = [&](auto& person, const char* prefix, int number) {
    person.set_name(absl::StrCat(prefix, number));
    person.add_tags(absl::StrCat("people", number % 2));
    if (random.Chance(0.2)) person.add_unavailable(SomePeriods(size, random));
    if (random.Chance(0.5)) person.set_home_room(Numbered("R", size.rooms, random));
  };
  for (int i = 0; i < size.teachers; ++i) {
    proto::Teacher& teacher = *source.add_teachers();
    describe(teacher, "T", i);
    if (random.Chance(0.05)) teacher.set_least_load(random.Between(1, 2));
    if (random.Chance(0.05)) teacher.set_most_load(2 + random.Below(size.lectures));
  }
  for (int i = 0; i < size.groups; ++i) {
    proto::Group& group = *source.add_groups();
    describe(group, "G", i);
    group.set_students(random.Chance(0.05) ? 0 : random.Between(4, 8));
    if (i > 0 && random.Chance(0.2)) group.add_part_of("G0");
  }
}

void DrawPlaces(const Dimensions& size, Random& random, proto::Problem& source) {
  for (int i = 0; i < size.rooms; ++i) {
    proto::Room& room = *source.add_rooms();
    room.set_name(absl::StrCat("R", i));
    room.set_seats(random.Between(7, 16));
    room.set_site(absl::StrCat("S", i % 2));
    room.set_shared(random.Chance(0.2));
    if (random.Chance(0.15)) room.add_closed(SomePeriods(size, random));
    if (i % 2 == 0) room.add_features("F");
  }
}

void DrawStaff(const Dimensions& size, int first, Random& random, proto::Class& entry) {
  const auto teacher = [&](int step) { return absl::StrCat("T", (first + step) % size.teachers); };
  if (random.Chance(0.85)) entry.add_teachers(teacher(0));
  if (entry.teachers_size() == 1 && random.Chance(0.2)) entry.add_teachers(teacher(1));
  if (random.Chance(0.08)) entry.add_co_teachers(teacher(2));
}

void DrawCourses(const Dimensions& size, Random& random, proto::Problem& source) {
  const bool has_rooms = random.Chance(size.room_share);
  proto::Class* last = nullptr;
  for (int i = 0, left = size.lectures; left > 0; ++i) {
    proto::Course& course = *source.add_courses();
    course.set_name(absl::StrCat("K", i));
    proto::Class& entry = *course.add_classes();
    entry.set_name(absl::StrCat("C", i));
    entry.add_tags(absl::StrCat("lessons", i % 2));
    for (int count = std::min(left, random.Between(1, 3)); count > 0; --count, --left)
      random.Chance(0.15) ? entry.add_long_lectures(2) : entry.set_lectures(entry.lectures() + 1);
    entry.add_groups(Numbered("G", size.groups, random));
    if (last != nullptr && random.Chance(0.3)) {
      if (last->block().empty()) last->set_block(absl::StrCat("B", i));
      entry.set_block(last->block());
    }
    DrawStaff(size, random.Chance(0.75) ? i : random.Below(size.teachers), random, entry);
    entry.set_no_room(!has_rooms || random.Chance(0.3));
    if (!entry.no_room() && random.Chance(0.15)) entry.add_features("F");
    if (!entry.no_room() && random.Chance(0.1)) entry.add_rooms(Numbered("R", size.rooms, random));
    if (random.Chance(0.15)) entry.set_students(random.Between(6, 18));
    entry.set_minutes(30 * random.Below(3));
    last = &entry;
  }
}

// The starts that would put a lecture with, in or directly after those of an earlier class.
std::vector<PeriodId> StartsBeside(const Timetable& timetable, ClassId id, Random& random) {
  const Problem& problem = timetable.problem();
  const int block = problem.classes[id].block;
  const bool is_in_block = block >= 0 && problem.blocks[block].classes.front() != id;
  if (id == ClassId(0) || (!is_in_block && random.Chance(0.4))) return {};
  const ClassId other = is_in_block ? id - 1 : ClassId(random.Below(id.value()));
  const bool follows = !is_in_block && random.Chance(0.5);
  std::vector<PeriodId> starts;
  for (const LectureId lecture : problem.classes[other].lectures) {
    const int length = problem.lectures[lecture].length;
    for (int i = 0; i < (is_in_block ? length : 1); ++i)
      starts.push_back(timetable[lecture].period + (follows ? length : i));
  }
  return starts;
}

void DrawClassPlaces(ClassId id, Timetable& timetable, Random& random) {
  const Problem& problem = timetable.problem();
  const Class& entry = problem.classes[id];
  const TeacherId teacher = entry.teachers.empty() ? TeacherId() : random.Pick(entry.teachers);
  std::vector<PeriodId> starts = StartsBeside(timetable, id, random);
  random.Shuffle(starts);
  for (const LectureId lecture : entry.lectures) {
    PeriodId start;
    if (!starts.empty()) {
      start = starts.back();
      starts.pop_back();
    }
    while (!problem.periods.ids().contains(start) || !problem.Fits(lecture, start))
      start = random.Pick(problem.periods.ids());
    timetable.Book(lecture, start, teacher,
                   entry.needs_room ? random.Pick(problem.rooms.ids()) : RoomId());
  }
}

}  // namespace

proto::Problem DrawSchool(Size size, Random& random) {
  const int days = random.Chance(0.3) ? 3 : 2;
  const Dimensions tiny = {
      days, days == 3 ? 2 : random.Between(3, 4), 3, 2, 2, random.Between(4, 6), 0.5};
  const Dimensions dimensions = size == Size::kTiny ? tiny : Dimensions{4, 5, 7, 4, 5, 30, 0.9};
  proto::Problem source;
  DrawDays(dimensions, random, source);
  DrawTeachersAndGroups(dimensions, random, source);
  DrawPlaces(dimensions, random, source);
  DrawCourses(dimensions, random, source);
  return source;
}

Timetable DrawTimetable(const Instance& instance, Random& random) {
  constexpr int kMostTries = 30;
  const Problem& problem = instance.problem();
  Timetable timetable(problem);
  const auto broken = [&] {
    const Cost cost = Recount(instance, timetable);
    return cost.hard + cost.firm;
  };
  for (const ClassId id : problem.classes.ids()) {
    // Each lecture that is placed is one violation fewer.
    const int64_t hoped = broken() - problem.classes[id].lectures.size();
    for (int tries = 0; tries < kMostTries; ++tries) {
      DrawClassPlaces(id, timetable, random);
      if (broken() <= hoped) break;
    }
  }
  return timetable;
}

}  // namespace slotmend::oracle
