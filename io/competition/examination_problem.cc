#include <algorithm>
#include <map>
#include <numeric>

#include "absl/strings/str_format.h"
#include "io/competition/examination.h"
#include "io/competition/problem_parts.h"
#include "model/limits.h"

namespace slotmend::competition {
namespace {

std::string ExamName(int exam) { return Numbered("Exam", exam); }

std::string Clock(absl::CivilMinute time) {
  return absl::StrFormat("%02d:%02d", time.hour(), time.minute());
}

void AddExaminationThings(const ExaminationInstance& instance, proto::Problem& problem) {
  proto::Day* day = nullptr;
  for (const auto& period : instance.periods) {
    const std::string date = absl::FormatCivilTime(absl::CivilDay(period.start));
    if (day == nullptr || day->name() != date) day = problem.add_days();
    day->set_name(date);
    proto::Slot& slot = *day->add_slots();
    slot.set_minutes(period.minutes);
    slot.set_start(Clock(period.start));
    const absl::CivilMinute end = period.start + period.minutes;
    if (absl::CivilDay(end) == absl::CivilDay(period.start)) slot.set_end(Clock(end));
  }
  for (const auto& room : instance.rooms) {
    const std::string name = Numbered("Room", problem.rooms_size());
    proto::Room& added = *problem.add_rooms();
    added.set_name(name);
    added.set_seats(room.seats);
    added.set_shared(true);
  }
  for (const int minutes : instance.exam_minutes) {
    AddCourse(ExamName(problem.courses_size()), 1, problem).set_minutes(minutes);
  }
  for (const auto& student : instance.students) {
    AddStudent("Student " + student.id, student.exams, problem);
  }
}

template <typename Exams>
void Select(const Exams& exams, proto::Rule& rule) {
  for (const int exam : exams) rule.mutable_who()->add_classes(ExamName(exam));
}

void AddHardRules(const ExaminationInstance& instance, proto::Problem& problem) {
  for (const auto& [later, earlier] : instance.after) {
    AddOrder(ExamName(earlier), ExamName(later), problem);
  }
  for (const auto& [a, b] : instance.exclusions) {
    Select(std::vector{a, b}, AddHardRule("not_same_time", "Exclusion", problem));
  }
  for (const auto& [a, b] : instance.coincidences) {
    Select(std::vector{a, b}, AddHardRule("same_time", "Coincidence", problem));
  }
  if (!instance.exclusive.empty()) {
    Select(instance.exclusive, AddHardRule("room_to_itself", "Exclusive room", problem));
  }
}

void AddStudentCosts(const ExaminationInstance& instance, proto::Problem& problem) {
  const auto add = [&](const std::string& label, int weight, int least, int most, bool same_day) {
    proto::Rule& rule = AddSoftRule("student_spread", label, weight, problem);
    rule.set_per_student(true);
    SetParameter("least_apart", least, rule);
    SetParameter("most_apart", most, rule);
    if (same_day) SetParameter("same_day", "yes", rule);
  };
  add("Two in a row", instance.two_in_a_row, 1, 1, /*same_day=*/true);
  add("Two in a day", instance.two_in_a_day, 2, kMaxSlotsPerDay - 1, /*same_day=*/true);
  if (instance.period_spread > 0) {
    add("Period spread", 1, 1, instance.period_spread, /*same_day=*/false);
  }
}

void AddFrontLoad(const ExaminationInstance& instance, proto::Problem& problem) {
  // Exams of one size rank in the order of the file.
  std::vector<int> largest(problem.courses_size());
  std::iota(largest.begin(), largest.end(), 0);
  const auto size = [&](int exam) { return problem.courses(exam).classes(0).groups_size(); };
  std::stable_sort(largest.begin(), largest.end(), [&](int a, int b) { return size(a) > size(b); });
  largest.resize(std::min(problem.courses_size(), instance.front_load_exams));

  std::set<int> late;
  const int periods = std::ssize(instance.periods);
  for (int period = std::max(0, periods - instance.front_load_periods); period < periods;
       ++period) {
    late.insert(period);
  }
  if (largest.empty() || late.empty()) return;
  proto::Rule& rule =
      AddSoftRule("class_period_unavailable", "Front load", instance.front_load_penalty, problem);
  Select(largest, rule);
  SetParameter("periods", PeriodList(late, problem), rule);
}

void AddPenalties(const ExaminationInstance& instance, proto::Problem& problem) {
  std::map<int, std::set<int>> periods_by_penalty;
  for (int period = 0; period < std::ssize(instance.periods); ++period) {
    if (const int penalty = instance.periods[period].penalty) {
      periods_by_penalty[penalty].insert(period);
    }
  }
  for (const auto& [penalty, periods] : periods_by_penalty) {
    SetParameter("periods", PeriodList(periods, problem),
                 AddSoftRule("class_period_unavailable", "Period penalty", penalty, problem));
  }
  std::map<int, std::vector<std::string>> rooms_by_penalty;
  for (int room = 0; room < problem.rooms_size(); ++room) {
    if (const int penalty = instance.rooms[room].penalty) {
      rooms_by_penalty[penalty].push_back(problem.rooms(room).name());
    }
  }
  for (const auto& [penalty, rooms] : rooms_by_penalty) {
    SetParameter("rooms", JoinList(rooms),
                 AddSoftRule("avoid_rooms", "Room penalty", penalty, problem));
  }
}

}  // namespace

proto::Problem ToProblem(const ExaminationInstance& instance) {
  proto::Problem problem;
  AddExaminationThings(instance, problem);
  AddStudentCosts(instance, problem);
  AddSoftRule("mixed_lengths", "Mixed durations", instance.mixed_durations, problem);
  AddFrontLoad(instance, problem);
  AddPenalties(instance, problem);
  AddHardRules(instance, problem);
  return problem;
}

}  // namespace slotmend::competition
