// A shape for rules about how many different days, or rooms, the lectures of a class use.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_CLASS_USAGE_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_CLASS_USAGE_H_

#include <type_traits>

#include "engine/rule/class_constraint.h"

namespace slotmend {

// `Used` is DayId or RoomId.
template <typename Used>
class UsageConstraint : public ClassConstraint {
 public:
  using ClassConstraint::ClassConstraint;

  virtual int UsageViolations(int used) const = 0;

  int ClassViolations(const View& view, const Class& entry) const final;
  Aspects reads() const final { return std::is_same_v<Used, DayId> ? kTime : kRoom; }
  TrackerFactory tracker() const final;
};

extern template class UsageConstraint<DayId>;
extern template class UsageConstraint<RoomId>;

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_CLASS_USAGE_H_
