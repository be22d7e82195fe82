#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/competition/curriculum.h"
#include "io/competition/export.h"

namespace slotmend::competition {
namespace {

constexpr char kBlanks[] = " \t\r\n";

const std::string& OneWord(const std::string& name, Export& out) {
  if (name.find_first_of(kBlanks) != std::string::npos || absl::StrContains(name, "\u00a0")) {
    out.Refuse("the name " + Quoted(name) + ", which has a blank in it");
  }
  if (name == "*") out.Refuse("the name \"*\"");
  return name;
}

void TakeThings(Export& out, CurriculumInstance& instance) {
  const Problem& problem = out.problem();
  instance.name =
      absl::StrJoin(absl::StrSplit(problem.name, absl::ByAnyChar(kBlanks), absl::SkipEmpty()), "_");
  if (instance.name.empty()) instance.name = "Unnamed";
  instance.days = problem.days.size();
  instance.slots = instance.most_a_day = problem.days[DayId(0)].periods.size();
  for (const Class& entry : problem.classes) {
    CurriculumInstance::Course& course = instance.courses.emplace_back();
    course.name = OneWord(entry.name, out);
    course.teacher = OneWord(problem.teachers[entry.teachers.front()].name, out);
    course.lectures = entry.lectures.size();
    course.students = entry.students;
  }
  const bool numbered_sites = std::all_of(problem.sites.begin(), problem.sites.end(), IsDigits);
  for (const Room& room : problem.rooms) {
    instance.rooms.push_back({OneWord(room.name, out), SeatsOf(room),
                              numbered_sites ? problem.sites[room.site] : absl::StrCat(room.site)});
  }
  for (const AttendeeId id : problem.attendees.ids()) {
    const Attendee& group = problem.attendees[id];
    if (group.leaves.front() != id) continue;
    instance.curricula.push_back({OneWord(group.name, out), ClassesOf(group)});
  }
}

void TakeRules(const RuleFacts& facts, CurriculumInstance& instance) {
  for (const auto& [fact, said] : facts) {
    if (fact.rule == "lessons_a_day") {
      instance.least_a_day = std::max(0, fact.Number("least"));
      instance.most_a_day = std::max(instance.least_a_day, fact.Number("most"));
    }
    if (!fact.class_id) continue;
    CurriculumInstance::Course& course = instance.courses[fact.class_id.value()];
    if (fact.rule == "class_minimum_work_days") course.least_days = fact.Number("days");
    if (fact.rule == "double_lectures") course.double_lectures = true;
    if (fact.rule == "avoid_rooms") course.unsuitable_rooms.insert(fact.item);
    if (fact.rule == "class_period_unavailable" && said.weight > 0) {
      course.unavailable.insert(fact.item);
    }
  }
}

std::string Header(const CurriculumInstance& instance) {
  size_t barred = 0;
  size_t unsuitable = 0;
  for (const auto& course : instance.courses) {
    barred += course.unavailable.size();
    unsuitable += course.unsuitable_rooms.size();
  }
  const std::string common = absl::StrCat(
      "Name: ", instance.name, "\nCourses: ", instance.courses.size(),
      "\nRooms: ", instance.rooms.size(), "\nDays: ", instance.days,
      "\nPeriods_per_day: ", instance.slots, "\nCurricula: ", instance.curricula.size());
  if (!instance.extended) return absl::StrCat(common, "\nConstraints: ", barred, "\n");
  return absl::StrCat(common, "\nMin_Max_Daily_Lectures: ", instance.least_a_day, " ",
                      instance.most_a_day, "\nUnavailabilityConstraints: ", barred,
                      "\nRoomConstraints: ", unsuitable, "\n");
}

std::string PrintCurriculum(const CurriculumInstance& instance) {
  std::string text = Header(instance) + "\nCOURSES:\n";
  for (const auto& course : instance.courses) {
    absl::StrAppend(&text, course.name, " ", course.teacher, " ", course.lectures, " ",
                    course.least_days, " ", course.students);
    if (instance.extended) text += course.double_lectures ? " 1" : " 0";
    text += "\n";
  }
  text += "\nROOMS:\n";
  for (const auto& room : instance.rooms) {
    absl::StrAppend(&text, room.name, " ", room.seats, instance.extended ? " " + room.site : "",
                    "\n");
  }
  text += "\nCURRICULA:\n";
  for (const auto& curriculum : instance.curricula) {
    absl::StrAppend(&text, curriculum.name, " ", curriculum.courses.size());
    for (const int course : curriculum.courses) text += " " + instance.courses[course].name;
    text += "\n";
  }
  text += "\nUNAVAILABILITY_CONSTRAINTS:\n";
  for (const auto& course : instance.courses) {
    for (const int period : course.unavailable) {
      absl::StrAppend(&text, course.name, " ", period / instance.slots, " ",
                      period % instance.slots, "\n");
    }
  }
  if (instance.extended) {
    text += "\nROOM_CONSTRAINTS:\n";
    for (const auto& course : instance.courses) {
      for (const int room : course.unsuitable_rooms) {
        absl::StrAppend(&text, course.name, " ", instance.rooms[room].name, "\n");
      }
    }
  }
  return text + "\nEND.\n";
}

}  // namespace

absl::Status WriteCurriculum(const proto::Problem& problem, const std::string& path,
                             bool extended) {
  Export out(problem, path, {.ending = extended ? ".ectt" : ".ctt", .curricula = true});
  if (!out.ok()) return out.status();
  CurriculumInstance instance;
  instance.extended = extended;
  TakeThings(out, instance);
  TakeRules(out.facts(), instance);
  std::vector<proto::Problem> readings;
  for (const std::string& formulation : CurriculumFormulations()) {
    if (extended || formulation == "UD2") readings.push_back(ToProblem(instance, formulation));
  }
  out.RequireSameRules(readings);
  return out.Write(PrintCurriculum(instance));
}

}  // namespace slotmend::competition
