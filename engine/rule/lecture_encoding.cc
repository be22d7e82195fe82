// The encodings that rules about single lectures get without writing one.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

// Calls `visit(placement)` for the regular placements that differ in what a rule reads.
template <typename Visit>
void ForEachPlacement(Encoder& encoder, const Bundle& bundle, Aspects reads, const Visit& visit) {
  const Problem& problem = encoder.problem();
  const Class& entry = problem.classes[bundle.class_id];
  std::vector<TeacherId> teachers = entry.teachers;
  if (teachers.empty() || (reads & kTeacher) == 0) teachers.resize(1);
  const bool tries_rooms = (reads & kRoom) != 0 && entry.needs_room;
  for (const StartOption& start : encoder.Starts(bundle)) {
    for (const TeacherId teacher : teachers) {
      if (!tries_rooms) {
        visit(Placement::At(start.period, teacher, RoomId()));
        continue;
      }
      for (const RoomId room : problem.rooms.ids()) {
        if (encoder.StartsIn(bundle, start.period, room) != kNever)
          visit(Placement::At(start.period, teacher, room));
      }
    }
  }
}

}  // namespace

const Bundle* LectureConstraint::BundleLedBy(ScopeId scope, Encoder& encoder) const {
  const LectureId lecture = lectures_[scope.value()];
  const Bundle& bundle = encoder.BundleOf(lecture);
  return bundle.lectures.front() == lecture ? &bundle : nullptr;
}

void LectureConstraint::Encode(ScopeId scope, Encoder& encoder) const {
  const LectureId lecture = lectures_[scope.value()];
  const Bundle* bundle = &encoder.BundleOf(lecture);
  const LectureId first = bundle->lectures.front();
  // What is counted here for a regular placement may not hold for one on a virtual tuple.
  if ((reads() & kIrregular) != 0) return encoder.Underestimate();
  bool alike = true;
  for (const LectureId other : std::span(bundle->lectures).subspan(1)) {
    ForEachPlacement(encoder, *bundle, reads(), [&](const Placement& at) {
      alike = alike && LectureViolations(other, at) == LectureViolations(first, at);
    });
    alike = alike && Weight(scope + (other - lecture)) == Weight(scope + (first - lecture));
  }
  if (alike && lecture != first) return;
  if (!alike) bundle = &encoder.Alone(lecture);

  const std::vector<TeacherId>& teachers = problem().ClassOf(lecture).teachers;
  const Placement unplaced = Placement::Unplaced(teachers.empty() ? TeacherId() : teachers.front());
  const bool may_read_outsider =
      (reads() & kTeacher) != 0 && encoder.HasTeacher(*bundle, TeacherId()) != kNever;
  if (LectureViolations(lecture, unplaced) != 0 || (reads() & (kTime | kRoom)) == 0 ||
      may_read_outsider)
    encoder.Underestimate();
  ForEachPlacement(encoder, *bundle, reads(), [&](const Placement& at) {
    const int violations = LectureViolations(lecture, at);
    if (violations == 0) return;
    const bool needs_teacher = (reads() & kTeacher) != 0 && at.teacher;
    encoder.Count({at.room ? encoder.StartsIn(*bundle, at.period, at.room)
                           : encoder.StartsAt(*bundle, at.period),
                   needs_teacher ? encoder.HasTeacher(*bundle, at.teacher) : kAlways},
                  violations);
  });
}

void RoomConstraint::Encode(ScopeId scope, Encoder& encoder) const {
  const Bundle* bundle = BundleLedBy(scope, encoder);
  if (bundle == nullptr) return;
  IdVector<RoomId, int> violations;
  for (const RoomId room : problem().rooms.ids())
    violations.Add(RoomViolations(problem().classes[bundle->class_id], room));
  encoder.CountByRoom(*bundle, violations);
}

}  // namespace slotmend
