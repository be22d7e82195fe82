// Parts of a problem that all the competition formats write alike.
#ifndef SLOTMEND_IO_COMPETITION_PROBLEM_PARTS_H_
#define SLOTMEND_IO_COMPETITION_PROBLEM_PARTS_H_

#include <set>
#include <string>
#include <vector>

#include "model/problem.pb.h"

namespace slotmend::competition {

// Mon, Tue and so on, or "Day 1" and so on if there are more than seven.
void AddWeek(int days, int slots, proto::Problem& problem);

// "Room 0": the numbers in a file count from 0.
std::string Numbered(const std::string& kind, int number);

// A course with one class of the same name, which is returned.
proto::Class& AddCourse(const std::string& name, int lectures, proto::Problem& problem);

// It attends the only class of each of these courses.
proto::Group& AddGroup(const std::string& name, const std::vector<int>& courses,
                       proto::Problem& problem);
// A group of one.
void AddStudent(const std::string& name, const std::vector<int>& courses, proto::Problem& problem);

proto::Rule& AddHardRule(const std::string& rule, const std::string& label,
                         proto::Problem& problem);
// Weight 0 keeps a file's data in the problem without scoring it.
proto::Rule& AddSoftRule(const std::string& rule, const std::string& label, int weight,
                         proto::Problem& problem);

// Makes it a rule about students, and not about teachers.
proto::Rule& ForAllGroups(proto::Rule& rule);

void SetParameter(const std::string& name, const std::string& value, proto::Rule& rule);
void SetParameter(const std::string& name, int value, proto::Rule& rule);

// A hard rule, unless there are no such periods.
void AddUnavailable(const std::string& class_name, const std::set<int>& periods,
                    proto::Problem& problem);
// A hard rule.
void AddOrder(const std::string& earlier, const std::string& later, proto::Problem& problem);

// Periods, counted from 0 through the week, as a parameter: "Mon, Tue 1-3".
std::string PeriodList(const std::set<int>& periods, const proto::Problem& problem);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_PROBLEM_PARTS_H_
