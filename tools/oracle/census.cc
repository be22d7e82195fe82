#include "tools/oracle/census.h"

#include <algorithm>

#include "engine/assessment.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend::oracle {
namespace {

// Decides class by class, the teachers before the places, and judges each scope as soon as all that
// it reads is decided.
class Census {
 public:
  Census(const Instance& instance, const CensusOptions& options,
         const std::function<bool(const Timetable&)>& visit)
      : problem_(instance.problem()),
        options_(options),
        visit_(visit),
        timetable_(problem_),
        steps_left_(options.most_steps),
        due_(2 * problem_.lectures.size() + 1) {
    for (const Class& entry : problem_.classes) {
      for (const bool is_place : {false, true}) {
        for (const LectureId lecture : entry.lectures) decisions_.push_back({lecture, is_place});
      }
    }
    for (const auto& rule : instance.constraints()) {
      if (rule->strength() == Strength::kSoft || rule.get() == options.broken) continue;
      for (const ScopeId scope : rule->scopes()) {
        if (rule->Weight(scope) != 0)
          due_[DecisionsFor(*rule, scope)].push_back({rule.get(), scope});
      }
    }
  }

  bool Take() {
    Decide(0);
    return steps_left_ >= 0;
  }

 private:
  struct Decision {
    LectureId lecture;
    bool is_place = false;

    bool operator==(const Decision&) const = default;
  };

  size_t DecisionsUpTo(Decision decision) const {
    return std::ranges::find(decisions_, decision) - decisions_.begin() + 1;
  }

  size_t DecisionsFor(const Constraint& rule, ScopeId scope) const {
    if (const auto* of_one = dynamic_cast<const LectureConstraint*>(&rule))
      return DecisionsUpTo({of_one->lectures()[scope.value()], true});
    Dependencies links;
    rule.Link(scope, links);
    if (!links.rooms.empty() || !links.periods.empty()) return decisions_.size();
    size_t count = 0;
    for (const ClassId id : links.classes) {
      for (const LectureId lecture : problem_.classes[id].lectures)
        count = std::max(count, DecisionsUpTo({lecture, rule.reads() != kTeacher}));
    }
    return count;
  }

  // Each of these returns whether to go on.
  bool Decide(size_t done) {
    if (--steps_left_ < 0) return false;
    for (const auto& [rule, scope] : due_[done]) {
      if (rule->Violations(timetable_, scope) != 0) return true;
    }
    if (done < decisions_.size()) return decisions_[done].is_place ? Place(done) : Staff(done);
    return (options_.broken != nullptr && Recount(*options_.broken, timetable_) == 0) ||
           visit_(timetable_);
  }

  bool Staff(size_t done) {
    const LectureId lecture = decisions_[done].lecture;
    const std::vector<TeacherId>& candidates = problem_.ClassOf(lecture).teachers;
    for (const TeacherId teacher : IdRange(TeacherId(), problem_.teachers.size() + 1)) {
      const bool is_qualified =
          candidates.empty() ? !teacher : std::ranges::count(candidates, teacher) != 0;
      if (options_.qualified_teachers && !is_qualified) continue;
      timetable_.Book(lecture, PeriodId(), teacher, RoomId());
      if (!Decide(done + 1)) return false;
    }
    return true;
  }

  bool Place(size_t done) {
    const LectureId lecture = decisions_[done].lecture;
    const TeacherId teacher = timetable_[lecture].teacher;
    const bool tries_rooms = problem_.ClassOf(lecture).needs_room || options_.needless_rooms;
    for (const PeriodId start : problem_.periods.ids()) {
      if (!problem_.Fits(lecture, start)) continue;
      for (const RoomId room : IdRange(RoomId(), 1 + (tries_rooms ? problem_.rooms.size() : 0))) {
        timetable_.Book(lecture, start, teacher, room);
        if (!Decide(done + 1)) return false;
      }
    }
    timetable_.Book(lecture, PeriodId(), teacher, RoomId());
    return Decide(done + 1);
  }

  const Problem& problem_;
  const CensusOptions& options_;
  const std::function<bool(const Timetable&)>& visit_;
  Timetable timetable_;
  int64_t steps_left_;
  std::vector<Decision> decisions_;
  // By the number of decisions that they wait for.
  std::vector<std::vector<std::pair<const Constraint*, ScopeId>>> due_;
};

}  // namespace

bool TakeCensus(const Instance& instance, const CensusOptions& options,
                const std::function<bool(const Timetable&)>& visit) {
  return Census(instance, options, visit).Take();
}

}  // namespace slotmend::oracle
