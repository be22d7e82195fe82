// Core-guided search on one formula of a goal.
#ifndef SLOTMEND_ENGINE_MEND_MINIMISER_H_
#define SLOTMEND_ENGINE_MEND_MINIMISER_H_

#include <optional>

#include "engine/exact/encoding/encoding.h"
#include "engine/exact/sat/core_search.h"

namespace slotmend {

class Minimiser {
 public:
  // The instance and `whole`, which stops the building of the formula, must outlive it.
  Minimiser(const Instance& instance, const EncodingOptions& options, uint64_t seed,
            const Stop& whole);

  // It can be called again, until it is done.
  void Run(const Stop& stop);

  // It has its optimum, or has given up for want of memory.
  bool is_done() const { return status_ != CoreSearch::Status::kStopped; }
  bool is_infeasible() const { return status_ == CoreSearch::Status::kInfeasible; }
  int64_t bound() const { return search_ ? search_->bound() : 0; }
  // The cheapest so far, if it is new. It may break what the formula leaves out.
  std::optional<Timetable> TakeTimetable();

 private:
  Encoding encoding_;
  std::optional<CoreSearch> search_;
  CoreSearch::Status status_ = CoreSearch::Status::kTooLarge;
  std::optional<int64_t> taken_cost_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_MINIMISER_H_
