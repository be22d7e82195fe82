// A problem as a formula, and the core-guided search for its cheapest timetable.
#ifndef SLOTMEND_ENGINE_EXACT_SAT_SEARCH_H_
#define SLOTMEND_ENGINE_EXACT_SAT_SEARCH_H_

#include <functional>
#include <limits>
#include <optional>

#include "engine/exact/encoding/encoding.h"
#include "engine/exact/sat/core_search.h"

namespace slotmend {

// Construct it, Load() it, and Run() it until it is done. If the first or second step is stopped or
// runs out of memory, it is done at once and has found nothing.
class SatSearch {
 public:
  using Status = CoreSearch::Status;
  static constexpr int64_t kNoCost = std::numeric_limits<int64_t>::max();

  // `build` states the formula. The instance and the options' neighbourhood must outlive it.
  SatSearch(const Instance& instance, const EncodingOptions& options, const Stop& stop,
            const std::function<bool(Encoding&)>& build = &Encoding::Build);

  // The limit on memory is the encoding's, whatever the options say.
  bool Load(CoreSearch::Options options, const Stop& stop);
  Status Run(const Stop& stop);
  void LowerLimit(int64_t limit) {
    if (cores_) cores_->LowerLimit(limit);
  }

  const Encoding& encoding() const { return encoding_; }
  bool is_built() const { return is_built_; }
  // Run() can do no more.
  bool is_done() const { return !cores_ || status_ != Status::kStopped; }
  bool is_infeasible() const { return status_ == Status::kInfeasible; }
  bool too_large() const { return status_ == Status::kTooLarge; }
  int64_t bound() const { return cores_ ? cores_->bound() : 0; }
  // Only once it is loaded.
  const CoreSearch& cores() const { return *cores_; }
  // The cheapest so far. It may break what the formula leaves out.
  std::optional<Timetable> timetable() const;
  // What the formula makes it cost; kNoCost if there is none.
  int64_t best_cost() const { return cores_ ? cores_->best_cost() : kNoCost; }

 private:
  Encoding encoding_;
  const int64_t memory_bytes_;
  const bool is_built_;
  Status status_;
  std::optional<CoreSearch> cores_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SAT_SEARCH_H_
