#include "engine/rule/constraint.h"

#include <algorithm>

#include "engine/rule/trackers/scope_tracker.h"
#include "model/limits.h"

namespace slotmend {

Constraint::Constraint(const RuleSetup& setup)
    : problem_(setup.problem()),
      info_(setup.info()),
      label_(setup.heading().label),
      line_(setup.heading().line),
      strength_(setup.heading().strength),
      weight_(setup.heading().weight),
      per_student_(setup.heading().per_student) {}

Constraint::~Constraint() = default;

void Constraint::Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const {
  Dependencies links;
  Link(scope, links);
  for (const ClassId id : links.classes) {
    for (const LectureId lecture : problem_.classes[id].lectures) culprits.push_back(lecture);
  }
  for (const PeriodId period : links.periods) {
    view.ForEachDuring(period, [&](LectureId lecture) { culprits.push_back(lecture); });
  }
  if (links.rooms.empty()) return;
  for (const LectureId lecture : problem_.lectures.ids()) {
    if (std::count(links.rooms.begin(), links.rooms.end(), view[lecture].room) != 0) {
      culprits.push_back(lecture);
    }
  }
}

std::string Constraint::Tell(const View& /*view*/, ScopeId /*scope*/) const { return ""; }

int Constraint::Students(ScopeId scope) const {
  const Subject subject = SubjectOf(scope);
  if (subject.attendee) return problem_.attendees[subject.attendee].students;
  if (subject.teacher || subject.classes.empty()) return 1;
  int students = 0;
  for (const ClassId id : subject.classes) {
    students = std::min(kMaxStudents, students + problem_.classes[id].students);
  }
  return students;
}

void Constraint::Narrow(Narrowing& /*narrowing*/) const {}

void Constraint::Prepare(const Domains& /*domains*/) {}

TrackerFactory Constraint::tracker() const { return &MakeScopeTracker; }

void Constraint::Encode(ScopeId /*scope*/, Encoder& encoder) const { encoder.Underestimate(); }

bool Constraint::EncodeAsHard(Encoder& /*encoder*/) const { return false; }

}  // namespace slotmend
