// The acceptance policies that pass any move which leaves the cost under a level, or no higher than
// it was: hill climbing, which has no level, and the two deluges.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_LEVEL_POLICIES_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_LEVEL_POLICIES_H_

#include <memory>

#include "engine/search/policies/acceptance.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

std::unique_ptr<Acceptance> MakeHillClimbing(const proto::HillClimbing& config);
std::unique_ptr<Acceptance> MakeDeluge(const proto::Deluge& config);
std::unique_ptr<Acceptance> MakeOscillatingDeluge(const proto::OscillatingDeluge& config);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_LEVEL_POLICIES_H_
