#include "engine/testing/narrowing_check.h"

#include "engine/assessment.h"

namespace slotmend {

namespace {

// Answers each claim with a timetable that goes against it.
class Sceptic final : public Narrowing {
 public:
  Sceptic(const Constraint& constraint, Random& random)
      : constraint_(constraint),
        problem_(constraint.problem()),
        random_(random),
        timetable_(problem_) {}

  const std::string& fault() const { return fault_; }

  void ForbidStart(LectureId lecture, PeriodId start) override {
    if (Put(lecture, start))
      Judge("forbids " + Name(lecture) + " to start at " + problem_.PeriodName(start));
  }
  void ForbidRooms(LectureId lecture, const IdSet<RoomId>& rooms) override {
    if (!problem_.ClassOf(lecture).needs_room) return;
    for (const RoomId room : rooms.ids()) {
      Put(lecture, AnyStart(lecture), TeacherId(), room);
      Judge("keeps " + Name(lecture) + " out of " + problem_.rooms[room].name);
    }
  }
  void Close(TeacherId teacher, PeriodId period) override {
    for (const ClassId id : problem_.teachers[teacher].classes) {
      const bool may_lead = std::ranges::count(problem_.classes[id].teachers, teacher) != 0;
      Occupy(id, period, may_lead ? teacher : TeacherId(), RoomId(),
             problem_.teachers[teacher].name);
    }
  }
  void Close(AttendeeId attendee, PeriodId period) override {
    const Attendee& group = problem_.attendees[attendee];
    for (const ClassId id : group.classes) Occupy(id, period, TeacherId(), RoomId(), group.name);
  }
  void Close(RoomId room, PeriodId period) override {
    for (const ClassId id : problem_.classes.ids()) {
      if (problem_.classes[id].needs_room)
        Occupy(id, period, TeacherId(), room, problem_.rooms[room].name);
    }
  }
  void KeepApart(ClassId a, ClassId b) override {
    for (const LectureId first : problem_.classes[a].lectures) {
      for (const LectureId second : problem_.classes[b].lectures) {
        const PeriodId start = AnyStart(first);
        if (first != second && Put(first, start) &&
            Put(second, start + random_.Below(Length(first)))) {
          Judge("keeps " + Name(first) + " and " + Name(second) + " apart");
        }
      }
    }
  }
  // Every lecture of the other class is put where it cannot be the companion.
  void Accompany(LectureId lecture, const Companion& companion) override {
    bool fits = true;
    for (const LectureId each : problem_.ClassOf(lecture).lectures)
      fits = fits && Put(each, AnyStart(each));
    const PeriodId moment = timetable_[lecture].period + companion.offset;
    for (const LectureId other : problem_.classes[companion.class_id].lectures) {
      const PeriodId start = AnyStart(other);
      fits = fits && Overlap(start, Length(other), moment, 1) == 0 && Put(other, start);
    }
    fits ? Judge("gives " + Name(lecture) + " a companion") : Clear();
  }
  // Lectures of one class may stand in for each other, so the tie is broken for all of them.
  void Tie(LectureId a, LectureId b, int offset) override {
    for (const int miss : {-2, -1, 1, 2}) {
      const PeriodId start = AnyStart(a);
      const bool same_class = problem_.lectures[a].class_id == problem_.lectures[b].class_id;
      bool fits = true;
      for (const LectureId each : problem_.ClassOf(a).lectures) fits = fits && Put(each, start);
      for (const LectureId each : same_class ? IdRange(b, 1) : problem_.ClassOf(b).lectures) {
        fits = fits && Put(each, start + offset + miss);
      }
      if (fits) Judge("ties " + Name(a) + " to " + Name(b));
    }
  }
  void Order(LectureId earlier, LectureId later) override {
    const PeriodId start = AnyStart(earlier);
    if (Put(earlier, start) && Put(later, start + Length(earlier) - random_.Between(1, 3))) {
      Judge("puts " + Name(earlier) + " before " + Name(later));
    }
  }
  void LimitToSeats(RoomId room) override {
    int seats_left = problem_.rooms[room].seats.value_or(std::numeric_limits<int>::max());
    for (const LectureId lecture : problem_.lectures.ids()) {
      if (!problem_.ClassOf(lecture).needs_room || !Put(lecture, PeriodId(0), TeacherId(), room))
        continue;
      seats_left -= problem_.ClassOf(lecture).students;
      if (seats_left < 0) return Judge("limits " + problem_.rooms[room].name + " to its seats");
    }
    Clear();
  }

 private:
  int Length(LectureId lecture) const { return problem_.lectures[lecture].length; }
  std::string Name(LectureId lecture) const { return problem_.ClassOf(lecture).name; }
  PeriodId AnyStart(LectureId lecture) {
    PeriodId start = random_.Pick(problem_.periods.ids());
    while (!problem_.Fits(lecture, start)) start = random_.Pick(problem_.periods.ids());
    return start;
  }

  // Draws a teacher or room that is none. If the lecture does not fit, the attempt is given up.
  bool Put(LectureId lecture, PeriodId start, TeacherId teacher = TeacherId(),
           RoomId room = RoomId()) {
    if (!problem_.periods.ids().contains(start) || !problem_.Fits(lecture, start)) {
      Clear();
      return false;
    }
    const Class& entry = problem_.ClassOf(lecture);
    if (!teacher && !entry.teachers.empty()) teacher = random_.Pick(entry.teachers);
    if (!room && entry.needs_room) room = random_.Pick(problem_.rooms.ids());
    timetable_.Book(lecture, start, teacher, room);
    return true;
  }

  void Occupy(ClassId id, PeriodId period, TeacherId teacher, RoomId room, const std::string& who) {
    if (problem_.classes[id].lectures.empty()) return;
    const LectureId lecture = random_.Pick(problem_.classes[id].lectures);
    if (Put(lecture, period - random_.Below(Length(lecture)), teacher, room)) {
      Judge("closes " + who + " at " + problem_.PeriodName(period));
    }
  }

  void Judge(const std::string& claim) {
    if (fault_.empty() && Recount(constraint_, timetable_) == 0)
      fault_ = claim + ", but going against that costs nothing";
    Clear();
  }
  void Clear() {
    for (const LectureId lecture : problem_.lectures.ids()) {
      if (timetable_[lecture].placed())
        timetable_.Book(lecture, PeriodId(), timetable_[lecture].teacher, RoomId());
    }
  }

  const Constraint& constraint_;
  const Problem& problem_;
  Random& random_;
  Timetable timetable_;
  std::string fault_;
};

}  // namespace

std::string FaultInNarrowing(const Constraint& constraint, Random& random) {
  Sceptic sceptic(constraint, random);
  constraint.Narrow(sceptic);
  return sceptic.fault();
}

}  // namespace slotmend
