// Public. A rule, as the engine sees it. Most rules derive from one of the ready shapes in
// lecture_constraint.h, class_constraint.h or agenda_constraint.h, and write one function.
#ifndef SLOTMEND_ENGINE_RULE_CONSTRAINT_H_
#define SLOTMEND_ENGINE_RULE_CONSTRAINT_H_

#include <cstdint>
#include <string>
#include <vector>

#include "engine/rule/cost.h"
#include "engine/rule/encoder.h"
#include "engine/rule/narrowing.h"
#include "engine/rule/registry.h"
#include "engine/rule/rule_setup.h"
#include "engine/rule/tracker.h"
#include "model/view.h"

namespace slotmend {

class Domains;

// A scope is one thing that a rule judges: a teacher's day, a class, a pair.
using ScopeId = Id<struct ScopeTag>;

// Whom and what a scope concerns; reports put it into words. Leave out what does not apply.
struct Subject {
  TeacherId teacher{};
  AttendeeId attendee{};
  std::vector<ClassId> classes{};
  LectureId lecture{};
  RoomId room{};
  DayId day{};
  PeriodId period{};
};

// A scope is costed again when a move takes a lecture of one of these classes, or takes one into
// or out of one of these rooms or periods.
struct Dependencies {
  std::vector<ClassId> classes;
  std::vector<RoomId> rooms;
  std::vector<PeriodId> periods;
  // If set, a lecture of `classes` only matters while it has this teacher or co-teacher.
  TeacherId teacher;

  void Clear() {
    classes.clear();
    rooms.clear();
    periods.clear();
    teacher = TeacherId();
  }
};

// One line of a problem's list of rules: a group of scopes with one strength and weight. It is
// shared by all threads, so it does not change during a search.
class Constraint {
 public:
  explicit Constraint(const RuleSetup& setup);
  virtual ~Constraint();
  Constraint(const Constraint&) = delete;
  Constraint& operator=(const Constraint&) = delete;

  virtual int scope_count() const = 0;
  // The definition of the rule: how often the scope is broken, before weights. Never negative. Any
  // lecture may be unplaced or without a room.
  virtual int Violations(const View& view, ScopeId scope) const = 0;
  virtual void Link(ScopeId scope, Dependencies& dependencies) const = 0;
  virtual Subject SubjectOf(ScopeId scope) const = 0;

  // Moves that change none of these are not costed.
  virtual Aspects reads() const { return kEveryAspect; }
  // Appends the lectures that are to blame for a broken scope: strategies move them and reports
  // mark them. By default, all that the scope depends on.
  virtual void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const;
  // A broken scope in a sentence of its own, as "Ann has Art and Maths at Mon 1". If empty, as by
  // default, reports give the subject, the count and the culprits.
  virtual std::string Tell(const View& view, ScopeId scope) const;
  // What `per_student` multiplies by. By default, the students of the subject.
  virtual int Students(ScopeId scope) const;
  // Called for hard and firm rules, to say what they rule out for certain.
  virtual void Narrow(Narrowing& narrowing) const;
  // Called once, after all hard rules have narrowed.
  virtual void Prepare(const Domains& domains);
  // An incremental delta. The default costs the linked scopes through the overlay.
  virtual TrackerFactory tracker() const;
  // States Violations() for SAT and integer programming; see encoder.h. The default counts nothing,
  // which keeps every bound valid.
  virtual void Encode(ScopeId scope, Encoder& encoder) const;
  // For a rule that must hold, where a statement about many scopes is shorter or stronger than
  // theirs: it may count anything that is 0 while they all hold. True if it replaces them.
  virtual bool EncodeAsHard(Encoder& encoder) const;

  const Problem& problem() const { return problem_; }
  const RuleInfo& info() const { return info_; }
  const std::string& label() const { return label_; }
  // Its place in the problem's list of rules, or -1 if it is only there by default.
  int line() const { return line_; }
  Strength strength() const { return strength_; }
  int weight() const { return weight_; }
  bool per_student() const { return per_student_; }
  IdRange<ScopeId> scopes() const { return {ScopeId(0), scope_count()}; }
  // The cost of one violation of a scope.
  int64_t Weight(ScopeId scope) const {
    return per_student_ ? int64_t{weight_} * Students(scope) : weight_;
  }

 private:
  const Problem& problem_;
  const RuleInfo& info_;
  std::string label_;
  int line_;
  Strength strength_;
  int weight_;
  bool per_student_;
};

// The cost of one violation of a scope, as the term weighs it.
inline int64_t ScopeWeight(const Term& term, ScopeId scope) {
  return term.Weight(term.per_student ? term.constraint->Students(scope) : 1);
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_CONSTRAINT_H_
