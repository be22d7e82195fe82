// Ways to loosen a requirement.
#ifndef SLOTMEND_ENGINE_EXPLAIN_RELIEF_H_
#define SLOTMEND_ENGINE_EXPLAIN_RELIEF_H_

#include <optional>
#include <vector>

#include "engine/explain/requirements.h"

namespace slotmend::explain {

struct Relief {
  // The one that a school would sooner hear of comes first.
  enum class Kind { kNumber, kPeriods, kRooms, kDrop, kLessons };

  Kind kind = Kind::kDrop;
  // One; or the classes of a block; or all that were cut from one line.
  RequirementIds of{};
  // By how much the number changes, or how many lectures go.
  int steps = 0;
  // The ids of the periods or rooms that are allowed.
  std::vector<int> items{};
  // Long lectures go before the single ones.
  bool long_first = false;

  // What reliefs are compared by.
  int Size() const;
};
using Reliefs = std::vector<Relief>;

// The most that its lever gives; none if it can only be dropped.
std::optional<Relief> WidestRelief(const Requirements& all, RequirementIds of);

// The line that is left, if any. Not for lessons.
std::optional<proto::Rule> Loosened(const Requirements& all, RequirementId id,
                                    const Relief& relief);

// The number that a requirement's lever moves.
std::optional<int> NumberOf(const Requirement& entry, const std::string& parameter);
// Those that a rule about one class's rooms alone allows; none for any other rule.
std::optional<std::vector<RoomId>> AllowedRooms(const Requirement& entry);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_RELIEF_H_
