// For each lecture, the periods for which it has booked a room that is closed then.
#include <map>

#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

using Closures = std::map<RoomId, PeriodSet>;

Closures ReadClosures(RuleSetup& setup) {
  const std::optional<PeriodSet> given = setup.OptionalPeriods(
      "periods", "When the rooms are closed; if empty, each room's own closed periods");
  Closures closures;
  for (const RoomId room : setup.SelectedRooms()) {
    const PeriodSet& periods = given ? *given : setup.problem().rooms[room].closed;
    if (!periods.empty()) closures.emplace(room, periods);
  }
  return closures;
}

std::vector<ClassId> ClassesAtRisk(const Problem& problem, const Closures& closures) {
  std::vector<ClassId> classes;
  for (const ClassId id : problem.classes.ids()) {
    if (!closures.empty() && problem.classes[id].needs_room) classes.push_back(id);
  }
  return classes;
}

class RoomClosed final : public LectureConstraint {
 public:
  explicit RoomClosed(RuleSetup& setup) : RoomClosed(setup, ReadClosures(setup)) {}

  const Closures& closures() const { return closures_; }

  int LectureViolations(LectureId lecture, const Placement& at) const override {
    const auto closure = closures_.find(at.room);
    if (closure == closures_.end()) return 0;
    int count = 0;
    for (const PeriodId period : IdRange(at.room_period, problem().lectures[lecture].length)) {
      count += closure->second.contains(period);
    }
    return count;
  }
  std::string Tell(const View& view, ScopeId scope) const override {
    const LectureId lecture = lectures()[scope.value()];
    const Placement& at = view[lecture];
    return problem().rooms[at.room].name + " is closed for " + problem().ClassOf(lecture).name +
           " at " + problem().PeriodName(at.period);
  }
  Aspects reads() const override { return kTime | kRoom; }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) == 0) return;
    }
    for (const auto& [room, periods] : closures_) {
      for (const PeriodId period : periods.ids()) narrowing.Close(room, period);
    }
  }
  TrackerFactory tracker() const override;
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Bundle* bundle = BundleLedBy(scope, encoder);
    if (bundle == nullptr) return;
    for (const auto& [room, periods] : closures_) {
      for (const PeriodId period : periods.ids()) {
        for (const Literal there : encoder.During(*bundle, period, room)) encoder.Count({there});
      }
    }
  }

 private:
  RoomClosed(RuleSetup& setup, Closures closures)
      : LectureConstraint(setup, ClassesAtRisk(setup.problem(), closures)),
        closures_(std::move(closures)) {}

  const Closures closures_;
};

// Sums all the lines into one table, since each of them covers every lecture.
class ClosureTracker final : public Tracker {
 public:
  ClosureTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : problem_(timetable.problem()), fees_(problem_.rooms.size(), problem_.periods.size()) {
    for (const Term& term : terms) {
      for (const auto& [room, periods] : term.As<RoomClosed>().closures()) {
        for (const PeriodId period : periods.ids()) {
          Fee& fee = fees_(room, period);
          (term.per_student ? fee.per_student : fee.flat) += term.weight;
        }
      }
    }
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (const Transposition& step : move) delta += Price(step, step.to) - Price(step, step.from);
    return delta;
  }
  Effort effort() const override { return Effort::kLookup; }

 private:
  struct Fee {
    int64_t flat = 0;
    int64_t per_student = 0;
  };

  int64_t Price(const Transposition& step, const Placement& at) const {
    const Class& entry = problem_.classes[step.class_id];
    if (!at.room || !entry.needs_room) return 0;
    int64_t price = 0;
    for (const PeriodId period : IdRange(at.room_period, step.length)) {
      const Fee& fee = fees_(at.room, period);
      price += fee.flat + fee.per_student * entry.students;
    }
    return price;
  }

  const Problem& problem_;
  IdMatrix<RoomId, PeriodId, Fee> fees_;
};

TrackerFactory RoomClosed::tracker() const { return &MakeTracker<ClosureTracker>; }

const bool kRegistered = RegisterRule<RoomClosed>({
    .name = "room_closed",
    .summary = "Nothing is taught in a room while it is closed.",
    .counts = "periods taught in a closed room",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "<is|are> closed [periods]",
               .lever = Lever::kFewerPeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact,
               .own_periods = [](const Problem& problem,
                                 const Subject& of) { return problem.rooms[of.room].closed; }}},
});

}  // namespace
}  // namespace slotmend
