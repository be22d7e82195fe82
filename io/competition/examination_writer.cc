#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "absl/time/time.h"
#include "io/competition/examination.h"
#include "io/competition/export.h"
#include "model/limits.h"

namespace slotmend::competition {
namespace {

// Students keep their numbers if all of them have one.
void TakeStudents(Export& out, ExaminationInstance& instance) {
  std::set<std::string> ids;
  for (const AttendeeId id : out.Students()) {
    const Attendee& group = out.problem().attendees[id];
    const std::string number(absl::StripPrefix(group.name, "Student "));
    if (IsDigits(number)) ids.insert(number);
    instance.students.push_back({number, ClassesOf(group)});
  }
  if (ids.size() == instance.students.size()) return;
  int next = 0;
  for (auto& student : instance.students) student.id = absl::StrCat(next++);
}

// The days' names if they are all dates, else any days in a row.
std::vector<absl::CivilDay> Dates(const Problem& problem) {
  std::vector<absl::CivilDay> dates;
  for (const Day& day : problem.days) {
    absl::CivilDay date;
    if (absl::ParseCivilTime(day.name, &date) && absl::FormatCivilTime(date) == day.name &&
        date.year() >= 1000 && date.year() <= 9999) {
      dates.push_back(date);
    }
  }
  if (std::ssize(dates) == problem.days.size()) return dates;
  dates.clear();
  for (const DayId day : problem.days.ids())
    dates.push_back(absl::CivilDay(2001, 1, 1) + day.value());
  return dates;
}

// The format needs a time and a length for each period, though only lengths are scored.
void TakePeriods(const Problem& problem, ExaminationInstance& instance) {
  int longest_exam = 1;
  for (const Class& exam : problem.classes) longest_exam = std::max(longest_exam, exam.minutes);
  const std::vector<absl::CivilDay> dates = Dates(problem);
  for (const Period& period : problem.periods) {
    int minute = 8 * 60 + period.slot * 15;
    if (absl::Time time; absl::ParseTime("%H:%M", period.start, &time, nullptr)) {
      const absl::CivilMinute clock = absl::ToCivilMinute(time, absl::UTCTimeZone());
      minute = clock.hour() * 60 + clock.minute();
    }
    instance.periods.push_back({.start = absl::CivilMinute(dates[period.day.value()]) + minute,
                                .minutes = period.minutes != 0 ? period.minutes : longest_exam});
  }
}

// Of each period, what all exams pay is its penalty, and what only some pay is the front load.
void TakePeriodCosts(const RuleFacts& facts, ExaminationInstance& instance) {
  std::vector<std::map<ClassId, int>> costs(instance.periods.size());
  for (const auto& [fact, said] : facts) {
    if (fact.rule != "class_period_unavailable" || said.weight == 0) continue;
    costs[fact.item][fact.class_id] = std::min<int64_t>(said.weight, kMaxWeight);
  }
  for (size_t period = 0; period < costs.size(); ++period) {
    if (costs[period].empty()) continue;
    int& penalty = instance.periods[period].penalty;
    if (costs[period].size() == instance.exam_minutes.size()) penalty = kMaxWeight;
    for (const auto& [exam, cost] : costs[period]) penalty = std::min(penalty, cost);
    int exams = 0;
    for (const auto& [exam, cost] : costs[period]) {
      if (cost == penalty) continue;
      instance.front_load_exams = ++exams;
      instance.front_load_penalty = cost - penalty;
    }
    instance.front_load_periods += exams > 0;
  }
}

void TakeOtherRules(const RuleFacts& facts, ExaminationInstance& instance) {
  for (const auto& [fact, said] : facts) {
    if (said.weight == 0) continue;
    const int weight = std::min<int64_t>(said.weight, kMaxWeight);
    const int exam = fact.class_id.value();
    if (fact.rule == "ordered") instance.after.emplace(fact.item, exam);
    if (fact.rule == "not_same_time") instance.exclusions.emplace(exam, fact.item);
    if (fact.rule == "same_time") instance.coincidences.emplace(exam, fact.item);
    if (fact.rule == "room_to_itself" && exam >= 0) instance.exclusive.insert(exam);
    if (fact.rule == "avoid_rooms") instance.rooms[fact.item].penalty = weight;
    if (fact.rule == "mixed_lengths") instance.mixed_durations = weight;
    if (fact.rule != "student_spread") continue;
    if (fact.Number("same_day") == 1) {
      (fact.item == 1 ? instance.two_in_a_row : instance.two_in_a_day) = weight;
    } else {
      instance.period_spread = std::max(instance.period_spread, fact.item);
    }
  }
}

// A reader would ignore them.
void RefuseClashingCoincidences(const ExaminationInstance& instance, Export& out) {
  for (const auto& [a, b] : instance.coincidences) {
    const Class& one = out.problem().classes[ClassId(a)];
    const Class& other = out.problem().classes[ClassId(b)];
    if (std::find_first_of(one.attendees.begin(), one.attendees.end(), other.attendees.begin(),
                           other.attendees.end()) != one.attendees.end()) {
      out.Refuse(absl::StrCat("that ", Quoted(one.name), " and ", Quoted(other.name),
                              ", which share a student, are at the same time"));
    }
  }
}

std::string PrintExamination(const ExaminationInstance& instance) {
  std::vector<std::string> students_of_exam(instance.exam_minutes.size());
  for (const auto& student : instance.students) {
    for (const int exam : student.exams) students_of_exam[exam] += ", " + student.id;
  }
  std::string text = absl::StrCat("[Exams:", students_of_exam.size(), "]\n");
  for (size_t exam = 0; exam < students_of_exam.size(); ++exam) {
    absl::StrAppend(&text, instance.exam_minutes[exam], students_of_exam[exam], "\n");
  }
  absl::StrAppend(&text, "[Periods:", instance.periods.size(), "]\n");
  for (const auto& [start, minutes, penalty] : instance.periods) {
    absl::StrAppendFormat(&text, "%02d:%02d:%04d, %02d:%02d:00, %d, %d\n", start.day(),
                          start.month(), start.year(), start.hour(), start.minute(), minutes,
                          penalty);
  }
  absl::StrAppend(&text, "[Rooms:", instance.rooms.size(), "]\n");
  for (const auto& room : instance.rooms)
    absl::StrAppend(&text, room.seats, ", ", room.penalty, "\n");
  text += "[PeriodHardConstraints]\n";
  for (const auto& [a, b] : instance.after) absl::StrAppend(&text, a, ", AFTER, ", b, "\n");
  for (const auto& [a, b] : instance.coincidences) {
    absl::StrAppend(&text, a, ", EXAM_COINCIDENCE, ", b, "\n");
  }
  for (const auto& [a, b] : instance.exclusions)
    absl::StrAppend(&text, a, ", EXCLUSION, ", b, "\n");
  text += "[RoomHardConstraints]\n";
  for (const int exam : instance.exclusive) absl::StrAppend(&text, exam, ", ROOM_EXCLUSIVE\n");
  absl::StrAppend(&text, "[InstitutionalWeightings]\nTWOINAROW, ", instance.two_in_a_row,
                  "\nTWOINADAY, ", instance.two_in_a_day, "\nPERIODSPREAD, ",
                  instance.period_spread, "\nNONMIXEDDURATIONS, ", instance.mixed_durations,
                  "\nFRONTLOAD, ", instance.front_load_exams, ", ", instance.front_load_periods,
                  ", ", instance.front_load_penalty, "\n");
  return text;
}

}  // namespace

absl::Status WriteExamination(const proto::Problem& problem, const std::string& path) {
  Export out(problem, path, {.ending = ".exam", .exams = true});
  if (!out.ok()) return out.status();
  ExaminationInstance instance;
  for (const Class& exam : out.problem().classes) instance.exam_minutes.push_back(exam.minutes);
  for (const Room& room : out.problem().rooms) instance.rooms.push_back({.seats = SeatsOf(room)});
  TakeStudents(out, instance);
  TakePeriods(out.problem(), instance);
  TakePeriodCosts(out.facts(), instance);
  TakeOtherRules(out.facts(), instance);
  RefuseClashingCoincidences(instance, out);
  out.RequireSameRules({ToProblem(instance)});
  return out.Write(PrintExamination(instance));
}

}  // namespace slotmend::competition
