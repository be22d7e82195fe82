// The conflicts of a problem and a relaxation, as requirements.
#ifndef SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_H_
#define SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_H_

#include <atomic>
#include <functional>
#include <string>
#include <vector>

#include "engine/explain/conflict_search.h"

namespace slotmend::explain {

struct Options {
  double seconds = 30;
  // Each tries four times as hard as the last.
  int rounds = 8;
  uint64_t seed = 1;
  const std::atomic<bool>* cancel = nullptr;
  // Called about ten times a second.
  std::function<void(double seconds)> on_tick{};
  // Called as soon as one is found.
  std::function<void(const Conflict&)> on_conflict{};
};

struct Explanation {
  // The best that was found, if it was searched for at all.
  Timetable draft;
  // The draft keeps every hard rule.
  bool is_feasible = false;
  // Each was found with the rules of the earlier ones set aside. Only the last may be unproven.
  std::vector<Conflict> conflicts{};
  // With all of these, the whole problem was solved. Empty if no such change was found.
  Reliefs relaxation{};
  // Time ran out, or it was cancelled.
  bool was_cut_short = false;
  // Says how CBC first died, if it did. What it was asked then counts as unproven.
  absl::Status mip_process{};
  // A timetable kept rules that were proven to conflict, which is a bug. No conflict is told then.
  bool withdrew_a_proof = false;
};

Explanation Explain(const Requirements& all, const Options& options);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_H_
