// Public. An optional incremental delta for a rule that profiles show to be hot.
#ifndef SLOTMEND_ENGINE_RULE_TRACKER_H_
#define SLOTMEND_ENGINE_RULE_TRACKER_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "model/move.h"
#include "model/timetable.h"

namespace slotmend {

class Constraint;

// A constraint as one search weighs it, which need not be as the problem does.
struct Term {
  const Constraint* constraint = nullptr;
  int64_t weight = 1;
  bool per_student = false;

  int64_t Weight(int students) const { return per_student ? weight * students : weight; }
  // The constraint, which must be a `Rule`.
  template <typename Rule>
  const Rule& As() const {
    return static_cast<const Rule&>(*constraint);
  }
};

// Costs moves for all the constraints of one strength that name its factory, so that a move takes
// one virtual call for each kind of rule. Each search has its own.
class Tracker {
 public:
  // Cheap trackers go first, since a move that is too dear is dropped half way.
  enum class Effort { kFilter, kLookup, kLight, kHeavy, kGeneral };

  virtual ~Tracker() = default;
  // The weighted change in cost.
  virtual int64_t Delta(const Move& move) = 0;
  // Called just before the timetable changes.
  virtual void Commit(const Move& /*move*/) {}
  virtual Effort effort() const { return Effort::kLight; }
};

// `timetable` has nothing placed yet; it outlives the tracker, and changes only by committed moves.
using TrackerFactory = std::unique_ptr<Tracker> (*)(const Timetable& timetable,
                                                    const std::vector<Term>& terms);

template <typename ConcreteTracker>
std::unique_ptr<Tracker> MakeTracker(const Timetable& timetable, const std::vector<Term>& terms) {
  return std::make_unique<ConcreteTracker>(timetable, terms);
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKER_H_
