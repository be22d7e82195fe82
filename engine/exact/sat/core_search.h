// Minimises a formula's cost from below, by OLL (Morgado, Dodaro and Marques-Silva, 2014): each set
// of wishes that cannot all be met raises the bound, and is replaced by the wish that only one
// fails.
#ifndef SLOTMEND_ENGINE_EXACT_SAT_CORE_SEARCH_H_
#define SLOTMEND_ENGINE_EXACT_SAT_CORE_SEARCH_H_

#include <algorithm>
#include <deque>
#include <limits>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/exact/sat/clauses.h"
#include "engine/exact/sat/totalizer.h"

namespace slotmend {

class CoreSearch {
 public:
  enum class Status {
    // Run() can go on from here.
    kStopped,
    // The bound can rise no further.
    kFinished,
    kInfeasible,
    kAboveLimit,
    kTooLarge,
  };
  struct Options {
    int64_t memory_bytes = kUsualMemory;
    uint64_t seed = 0;
    // Only assignments that cost no more than this are of interest.
    int64_t limit = std::numeric_limits<int64_t>::max();
    // For each try at dropping a wish from a core.
    int shrink_conflicts = 200;
    // For a formula whose wishes are to stay as in this assignment, which must outlive Load(). The
    // solver leans towards it. A core then names all that are in something's way and hardly
    // shrinks, so it is only trimmed.
    const Assignment* guide = nullptr;
  };

  CoreSearch(const Formula& formula, const Options& options);

  // False if it was stopped or ran out of memory, which cannot be resumed.
  bool Load(const Stop& stop);
  Status Run(const Stop& stop);
  // The nearer the bound is to the limit, the more wishes simply have to hold.
  void LowerLimit(int64_t limit) { options_.limit = std::min(options_.limit, limit); }

  SatSolver& solver() { return solver_; }
  // No assignment costs less.
  int64_t bound() const { return bound_ > options_.limit ? options_.limit + 1 : bound_; }
  // The part of it that owes nothing to the formula's fixed cost or to excesses that may wait.
  int64_t eager_bound() const { return eager_bound_.value_or(bound_) - formula_.fixed_cost(); }
  // The cheapest assignment seen that keeps every row.
  const std::optional<Assignment>& best() const { return best_; }
  int64_t best_cost() const { return best_cost_; }
  // The cores and models found.
  int64_t steps() const { return steps_; }

 private:
  struct Wish {
    Literal fails;
    int64_t weight = 0;
    // If it is that fewer than `count` of a core, or of a price, fail.
    Totalizer* core = nullptr;
    int count = 0;
  };
  struct Core {
    std::vector<size_t> wishes;
    int64_t weight;
  };

  // Wishes that together hold an assignment to the bound.
  Literals Wishes() const;
  void AddWish(const Wish& wish);
  void TakeCosts();
  bool LowerStratum();
  // Works on `core_`. False if it was stopped; it then goes on from there.
  bool Shrink(const Stop& stop);
  void Trim(Literals& core, const Stop& stop);
  void Pay(const Literals& core);
  void Relax(const Core& core, const Stop& stop);
  void Harden();
  // False if nothing is left to do.
  bool AfterModel(const Stop& stop);

  const Formula& formula_;
  Options options_;
  SatSolver solver_;
  Clauses clauses_;
  std::vector<Wish> wishes_;
  absl::flat_hash_map<Literal, size_t> wish_of_;
  std::deque<Totalizer> totalizers_;
  // Paid for, but not yet relaxed: until then, further cores are disjoint from them and small.
  std::vector<Core> pending_;
  // Found, and not yet paid for. Its wishes before `needed_` must stay.
  std::optional<Literals> core_;
  size_t needed_ = 0;
  // Lighter wishes wait.
  int64_t stratum_ = std::numeric_limits<int64_t>::max();
  int64_t bound_;
  int64_t steps_ = 0;
  std::optional<int64_t> eager_bound_;
  std::optional<Assignment> best_;
  int64_t best_cost_ = std::numeric_limits<int64_t>::max();
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SAT_CORE_SEARCH_H_
