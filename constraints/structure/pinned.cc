// For each pin, 1 for each of its period, room and teacher that its lecture does not have. An
// unplaced lecture has no period or room to differ.
//
// A pin with a period and no lecture number is *open*: it is judged by the lecture of the class
// that comes closest, and counts at least 1 if stronger open pins need all the lectures that keep
// it.
#include <map>

#include "constraints/structure/open_pins.h"
#include "engine/rule/constraint.h"

namespace slotmend {
namespace {

class Pinned final : public Constraint {
 public:
  explicit Pinned(RuleSetup& setup) : Constraint(setup) {
    const std::optional<int> number = setup.OptionalInteger(
        "lecture",
        "Which lecture, from 1; if empty, any one lecture when a period is given, else all. Two "
        "such pins of a class need two lectures, unless they name one and the same period",
        1);
    const auto starts =
        setup.OptionalPeriods("period", "When it starts; with several, any of them");
    pin_.rooms = setup.Rooms("room", "Its room; with several, any of them", /*required=*/false);
    pin_.teachers =
        setup.Teachers("teacher", "Its teacher; with several, any of them", /*required=*/false);
    if (starts) pin_.starts = starts->ids();
    for (const ClassId id : setup.SelectedClasses())
      AddScopes(setup, id, number, starts.has_value());
    if (!starts && reads() == 0) setup.Reject("", "pinned needs a period, a room or a teacher");
    // A repeated line says nothing new, unless it can ask for another lecture.
    if (setup.heading().is_repeat) {
      std::erase_if(targets_,
                    [&](const Target& target) { return target.lecture || pin_.starts.size() < 2; });
    }
  }

  // Tells each open pin of those that come before it for the lectures of its class.
  static void Relate(std::vector<Constraint*> lines) {
    std::ranges::stable_sort(lines, {}, [](const Constraint* line) {
      return std::pair(line->strength(), -line->weight());
    });
    std::map<ClassId, OpenPins> open;
    for (Constraint* line : lines) {
      auto& rule = static_cast<Pinned&>(*line);
      for (const ScopeId scope : rule.scopes()) {
        Target& target = rule.targets_[scope.value()];
        if (!target.lecture && rule.Weight(scope) != 0)
          target.rivals = open[target.class_id].Add(rule.pin_);
      }
    }
  }

  int scope_count() const override { return static_cast<int>(targets_.size()); }
  int Violations(const View& view, ScopeId scope) const override {
    const Target& target = targets_[scope.value()];
    if (target.lecture) return pin_.Misses(view, target.lecture);
    return OpenPinViolations(view, problem().classes[target.class_id], pin_, target.rivals);
  }
  void Link(ScopeId scope, Dependencies& dependencies) const override {
    dependencies.classes = {targets_[scope.value()].class_id};
  }
  Subject SubjectOf(ScopeId scope) const override {
    const Target& target = targets_[scope.value()];
    return {.classes = {target.class_id}, .lecture = target.lecture};
  }
  Aspects reads() const override {
    Aspects aspects = pin_.reads();
    for (const Target& target : targets_) {
      for (const Pin* rival : target.rivals) aspects |= rival->reads();
    }
    return aspects;
  }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const LectureId lecture = targets_[scope.value()].lecture;
    lecture ? culprits.push_back(lecture) : Constraint::Blame(view, scope, culprits);
  }
  void Narrow(Narrowing& narrowing) const override {
    IdSet<RoomId> other_rooms(problem().rooms.size(), /*full=*/!pin_.rooms.empty());
    for (const RoomId room : pin_.rooms) other_rooms.erase(room);
    for (const ScopeId scope : scopes()) {
      const LectureId lecture = targets_[scope.value()].lecture;
      if (Weight(scope) == 0 || !lecture) continue;
      if (problem().ClassOf(lecture).needs_room) narrowing.ForbidRooms(lecture, other_rooms);
      for (const PeriodId start : problem().periods.ids()) {
        if (!pin_.Allows(start)) narrowing.ForbidStart(lecture, start);
      }
    }
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Target& target = targets_[scope.value()];
    if (!target.lecture) return EncodeOpenPin(target.class_id, pin_, target.rivals, encoder);
    const Bundle& bundle = encoder.Alone(target.lecture);
    for (const auto& [period, starts] : encoder.Starts(bundle)) {
      if (!pin_.Allows(period)) encoder.Count({starts});
      encoder.Count({starts, pin_.MissesRoom(bundle, period, encoder)});
    }
    encoder.Count({pin_.MissesTeacher(bundle, encoder)});
  }

 private:
  struct Target {
    ClassId class_id;
    LectureId lecture{};  // None for an open pin.
    std::vector<const Pin*> rivals{};
  };

  void AddScopes(RuleSetup& setup, ClassId id, std::optional<int> number, bool has_period) {
    const Class& entry = problem().classes[id];
    if (!pin_.teachers.empty() &&
        std::ranges::find_first_of(entry.teachers, pin_.teachers) == entry.teachers.end()) {
      setup.Reject("teacher", Quoted(problem().teachers[pin_.teachers.front()].name) +
                                  " is not among the teachers of " + Quoted(entry.name));
    }
    if (!number && has_period && entry.lectures.size() > 1) {
      targets_.push_back({id});
    } else if (!number && !has_period) {
      for (const LectureId lecture : entry.lectures) targets_.push_back({id, lecture});
    } else if (const int k = number.value_or(1); k <= entry.lectures.size()) {
      targets_.push_back({id, entry.lectures[k - 1]});
    } else {
      setup.Reject("lecture", Quoted(entry.name) + " has no lecture " + std::to_string(k) +
                                  "; it has " + std::to_string(entry.lectures.size()));
    }
  }

  Pin pin_;
  std::vector<Target> targets_;
};

const bool kRegistered = RegisterRule<Pinned>({
    .name = "pinned",
    .summary = "A lecture has a given period, room or teacher.",
    .counts = "periods, rooms and teachers other than those pinned",
    .strategies = {"class_to_available_period", "class_to_other_room", "class_to_other_teacher"},
    .relate = &Pinned::Relate,
    .notes = {{.says = "<is|are> pinned{period? to [period or]}{room? in [room or]}{teacher? with "
                       "[teacher or]}{@several?{lecture? for lecture [lecture]:{period? for one of "
                       "its lectures}}}{lecture?}",
               .lever = Lever::kMorePeriods,
               .parameter = "period",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kByClass}},
});

}  // namespace
}  // namespace slotmend
