// Seeded problems in which several hard rules of the whole registry meet.
#ifndef SLOTMEND_TOOLS_ORACLE_PROBLEMS_H_
#define SLOTMEND_TOOLS_ORACLE_PROBLEMS_H_

#include <memory>
#include <optional>

#include "engine/instance.h"
#include "model/problem.pb.h"
#include "model/random.h"

namespace slotmend::oracle {

enum class Size {
  // Four to seven lectures in five to seven periods.
  kTiny,
  // About thirty lectures in twenty periods.
  kSmallSchool,
};

struct DrawnProblem {
  proto::Problem source;
  std::unique_ptr<Instance> instance;
  // A feasible timetable, if the hard rules were chosen among those that it keeps.
  std::optional<Timetable> planted;
};

// It tries hardest to have a hard line of `lead`. Ties, pins, blocks, mixed lengths and classes of
// several lectures are common in all.
DrawnProblem DrawProblem(Size size, const RuleInfo& lead, bool plant, Random& random);

}  // namespace slotmend::oracle

#endif  // SLOTMEND_TOOLS_ORACLE_PROBLEMS_H_
