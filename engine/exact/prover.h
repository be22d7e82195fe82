// A lower bound on the soft cost, from ever closer relaxations of the whole problem:
//
// 1. periods, with rooms counted, by core-guided search. Its optimum is also a timetable.
// 2. rooms, with periods counted, by CBC. It prices other rules than 1 first does, so the two add
// up.
// 3. everything, by core-guided search.
#ifndef SLOTMEND_ENGINE_EXACT_PROVER_H_
#define SLOTMEND_ENGINE_EXACT_PROVER_H_

#include <memory>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "engine/exact/sat_search.h"
#include "engine/exact/split_bound.h"

namespace slotmend {

class Prover {
 public:
  enum class Status {
    // Run() can go on from these two.
    kStopped,
    kRelaxationSolved,
    // The bound can rise no further.
    kFinished,
    kInfeasible,
    kTooLarge,
  };

  // With `may_split`, a slow first step takes turns with a SplitBound, which gives no timetable.
  Prover(const Instance& instance, int64_t memory_bytes, uint64_t seed, bool may_split = false);

  Status Run(const Stop& stop);

  int64_t bound() const;
  // Changes whenever the solver has answered something.
  int64_t steps() const { return search_ == nullptr ? 0 : search_->cores().steps(); }
  bool has_formula() const { return search_ != nullptr; }
  // The last Run() was stopped in a step that cannot be resumed, and must begin that again.
  bool was_cut_short() const { return was_cut_short_; }
  // The cheapest of the present relaxation. It may break what that leaves out.
  std::optional<Timetable> timetable() const;
  // What the closest relaxation so far leaves out.
  const std::vector<Omission>& omissions() const { return omissions_; }
  // Says how CBC died, if it did. The bound then lacks the second step.
  const absl::Status& mip_process() const { return mip_process_; }

 private:
  std::optional<Status> Begin(const Stop& stop);
  // False if it was cut short.
  bool BoundRooms(const Stop& stop);
  CoreSearch::Status Search(const Stop& stop);
  void Retire();

  const Instance& instance_;
  EncodingOptions options_;
  const uint64_t seed_;
  const bool may_split_;
  // Null unless it is loaded.
  std::unique_ptr<SatSearch> search_;
  std::optional<SplitBound> split_;
  std::vector<Omission> omissions_;
  std::optional<Status> outcome_;
  bool is_solved_ = false;
  int64_t earlier_bound_ = 0;
  int64_t room_bound_ = 0;
  bool has_room_bound_ = false;
  bool was_cut_short_ = false;
  absl::Status mip_process_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_PROVER_H_
