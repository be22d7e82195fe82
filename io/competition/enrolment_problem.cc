#include "io/competition/enrolment.h"
#include "io/competition/problem_parts.h"

namespace slotmend::competition {
namespace {

void AddEnrolmentThings(const EnrolmentInstance& instance, proto::Problem& problem) {
  AddWeek(EnrolmentInstance::kDays, EnrolmentInstance::kSlots, problem);
  for (const auto& room : instance.rooms) {
    const std::string name = Numbered("Room", problem.rooms_size());
    proto::Room& added = *problem.add_rooms();
    added.set_name(name);
    added.set_seats(room.seats);
    for (const int feature : room.features) added.add_features(Numbered("Feature", feature));
  }
  for (const auto& event : instance.events) {
    proto::Class& added = AddCourse(Numbered("Event", problem.courses_size()), 1, problem);
    for (const int feature : event.features) added.add_features(Numbered("Feature", feature));
  }
  for (const std::vector<int>& events : instance.events_of_student) {
    AddStudent(Numbered("Student", problem.groups_size()), events, problem);
  }
}

void AddWishes(proto::Problem& problem) {
  SetParameter("periods", "last",
               ForAllGroups(AddSoftRule("unavailable", "Last period of the day", 1, problem)));
  SetParameter("most", 2, ForAllGroups(AddSoftRule("most_in_a_row", "Three in a row", 1, problem)));
  SetParameter("least", 2,
               ForAllGroups(AddSoftRule("lessons_a_day", "Single event in a day", 1, problem)));
}

}  // namespace

proto::Problem ToProblem(const EnrolmentInstance& instance, bool hard_only) {
  proto::Problem problem;
  AddEnrolmentThings(instance, problem);
  proto::Rule& placed = AddHardRule(
      "lecture_placed", hard_only ? "Unplaced events" : "Distance to feasibility", problem);
  placed.set_strength(proto::Rule::FIRM);
  placed.set_per_student(!hard_only);
  if (!hard_only) AddWishes(problem);
  for (int event = 0; event < problem.courses_size(); ++event) {
    const std::string& name = problem.courses(event).name();
    AddUnavailable(name, instance.events[event].unavailable, problem);
    for (const int later : instance.events[event].later_events) {
      AddOrder(name, problem.courses(later).name(), problem);
    }
  }
  return problem;
}

}  // namespace slotmend::competition
