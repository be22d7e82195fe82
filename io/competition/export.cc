#include "io/competition/export.h"

#include <optional>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/competition/scanner.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"
#include "model/limits.h"
#include "model/problem.pb.h"

namespace slotmend::competition {
namespace {

// The rules of `source` that have a fact which `others` lacks or weighs differently.
std::vector<std::string> Unmatched(const proto::Problem& source, const RuleFacts& facts,
                                   const RuleFacts& others) {
  std::set<std::string> rules;
  for (const auto& [fact, own] : facts) {
    const auto other = others.find(fact);
    if (own.weight == 0 || (other != others.end() && other->second.weight == own.weight)) continue;
    const proto::Rule& rule = source.rules(own.line);
    const int weight = rule.has_weight() ? rule.weight() : 1;
    rules.insert(absl::StrCat(fact.rule, " (",
                              weight == 0 ? "switched off"
                              : rule.strength() == proto::Rule::SOFT
                                  ? absl::StrCat("soft, weight ", weight)
                                  : "hard",
                              rule.per_student() ? ", per student)" : ")"));
  }
  return {rules.begin(), rules.end()};
}

}  // namespace

Export::Export(const proto::Problem& source, std::string path, Vocabulary vocabulary)
    : source_(source), path_(std::move(path)), vocabulary_(std::move(vocabulary)) {
  auto compiled = Instance::Create(source);
  status_ = compiled.status();
  if (!ok()) return;
  instance_ = *std::move(compiled);
  CheckTimes();
  CheckPeople();
  CheckRooms();
  for (const Class& entry : problem().classes) CheckClass(entry);
  if (ok()) facts_ = FactsOf(source, *instance_);
}

void Export::Refuse(const std::string& what) {
  status_.Update(absl::InvalidArgumentError(
      absl::StrCat(path_, ": the ", vocabulary_.ending, " format cannot say ", what)));
}

void Export::CheckTimes() {
  const Day& first = problem().days[DayId(0)];
  for (const Day& day : problem().days) {
    if (!vocabulary_.exams && day.periods.size() != first.periods.size()) {
      Refuse(absl::StrCat("that ", Quoted(day.name), " and ", Quoted(first.name),
                          " differ in length"));
    }
  }
  for (const PeriodId id : problem().periods.ids()) {
    const Period& period = problem().periods[id];
    if (period.is_break) Refuse("that " + problem().PeriodName(id) + " is a break");
    if (period.minutes != 0 && !vocabulary_.exams) {
      Refuse("the minutes of " + problem().PeriodName(id));
    }
  }
}

void Export::CheckPeople() {
  for (const Teacher& teacher : problem().teachers) {
    if (!teacher.unavailable.empty()) Refuse("when " + Quoted(teacher.name) + " is unavailable");
    if (teacher.least_load || teacher.most_load) Refuse("the load of " + Quoted(teacher.name));
  }
  for (const Attendee& group : problem().attendees) {
    if (!group.unavailable.empty()) Refuse("when " + Quoted(group.name) + " is unavailable");
  }
}

void Export::CheckRooms() {
  if (problem().rooms.empty()) Refuse("that there are no rooms");
  for (const Room& room : problem().rooms) {
    if (!room.closed.empty()) Refuse("when room " + Quoted(room.name) + " is closed");
    if (room.shared != vocabulary_.exams) {
      Refuse("that room " + Quoted(room.name) + (room.shared ? " is shared" : " is not shared"));
    }
  }
}

void Export::CheckClass(const Class& entry) {
  const auto refuse_if = [&](bool unsayable, const std::string& what) {
    if (unsayable) Refuse(absl::StrCat("that ", Quoted(entry.name), " ", what));
  };
  refuse_if(entry.load != entry.lectures.size(), "has a lecture of several periods");
  refuse_if(!entry.co_teachers.empty(), "has co-teachers");
  refuse_if(entry.block >= 0, "is in a block");
  refuse_if(!entry.needs_room, "needs no room");
  refuse_if(!entry.rooms.empty(), "may use only some rooms");
  refuse_if(!entry.features.empty() && !vocabulary_.features, "needs room features");
  refuse_if(entry.minutes != 0 && !vocabulary_.exams, "has a length in minutes");
  if (vocabulary_.curricula) {
    refuse_if(entry.teachers.empty(), "has no teacher");
    refuse_if(entry.teachers.size() > 1, "has a choice of teachers");
    return;
  }
  refuse_if(!entry.teachers.empty(), "has a teacher");
  refuse_if(entry.load != 1, absl::StrCat("has ", entry.load, " lectures"));
  int64_t students = 0;
  for (const AttendeeId id : entry.attendees) {
    const Attendee& group = problem().attendees[id];
    if (group.students == 0) Refuse("that group " + Quoted(group.name) + " has no students");
    students += group.students;
  }
  refuse_if(students != entry.students,
            absl::StrCat("has ", entry.students, " students while its groups have ", students));
}

std::vector<AttendeeId> Export::Students() {
  std::vector<AttendeeId> students;
  int64_t enrolments = 0;
  for (const AttendeeId id : problem().attendees.ids()) {
    const Attendee& group = problem().attendees[id];
    if (group.leaves.front() != id) continue;
    enrolments += group.students * std::ssize(group.classes);
    if (std::ssize(students) + group.students > kMaxThings || enrolments > kMaxEntries) {
      Refuse(absl::StrCat("more than ", kMaxThings, " students or ", kMaxEntries, " enrolments"));
      return {};
    }
    students.insert(students.end(), group.students, id);
  }
  return students;
}

void Export::RequireSameRules(const std::vector<proto::Problem>& readings) {
  std::optional<size_t> fewest;
  std::string nearest;
  for (const proto::Problem& reading : readings) {
    const auto compiled = Instance::Create(reading);
    if (!compiled.ok()) return Refuse(absl::StrCat("this: ", compiled.status().message()));
    const RuleFacts facts = FactsOf(reading, **compiled);
    const std::vector<std::string> lost = Unmatched(source_, facts_, facts);
    const std::vector<std::string> gained = Unmatched(reading, facts, facts_);
    const size_t differences = lost.size() + gained.size();
    if (differences == 0) return;
    if (fewest && *fewest <= differences) continue;
    fewest = differences;
    nearest = "these rules";
    if (!lost.empty()) absl::StrAppend(&nearest, "; it would lose ", absl::StrJoin(lost, ", "));
    if (!gained.empty()) absl::StrAppend(&nearest, "; it would add ", absl::StrJoin(gained, ", "));
  }
  Refuse(nearest);
}

absl::Status Export::Write(const std::string& text) {
  if (text.size() > kMaxFileBytes) {
    Refuse(absl::StrCat("this problem within ", kMaxFileBytes >> 20, " MB"));
  }
  return ok() ? WriteFile(path_, text) : status_;
}

std::vector<int> ClassesOf(const Attendee& group) {
  std::vector<int> classes;
  classes.reserve(group.classes.size());
  for (const ClassId id : group.classes) classes.push_back(id.value());
  return classes;
}

int SeatsOf(const Room& room) { return room.seats.value_or(kMaxStudents); }

}  // namespace slotmend::competition
