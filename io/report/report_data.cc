#include "io/report/report_data.h"

#include <map>

#include "io/report/json.h"
#include "io/report/traits.h"

namespace slotmend {
namespace {

std::string StrengthName(Strength strength) {
  return strength == Strength::kSoft ? "soft" : strength == Strength::kHard ? "hard" : "firm";
}

std::string Days(const Problem& problem) {
  JsonTable table({"name"});
  for (const Day& day : problem.days) table.Add(day.name);
  return table.json();
}

std::string Periods(const Problem& problem) {
  JsonTable table({"day", "name", "start", "end", "isBreak", "minutes"});
  for (const Period& period : problem.periods) {
    table.Add(period.day, period.slot_name, period.start, period.end, period.is_break,
              period.minutes);
  }
  return table.json();
}

std::string Teachers(const Problem& problem) {
  JsonTable table({"name", "tags", "away", "leastLoad", "mostLoad"});
  for (const Teacher& teacher : problem.teachers) {
    table.Add(teacher.name, teacher.tags, teacher.unavailable.ids(), teacher.least_load,
              teacher.most_load);
  }
  return table.json();
}

std::string Groups(const Problem& problem) {
  JsonTable table({"name", "tags", "away", "students", "isStudent", "subgroups", "classes"});
  for (const AttendeeId id : problem.attendees.ids()) {
    const Attendee& group = problem.attendees[id];
    std::vector<AttendeeId> subgroups = group.leaves;
    std::erase(subgroups, id);
    table.Add(group.name, group.tags, group.unavailable.ids(), group.students,
              IsSingleStudent(group), subgroups, group.classes);
  }
  return table.json();
}

std::string Rooms(const Problem& problem) {
  JsonTable table({"name", "tags", "away", "seats", "shared"});
  for (const Room& room : problem.rooms) {
    std::vector<std::string> tags = room.tags;
    for (const int feature : room.features) tags.push_back(problem.features[feature]);
    if (!problem.sites[room.site].empty()) tags.push_back(problem.sites[room.site]);
    table.Add(room.name, tags, room.closed.ids(), room.seats, room.shared);
  }
  return table.json();
}

std::string Classes(const Problem& problem) {
  JsonTable table({"name", "title", "tags", "course", "groups", "coTeachers", "students",
                   "needsRoom", "block", "minutes"});
  for (const Class& taught : problem.classes) {
    const std::string title = LessonTitle(problem, taught);
    table.Add(taught.name, title == taught.name ? "" : title, taught.tags, taught.course,
              taught.groups, taught.co_teachers, taught.students, taught.needs_room,
              taught.block < 0 ? "" : problem.blocks[taught.block].name, taught.minutes);
  }
  return table.json();
}

std::string Lectures(const Timetable& timetable) {
  JsonTable table({"class", "length", "period", "teacher", "room"});
  for (const LectureId id : timetable.problem().lectures.ids()) {
    const Lecture& lecture = timetable.problem().lectures[id];
    const Placement& at = timetable[id];
    table.Add(lecture.class_id, lecture.length, at.period, at.teacher, at.room);
  }
  return table.json();
}

std::string Rules(const Assessment& assessment) {
  JsonTable table({"label", "name", "strength", "count", "cost", "summary", "counts"});
  for (const RuleTotal& total : assessment.rules) {
    const RuleInfo* info = FindRule(total.rule);
    table.Add(total.label, total.rule, StrengthName(total.strength), total.count, total.cost,
              info == nullptr ? "" : info->summary, info == nullptr ? "" : info->counts);
  }
  return table.json();
}

std::string Violations(const Problem& problem, const Assessment& assessment) {
  std::map<std::pair<Strength, std::string>, size_t> rows;
  for (const RuleTotal& total : assessment.rules) {
    rows.emplace(std::pair(total.strength, total.label), rows.size());
  }
  JsonTable table({"rule", "subject", "counts", "count", "cost", "teacher", "group", "lectures"});
  for (const Violation& violation : assessment.violations) {
    const Constraint& constraint = *violation.constraint;
    const size_t row = rows.at({constraint.strength(), constraint.label()});
    const Subject subject = constraint.SubjectOf(violation.scope);
    // Different rules may share a label, and then a row.
    const bool is_like_row = constraint.info().name == assessment.rules[row].rule;
    table.Add(row, Describe(problem, subject), is_like_row ? "" : constraint.info().counts,
              violation.count, violation.cost, subject.teacher, subject.attendee,
              violation.culprits);
  }
  return table.json();
}

std::string History(const ReportFacts& facts) {
  JsonTable table({"seconds", "hard", "soft"});
  for (const auto& [seconds, cost] : facts.history) {
    table.Add(seconds, cost.hard + cost.firm, cost.soft);
  }
  return table.json();
}

std::string Workers(const ReportFacts& facts) {
  JsonTable table({"name", "seconds", "hard", "soft", "bound"});
  for (const WorkerEffort& worker : facts.workers)
    table.Add(worker.name, worker.seconds, worker.hard_gain, worker.soft_gain, worker.bound_gain);
  return table.json();
}

const char* KindName(Change::Kind kind) {
  switch (kind) {
    case Change::Kind::kMoved:
      return "moved";
    case Change::Kind::kAdded:
      return "new";
    case Change::Kind::kDropped:
      return "dropped";
    case Change::Kind::kTakenOver:
      return "taken over";
  }
  return "";
}

std::string Moved(const ReportFacts& facts) {
  if (!facts.notice) return "null";
  JsonTable table({"kind", "lecture", "name", "was", "now", "cause", "teachers", "groups"});
  for (const Notice::Entry& entry : facts.notice->entries) {
    table.Add(std::string(KindName(entry.kind)), entry.lecture, entry.class_name, entry.was,
              entry.now, entry.cause, entry.teachers, entry.groups);
  }
  return table.json();
}

}  // namespace

std::string ReportData(const Timetable& timetable, const Assessment& assessment,
                       const ReportFacts& facts) {
  const Problem& problem = timetable.problem();
  return JsonObject({
      {"name", Json(problem.name)},
      {"hardCost", Json(assessment.cost.hard + assessment.cost.firm)},
      {"softCost", Json(assessment.cost.soft)},
      {"lowerBound", Json(facts.lower_bound)},
      {"seconds", Json(facts.seconds)},
      {"isExamSession", Json(IsExamSession(problem))},
      {"mainGroups", Json(MainGroups(problem))},
      {"days", Days(problem)},
      {"periods", Periods(problem)},
      {"teachers", Teachers(problem)},
      {"groups", Groups(problem)},
      {"rooms", Rooms(problem)},
      {"classes", Classes(problem)},
      {"lectures", Lectures(timetable)},
      {"rules", Rules(assessment)},
      {"violations", Violations(problem, assessment)},
      {"history", History(facts)},
      {"workers", Workers(facts)},
      {"moved", Moved(facts)},
      {"leastMoved", Json(facts.least_lectures_moved)},
      {"renames", Json(facts.notice ? facts.notice->renames : std::vector<std::string>())},
  });
}

}  // namespace slotmend
