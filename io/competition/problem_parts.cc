#include "io/competition/problem_parts.h"

#include <array>

#include "absl/strings/str_cat.h"
#include "model/names.h"

namespace slotmend::competition {

void AddWeek(int days, int slots, proto::Problem& problem) {
  constexpr std::array kWeekdays = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
  for (int slot = 0; slot < slots; ++slot) problem.add_slots()->set_name(absl::StrCat(slot + 1));
  for (int day = 0; day < days; ++day) {
    problem.add_days()->set_name(days <= std::ssize(kWeekdays) ? kWeekdays[day]
                                                               : absl::StrCat("Day ", day + 1));
  }
}

std::string Numbered(const std::string& kind, int number) {
  return absl::StrCat(kind, " ", number);
}

proto::Class& AddCourse(const std::string& name, int lectures, proto::Problem& problem) {
  proto::Course& course = *problem.add_courses();
  course.set_name(name);
  proto::Class& only = *course.add_classes();
  only.set_lectures(lectures);
  return only;
}

proto::Group& AddGroup(const std::string& name, const std::vector<int>& courses,
                       proto::Problem& problem) {
  for (const int course : courses)
    problem.mutable_courses(course)->mutable_classes(0)->add_groups(name);
  proto::Group& group = *problem.add_groups();
  group.set_name(name);
  return group;
}

void AddStudent(const std::string& name, const std::vector<int>& courses, proto::Problem& problem) {
  AddGroup(name, courses, problem).set_students(1);
}

proto::Rule& AddHardRule(const std::string& rule, const std::string& label,
                         proto::Problem& problem) {
  proto::Rule& added = *problem.add_rules();
  added.set_rule(rule);
  added.set_label(label);
  return added;
}

proto::Rule& AddSoftRule(const std::string& rule, const std::string& label, int weight,
                         proto::Problem& problem) {
  proto::Rule& added = AddHardRule(rule, label, problem);
  added.set_strength(proto::Rule::SOFT);
  added.set_weight(weight);
  return added;
}

proto::Rule& ForAllGroups(proto::Rule& rule) {
  rule.mutable_who()->add_groups("*");
  return rule;
}

void SetParameter(const std::string& name, const std::string& value, proto::Rule& rule) {
  (*rule.mutable_parameters())[name] = value;
}

void SetParameter(const std::string& name, int value, proto::Rule& rule) {
  SetParameter(name, absl::StrCat(value), rule);
}

void AddUnavailable(const std::string& class_name, const std::set<int>& periods,
                    proto::Problem& problem) {
  if (periods.empty()) return;
  proto::Rule& rule = AddHardRule("class_period_unavailable", "Availability", problem);
  rule.mutable_who()->add_classes(class_name);
  SetParameter("periods", PeriodList(periods, problem), rule);
}

void AddOrder(const std::string& earlier, const std::string& later, proto::Problem& problem) {
  SetParameter("classes", JoinList({earlier, later}),
               AddHardRule("ordered", "Precedence", problem));
}

std::string PeriodList(const std::set<int>& periods, const proto::Problem& problem) {
  std::vector<std::string> runs;
  auto next = periods.begin();
  int day_start = 0;
  for (const proto::Day& day : problem.days()) {
    const int slots = day.slots().empty() ? problem.slots_size() : day.slots_size();
    while (next != periods.end() && *next < day_start + slots) {
      const int first = *next - day_start;
      int end = first;
      for (; next != periods.end() && end < slots && *next == day_start + end; ++next) ++end;
      std::string& run = runs.emplace_back(day.name());
      if (end - first == slots) continue;
      absl::StrAppend(&run, " ", first + 1);
      if (end - first > 1) absl::StrAppend(&run, "-", end);
    }
    day_start += slots;
  }
  return JoinList(runs);
}

}  // namespace slotmend::competition
