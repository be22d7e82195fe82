// Public. How a rule states its violations for SAT and integer programming, once for both:
//
//   void Encode(ScopeId scope, Encoder& encoder) const override {
//     encoder.CountExcess(SumOf(encoder.Busy(AgendaOf(scope), DayOf(scope))), most_);
//   }
//
// What it counts must add up to Violations(), which the harness checks. The engine applies the
// strength and weight. A relaxation may lack periods or rooms: a scope that asks about those is
// then left out without the rule having to know.
#ifndef SLOTMEND_ENGINE_RULE_ENCODER_H_
#define SLOTMEND_ENGINE_RULE_ENCODER_H_

#include <functional>
#include <span>
#include <vector>

#include "engine/rule/literal.h"
#include "model/problem.h"

namespace slotmend {

struct Agenda;

// Lectures of one class that can stand in for each other, and so share their literals: they have
// one length and one teacher, and no two of them start together.
struct Bundle {
  ClassId class_id;
  int length = 1;
  std::vector<LectureId> lectures;

  int size() const { return static_cast<int>(lectures.size()); }
};

struct StartOption {
  PeriodId period;
  Literal literal;
};

class Encoder {
 public:
  virtual const Problem& problem() const = 0;

  virtual std::span<const Bundle* const> BundlesOf(ClassId id) = 0;
  virtual const Bundle& BundleOf(LectureId lecture) = 0;
  // A bundle of this lecture alone, for a rule that tells it from the others. That slows solvers.
  virtual const Bundle& Alone(LectureId lecture) = 0;

  // Where one of the bundle's lectures may start, in rising order.
  virtual std::span<const StartOption> Starts(const Bundle& bundle) = 0;
  virtual Literal StartsAt(const Bundle& bundle, PeriodId start) = 0;
  virtual Literal StartsIn(const Bundle& bundle, PeriodId start, RoomId room) = 0;
  // Some lecture of the bundle is in the room.
  virtual Literal Uses(const Bundle& bundle, RoomId room) = 0;
  // As the one chosen from the candidates, placed or not. Where the rules allow it, a lecture may
  // have none of them: a `teacher` of none asks for that.
  virtual Literal HasTeacher(const Bundle& bundle, TeacherId teacher) = 0;
  // How many of its lectures have a period.
  virtual Sum Placed(const Bundle& bundle) = 0;
  // The lecture is on a virtual tuple, if lectures are booked in their order.
  virtual Literal LacksTeacher(LectureId lecture) = 0;
  virtual Literal LacksRoom(LectureId lecture) = 0;
  // For each slot of the day: a lecture of the agenda is under way.
  virtual Literals Busy(const Agenda& agenda, DayId day) = 0;

  // As its teacher or a co-teacher.
  Literal Teaches(TeacherId teacher, const Bundle& bundle);
  // The bundle, which is of one of the agenda's classes, counts for it.
  Literal IsIn(const Agenda& agenda, const Bundle& bundle);
  // A literal for each start that leaves a lecture under way in the period, and in the room if one
  // is given.
  Literals During(const Bundle& bundle, PeriodId period, RoomId room = RoomId());
  // A literal for each start on the day.
  Literals On(ClassId id, DayId day);

  virtual Literal AnyOf(Literals literals) = 0;
  Literal AllOf(Literals literals);
  virtual Literal Exceeds(Sum sum, int64_t most) = 0;

  // So many violations if all of the literals are true.
  virtual void Count(Literals all_of, int violations) = 0;
  void Count(Literals all_of) { Count(std::move(all_of), 1); }
  // max(0, sum - most) violations.
  virtual void CountExcess(Sum sum, int64_t most) = 0;
  // max(0, least - sum) violations.
  void CountShortfall(Sum sum, int64_t least);
  // For each lecture of the bundle, the entry of its room. This also works where rooms are only
  // counted.
  virtual void CountByRoom(const Bundle& bundle, const IdVector<RoomId, int>& violations) = 0;
  // `violations(a, b)` for each two lectures, one of each class, that start in those periods.
  void CountPairs(
      ClassId first, ClassId second,
      const std::function<int(PeriodId a, int a_length, PeriodId b, int b_length)>& violations);
  // `violations(values)`, with a value for each literal. It tries them all, so with more than a
  // dozen that are open, the scope is left out.
  void CountByTable(const Literals& literals,
                    const std::function<int(const std::vector<bool>& values)>& violations);

  // What is counted for this scope, if anything, may be less than its violations.
  virtual void Underestimate() = 0;

 protected:
  ~Encoder() = default;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_ENCODER_H_
