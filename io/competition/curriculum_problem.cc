#include <algorithm>
#include <array>
#include <map>

#include "io/competition/curriculum.h"
#include "io/competition/problem_parts.h"
#include "model/names.h"

namespace slotmend::competition {
namespace {

// The weights of Bonutti, De Cesco, Di Gaspero and Schaerf's five formulations.
struct Formulation {
  const char* name;
  int least_days = 0;
  int isolated = 0;
  int stability = 0;
  int windows = 0;
  int daily_load = 0;
  int travel = 0;
  int doubles = 0;
  int suitability = 0;
  bool hard_suitability = false;
};

constexpr std::array<Formulation, 5> kFormulations = {{
    {.name = "UD1", .least_days = 5, .isolated = 1},
    {.name = "UD2", .least_days = 5, .isolated = 2, .stability = 1},
    {.name = "UD3", .windows = 4, .daily_load = 2, .suitability = 3},
    {.name = "UD4",
     .least_days = 1,
     .windows = 1,
     .daily_load = 1,
     .doubles = 1,
     .hard_suitability = true},
    {.name = "UD5", .least_days = 5, .isolated = 1, .windows = 2, .daily_load = 2, .travel = 2},
}};

void AddCurriculumThings(const CurriculumInstance& instance, proto::Problem& problem) {
  problem.set_name(instance.name);
  AddWeek(instance.days, instance.slots, problem);
  std::set<std::string> teachers;
  for (const auto& course : instance.courses) {
    if (teachers.insert(course.teacher).second) problem.add_teachers()->set_name(course.teacher);
    proto::Class& added = AddCourse(course.name, course.lectures, problem);
    added.add_teachers(course.teacher);
    added.set_students(course.students);
  }
  for (const auto& room : instance.rooms) {
    proto::Room& added = *problem.add_rooms();
    added.set_name(room.name);
    added.set_seats(room.seats);
    added.set_site(room.site);
  }
  for (const auto& curriculum : instance.curricula) {
    AddGroup(curriculum.name, curriculum.courses, problem);
  }
}

void AddBasicRules(const CurriculumInstance& instance, const Formulation& weights,
                   proto::Problem& problem) {
  AddSoftRule("class_room_capacity", "Room capacity", 1, problem);
  std::map<int, std::vector<std::string>> by_days;
  for (const auto& course : instance.courses) {
    if (course.least_days > 0) by_days[course.least_days].push_back(course.name);
  }
  for (const auto& [days, courses] : by_days) {
    proto::Rule& rule =
        AddSoftRule("class_minimum_work_days", "Minimum working days", weights.least_days, problem);
    SetParameter("days", days, rule);
    for (const std::string& name : courses) rule.mutable_who()->add_classes(name);
  }
  if (weights.isolated > 0) {
    AddSoftRule("curriculum_compactness", "Isolated lectures", weights.isolated, problem);
  }
  if (weights.stability > 0) {
    AddSoftRule("class_room_stability", "Room stability", weights.stability, problem);
  }
  for (const auto& course : instance.courses) {
    AddUnavailable(course.name, course.unavailable, problem);
  }
}

void AddCurriculumRules(const CurriculumInstance& instance, const Formulation& weights,
                        proto::Problem& problem) {
  if (weights.windows > 0) {
    ForAllGroups(AddSoftRule("gaps_a_day", "Windows", weights.windows, problem));
  }
  if (weights.travel > 0) {
    ForAllGroups(AddSoftRule("travel_between_sites", "Travel", weights.travel, problem));
  }
  proto::Rule& load =
      ForAllGroups(AddSoftRule("lessons_a_day", "Daily load", weights.daily_load, problem));
  SetParameter("least", instance.least_a_day, load);
  SetParameter("most", instance.most_a_day, load);
}

void AddRoomRules(const CurriculumInstance& instance, const Formulation& weights,
                  proto::Problem& problem) {
  proto::Rule* doubles = nullptr;
  for (const auto& course : instance.courses) {
    if (!course.double_lectures) continue;
    if (doubles == nullptr) {
      doubles = &AddSoftRule("double_lectures", "Double lectures", weights.doubles, problem);
    }
    doubles->mutable_who()->add_classes(course.name);
  }
  for (const auto& course : instance.courses) {
    if (course.unsuitable_rooms.empty()) continue;
    proto::Rule& rule =
        weights.hard_suitability
            ? AddHardRule("avoid_rooms", "Room suitability", problem)
            : AddSoftRule("avoid_rooms", "Room suitability", weights.suitability, problem);
    rule.mutable_who()->add_classes(course.name);
    std::vector<std::string> rooms;
    for (const int room : course.unsuitable_rooms) rooms.push_back(instance.rooms[room].name);
    SetParameter("rooms", JoinList(rooms), rule);
  }
}

}  // namespace

std::vector<std::string> CurriculumFormulations() {
  std::vector<std::string> names;
  names.reserve(kFormulations.size());
  for (const Formulation& formulation : kFormulations) names.emplace_back(formulation.name);
  return names;
}

proto::Problem ToProblem(const CurriculumInstance& instance, const std::string& formulation) {
  const Formulation& weights =
      *std::find_if(kFormulations.begin(), kFormulations.end(), [&](const Formulation& known) {
        return known.name == (formulation.empty() ? "UD2" : formulation);
      });
  proto::Problem problem;
  AddCurriculumThings(instance, problem);
  AddBasicRules(instance, weights, problem);
  if (instance.extended) {
    AddCurriculumRules(instance, weights, problem);
    AddRoomRules(instance, weights, problem);
  }
  return problem;
}

}  // namespace slotmend::competition
