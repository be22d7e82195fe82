// One generated school and its hidden timetable, made in three steps.
#ifndef SLOTMEND_TOOLS_GENERATE_SCHOOL_PLAN_H_
#define SLOTMEND_TOOLS_GENERATE_SCHOOL_PLAN_H_

#include <string>
#include <vector>

#include "model/random.h"
#include "tools/generate/week.h"

namespace slotmend::generate {

struct Form {
  std::string name;
  int grade = 0;
  int students = 0;
};

// A class.
struct Section {
  std::string course;
  std::string name;
  std::string block;
  std::vector<int> forms;
  int students = 0;
  // Whose teachers are qualified. None for a form's own hour, which its tutor takes.
  std::vector<std::string> departments;
  std::string feature;  // What its room needs, if anything.
  bool has_double = false;

  // The hidden timetable.
  Times times = 0;
  int teacher = -1;
  int room = -1;
};

struct StaffMember {
  std::string department;
  bool part_time = false;
  int least_load = 0;
  int most_load = 0;
  Times unavailable = 0;
  int home_room = -1;
  Times busy = 0;  // In the hidden timetable.
};

struct SchoolRoom {
  std::string name;
  std::vector<std::string> features;  // The first is what it is built for.
  int seats = 0;
};

struct SchoolPlan {
  std::vector<Form> forms;
  std::vector<Section> sections;
  std::vector<StaffMember> staff;
  std::vector<SchoolRoom> rooms;
};

// Part `index` of `total` dealt into `parts`.
constexpr int Share(int total, int parts, int index) {
  return total / parts + (index < total % parts);
}

// The forms and their classes, with times that fill every form's week.
SchoolPlan PlanLessons(int students, Random& random);
// A few more teachers' hours than the lessons need, and a teacher for each class.
void HireStaff(SchoolPlan& plan, Random& random);
// A few more rooms than the busiest period needs, a room for each class, and home rooms.
void BuildRooms(SchoolPlan& plan, Random& random);

}  // namespace slotmend::generate

#endif  // SLOTMEND_TOOLS_GENERATE_SCHOOL_PLAN_H_
