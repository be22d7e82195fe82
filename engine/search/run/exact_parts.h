// What exact phases and exact workers have in common.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PARTS_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PARTS_H_

#include "absl/strings/str_cat.h"
#include "engine/exact_config.pb.h"
#include "engine/search/run/incumbent.h"

namespace slotmend {

inline int64_t MemoryOf(const proto::Exact& config) {
  return config.memory_megabytes() > 0 ? config.memory_megabytes() * kMegabyte : kUsualMemory;
}

inline int64_t EffortOf(const proto::Neighbourhoods& config) {
  constexpr int64_t kUsualIterations = 500'000;
  return config.iterations() > 0 ? config.iterations() : kUsualIterations;
}

inline void RemarkTooLarge(const proto::Exact& config, Incumbent& incumbent) {
  incumbent.Remark(absl::StrCat("The problem is too large to encode in ",
                                MemoryOf(config) / kMegabyte,
                                " MB, so the repair search went on without a lower bound."));
}

// Whether CBC has died.
inline bool RemarkDeath(const absl::Status& mip_process, Incumbent& incumbent) {
  if (mip_process.ok()) return false;
  incumbent.Remark(
      absl::StrCat(mip_process.message(), ", so the search got the time that was left."));
  return true;
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PARTS_H_
