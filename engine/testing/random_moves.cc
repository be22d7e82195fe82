#include "engine/testing/random_moves.h"

#include <array>
#include <map>

#include "glog/logging.h"
#include "model/testing/from_text.h"

namespace slotmend {

namespace {

// Where some lectures should go. Booking them decides which tuples are virtual.
class Draft {
 public:
  Draft(const Timetable& timetable, const Domains& domains, Random& random)
      : problem_(timetable.problem()), timetable_(timetable), domains_(domains), random_(random) {}

  // Empty if the draft does not fit into the days.
  Move Draw() {
    static constexpr std::array kKinds = {&Draft::Place,         &Draft::Place,    &Draft::Shift,
                                          &Draft::Shift,         &Draft::Swap,     &Draft::Swap,
                                          &Draft::Rotate,        &Draft::Exchange, &Draft::Exchange,
                                          &Draft::ChangeRooms,   &Draft::MoveTied, &Draft::Restaff,
                                          &Draft::UnplaceOrSplit};
    const LectureId lecture = AnyLecture();
    (this->*random_.Pick(kKinds))(lecture);
    if (random_.Chance(0.15)) (this->*random_.Pick(kKinds))(AnyLecture());

    Timetable after = timetable_;
    for (const auto& [id, at] : wanted_) after.Book(id, PeriodId(), at.teacher, RoomId());
    for (const auto& [id, at] : wanted_) {
      if (at.placed() && !problem_.Fits(id, at.period)) return {};
      after.Book(id, at.period, at.teacher, at.room);
    }
    if (split_ && after[split_].placed() && after[split_].room) Split(after);
    return MoveBetween(timetable_, after);
  }

 private:
  Placement& Wanted(LectureId lecture) {
    return wanted_.emplace(lecture, timetable_[lecture]).first->second;
  }
  LectureId AnyLecture() { return random_.Pick(problem_.lectures.ids()); }
  RoomId AnyRoom(LectureId lecture) {
    const bool has_room = random_.Chance(problem_.ClassOf(lecture).needs_room ? 0.95 : 0.05);
    return has_room ? random_.Pick(problem_.rooms.ids()) : RoomId();
  }
  // Often close to another lecture, or a long week would never see two of them meet.
  PeriodId AnyPeriod() {
    const PeriodId near = timetable_[AnyLecture()].period + random_.Between(-2, 2);
    const bool is_near =
        near.value() > 1 && problem_.periods.ids().contains(near) && random_.Chance(0.7);
    return is_near ? near : random_.Pick(problem_.periods.ids());
  }
  void Send(LectureId lecture, PeriodId start, double chance_of_new_room) {
    Placement& at = Wanted(lecture);
    if (!at.placed() || random_.Chance(chance_of_new_room)) at.room = AnyRoom(lecture);
    at.period = start;
  }

  void Place(LectureId lecture) {
    for (const LectureId each : problem_.ClassOf(lecture).lectures) {
      if (!timetable_[each].regular()) Send(each, AnyPeriod(), 1);
    }
  }
  void Shift(LectureId lecture) { Send(lecture, AnyPeriod(), 0.5); }
  void Swap(LectureId lecture) {
    Trade(lecture,
          random_.Chance(0.2) ? random_.Pick(problem_.ClassOf(lecture).lectures) : AnyLecture());
  }
  void Trade(LectureId a, LectureId b) {
    std::swap(Wanted(a).period, Wanted(b).period);
    std::swap(Wanted(a).room, Wanted(b).room);
  }
  void Rotate(LectureId lecture) {
    for (int left = random_.Between(2, 4); left > 0; --left) Trade(lecture, AnyLecture());
  }
  void Exchange(LectureId lecture) {
    const PeriodId a = timetable_[lecture].period;
    const PeriodId b = AnyPeriod();
    const double share = random_.Chance(0.5) ? 1 : 0.7;
    for (const LectureId each : problem_.lectures.ids()) {
      const PeriodId start = timetable_[each].period;
      if (a && (start == a || start == b))
        Send(each, random_.Chance(share) ? (start == a ? b : a) : start, 0.2);
    }
  }
  void ChangeRooms(LectureId lecture) {
    const RoomId room = AnyRoom(lecture);
    const PeriodId period = timetable_[lecture].period;
    const LectureId holder = room && period ? timetable_.Holder(room, period) : LectureId();
    if (holder) Wanted(holder).room = timetable_[lecture].room;
    Wanted(lecture).room = room;
  }
  void MoveTied(LectureId lecture) {
    const PeriodId start = AnyPeriod();
    Send(lecture, start, 0.5);
    for (const auto& [other, offset] : domains_.Ties(lecture)) {
      if (problem_.periods.ids().contains(start + offset)) Send(other, start + offset, 0.5);
    }
  }
  // A timetable edited by hand may name any teacher, or none.
  void Restaff(LectureId lecture) {
    const Class& entry = problem_.ClassOf(lecture);
    const TeacherId teacher = entry.teachers.empty() || random_.Chance(0.15)
                                  ? TeacherId(random_.Between(-1, problem_.teachers.size() - 1))
                                  : random_.Pick(entry.teachers);
    for (const LectureId each : random_.Chance(0.7) ? entry.lectures : IdRange(lecture, 1))
      Wanted(each).teacher = teacher;
  }
  void UnplaceOrSplit(LectureId lecture) {
    if (random_.Chance(0.5)) {
      split_ = lecture;
    } else {
      Wanted(lecture).period = PeriodId();
    }
  }

  void Split(Timetable& after) {
    Placement to = after[split_];
    to.room_period = AnyPeriod();
    Move split;
    split.Add(problem_, split_, after[split_], to);
    if (after.Allows(split)) after.Apply(split);
  }

  const Problem& problem_;
  const Timetable& timetable_;
  const Domains& domains_;
  Random& random_;
  std::map<LectureId, Placement> wanted_;
  LectureId split_;
};

}  // namespace

Move DrawMove(const Timetable& timetable, const Domains& domains, Random& random) {
  const auto is_virtual = [](const Transposition& step) {
    return step.to.virtual_teacher || step.to.virtual_room;
  };
  while (true) {
    const Move drawn = Draft(timetable, domains, random).Draw();
    if (drawn.empty() || (std::ranges::any_of(drawn, is_virtual) && random.Chance(0.85))) continue;
    std::vector<Transposition> steps(drawn.begin(), drawn.end());
    random.Shuffle(steps);
    Move move;
    for (const Transposition& step : steps)
      move.Add(timetable.problem(), step.lecture, step.from, step.to);
    CHECK(timetable.Allows(move));
    return move;
  }
}

}  // namespace slotmend
