#include "tools/planted/planted.h"

#include <algorithm>
#include <map>

#include "glog/logging.h"
#include "tools/generate/generate.h"

namespace slotmend::explain {
namespace {

using Names = std::vector<std::string>;

class School {
 public:
  explicit School(proto::Problem& source) : source_(source) {}

  proto::Selector& AddRule(const std::string& name,
                           const std::map<std::string, std::string>& parameters = {}) {
    proto::Rule& rule = *source_.add_rules();
    rule.set_rule(name);
    rule.mutable_parameters()->insert(parameters.begin(), parameters.end());
    return *rule.mutable_who();
  }

  proto::Class& ClassNamed(const std::string& name) {
    for (proto::Course& course : *source_.mutable_courses()) {
      for (proto::Class& entry : *course.mutable_classes()) {
        if (entry.name() == name) return entry;
      }
    }
    LOG(FATAL) << "the school has no class " << name;
  }

  // The periods a week of the classes that need it.
  int LessonsNeeding(const std::string& feature) const {
    int lessons = 0;
    for (const proto::Course& course : source_.courses()) {
      for (const proto::Class& entry : course.classes()) {
        if (std::ranges::count(entry.features(), feature) == 0) continue;
        lessons += entry.lectures();
        for (const int length : entry.long_lectures()) lessons += length;
      }
    }
    return lessons;
  }

  std::vector<proto::Room*> RoomsWith(const std::string& feature) {
    std::vector<proto::Room*> rooms;
    for (proto::Room& room : *source_.mutable_rooms()) {
      if (std::ranges::count(room.features(), feature) != 0) rooms.push_back(&room);
    }
    return rooms;
  }

  std::vector<proto::Teacher*> Department(const std::string& tag) {
    std::vector<proto::Teacher*> teachers;
    for (proto::Teacher& teacher : *source_.mutable_teachers()) {
      if (std::ranges::count(teacher.tags(), tag) != 0) teachers.push_back(&teacher);
    }
    return teachers;
  }

  proto::Problem& source() { return source_; }

 private:
  proto::Problem& source_;
};

Names OnlyRoomClosed(School& school) {
  proto::Room& lab = *school.source().add_rooms();
  lab.set_name("Field lab");
  lab.add_features("lab");
  lab.add_closed("Tue-Fri");
  school.ClassNamed("Science 9B").add_rooms(lab.name());
  return {"class_rooms", "room_closed", "lessons_a_day"};
}

Names FormAwayInAFullWeek(School& school) {
  school.AddRule("unavailable", {{"periods", "Fri 5"}}).add_groups("10A");
  return {"unavailable"};
}

// One period fewer than the art lessons need.
Names TooFewStudios(School& school) {
  const std::vector<proto::Room*> studios = school.RoomsWith("studio");
  int open = school.LessonsNeeding("studio") - 1;
  for (const char* slot : {"1", "2", "3", "4", "5"}) {
    for (const proto::Day& day : school.source().days()) {
      for (proto::Room* studio : studios) {
        if (--open < 0) studio->add_closed(day.name() + " " + slot);
      }
    }
  }
  return {"room_closed", "room_features"};
}

// Shares out `periods` among the teachers of a department, as least or most loads.
void SetLoads(School& school, const std::string& department, int periods, bool least) {
  const std::vector<proto::Teacher*> teachers = school.Department(department);
  const int count = static_cast<int>(teachers.size());
  for (int i = 0; i < count; ++i) {
    teachers[i]->clear_least_load();
    teachers[i]->clear_most_load();
    teachers[i]->clear_unavailable();
    const int share = (periods + i) / count;
    least ? teachers[i]->set_least_load(share) : teachers[i]->set_most_load(share);
  }
}

// The loads leave some periods over, but no teacher has room for another class of four.
Names ContractsDoNotPack(School& school) {
  int classes = school.LessonsNeeding("piano") / 4 - 1;
  std::vector<proto::Teacher*> teachers = school.Department("Music");
  for (int left = static_cast<int>(teachers.size()); proto::Teacher * teacher : teachers) {
    const int share = classes / left--;
    classes -= share;
    teacher->clear_least_load();
    teacher->clear_unavailable();
    teacher->set_most_load(4 * share + 3);
  }
  return {"teacher_load"};
}

Names TooLittleWork(School& school) {
  const int tutorials = static_cast<int>(school.Department("Drama").size());
  SetLoads(school, "Drama", school.LessonsNeeding("stage") + 2 * tutorials + 1, /*least=*/true);
  return {"teacher_load"};
}

Names CircleOfOrders(School& school) {
  const Names classes = {"Tutorial 9A", "Tutorial 10B", "Tutorial 11C", "Tutorial 9A"};
  for (size_t i = 1; i < classes.size(); ++i)
    school.AddRule("ordered", {{"classes", JoinList({classes[i - 1], classes[i]})}});
  return {"ordered"};
}

Names LessonsTooFarApart(School& school) {
  school.AddRule("days_between_lectures", {{"least", "2"}}).add_classes("English 10B");
  return {"days_between_lectures"};
}

Names DaysTooShort(School& school) {
  school.AddRule("lessons_a_day", {{"most", "4"}}).add_groups("9C");
  return {"lessons_a_day"};
}

Names GapCannotBeFilled(School& school) {
  const std::string teacher = school.ClassNamed("Tutorial 9A").teachers(0);
  school.AddRule("pinned", {{"period", "Thu 1"}}).add_classes("Tutorial 9A");
  school.AddRule("pinned", {{"period", "Thu 5"}}).add_classes("Tutorial 12A");
  school.ClassNamed("Tutorial 12A").set_teachers(0, teacher);
  for (proto::Teacher& entry : *school.source().mutable_teachers()) {
    entry.clear_least_load();
    if (entry.name() != teacher) continue;
    entry.clear_unavailable();
    entry.clear_most_load();
  }
  school.AddRule("gaps_a_day").add_teachers(teacher);
  school.AddRule("lessons_a_day", {{"most", "4"}}).add_teachers(teacher);
  return {"pinned", "gaps_a_day", "lessons_a_day"};
}

Names MoreClassesThanGyms(School& school) {
  const size_t gyms = school.RoomsWith("gym").size();
  proto::Selector& who = school.AddRule("same_time");
  for (size_t i = 0; i <= gyms; ++i)
    who.add_classes(std::string(i % 2 == 0 ? "PE 9" : "PE 10") + static_cast<char>('A' + i));
  return {"same_time"};
}

}  // namespace

std::vector<Planted> PlantConflicts(int students, uint64_t seed) {
  const std::pair<const char*, Names (*)(School&)> plants[] = {
      {"only_room_closed", OnlyRoomClosed},
      {"form_away_in_a_full_week", FormAwayInAFullWeek},
      {"too_few_studios", TooFewStudios},
      {"contracts_do_not_pack", ContractsDoNotPack},
      {"too_little_work", TooLittleWork},
      {"circle_of_orders", CircleOfOrders},
      {"lessons_too_far_apart", LessonsTooFarApart},
      {"days_too_short", DaysTooShort},
      {"gap_cannot_be_filled", GapCannotBeFilled},
      {"more_classes_than_gyms", MoreClassesThanGyms}};
  const proto::Problem sound = GenerateSchool(students, seed).problem;
  std::vector<Planted> all;
  for (const auto& [name, plant] : plants) {
    Planted& planted = all.emplace_back(Planted{name, sound, {}});
    School school(planted.problem);
    planted.rules = plant(school);
  }
  return all;
}

std::string Fault(const Planted& planted, const Requirements& all, const Explanation& explanation) {
  if (explanation.conflicts.empty() || !explanation.conflicts[0].is_proven) return "not proven";
  const Conflict& conflict = explanation.conflicts[0];
  if (!conflict.is_minimal) return "not shown to be minimal";
  for (const std::string& rule : planted.rules) {
    const auto is_it = [&](RequirementId id) { return all[id].line.rule() == rule; };
    if (std::ranges::none_of(conflict.members.ids(), is_it)) return "it does not name " + rule;
  }
  constexpr double kHour = 3600;
  constexpr int kEffort = 16;
  const Deadline deadline(kHour, nullptr);
  Judge judge(all, deadline, /*seed=*/1'000'000);
  for (const RequirementId id : conflict.members.ids()) {
    RequirementSet rest = conflict.members;
    rest.erase(id);
    if (!all[id].is_basic() && judge.Decide(rest, kEffort) != Verdict::kPossible)
      return "not minimal";
  }
  if (explanation.relaxation.empty()) return "no relaxation";
  // The least change leaves no slack, so another seed may need much longer.
  for (int effort = kEffort; effort <= 16 * kEffort; effort *= 2) {
    if (judge.Search(all.All(), effort, explanation.relaxation) == Verdict::kPossible) return "";
  }
  return "the relaxation fails";
}

}  // namespace slotmend::explain
