// What the threads of one run share: the clock, the best timetable, and the word to stop.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_INCUMBENT_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_INCUMBENT_H_

#include <atomic>
#include <mutex>
#include <optional>
#include <vector>

#include "engine/exact/proven.h"
#include "engine/exact/stop.h"
#include "engine/solve.h"

namespace slotmend {

class Incumbent {
 public:
  struct Best {
    Placements placements;
    Cost cost;
  };

  // In place of a worker's index.
  static constexpr int kNobody = -1;

  Incumbent(const Instance& instance, const SolveOptions& options, int workers = 0)
      : instance_(instance),
        options_(options),
        limit_(options.time_limit_seconds, options.cancel),
        accounts_(workers) {}

  double seconds() const { return limit_.spent(); }
  bool ShouldStop() const { return stop_ || limit_.passed(); }
  void Stop() { stop_ = true; }
  // Stops the run with what the self-check has found.
  void Fail(const absl::Status& fault);
  absl::Status status() const;

  // Keeps the timetable if it is the best so far, and stops the run if nothing better is wanted.
  void Offer(const Placements& placements, const Cost& cost, int worker = kNobody);
  Cost cost() const;
  // Empty before the first offer.
  std::optional<Best> best() const;
  std::optional<Best> BetterThan(const Cost& cost) const;
  std::optional<Improvement> latest() const;
  std::vector<Improvement> history() const;
  std::optional<double> seconds_to_feasible() const;

  // Of the first feasible timetable; 0 until there is one.
  int64_t first_soft_cost() const { return first_soft_cost_; }

  // Stops the run if the best timetable meets it. A claim that a timetable contradicts, then or
  // later, is withdrawn, and the run goes on.
  void RaiseBound(int64_t bound, int worker = kNobody);
  void CallInfeasible();
  Proven proven() const;
  int64_t bound() const { return proven().bound(); }
  // Something that the user should know; it is kept once.
  void Remark(const std::string& text);
  std::vector<std::string> remarks() const;

  // The worker that found the best timetable, and how often one has found a best.
  int holder() const { return holder_; }
  int64_t GainsOf(int worker) const;
  void BookTime(int worker, double seconds);
  // Without their names.
  std::vector<WorkerEffort> efforts() const;
  // Stops the run, if the options say so.
  void SetStalled(bool stalled);
  bool stalled() const { return stalled_; }

  std::atomic<int64_t> moves_evaluated = 0;
  std::atomic<double> fraction = 0;

 private:
  struct Account {
    WorkerEffort effort;
    int64_t gains = 0;
  };

  void Credit(int worker, const Cost& before, const Cost& after);
  void ConfrontProofs();

  const Instance& instance_;
  const SolveOptions& options_;
  const TimeLimit limit_;
  std::atomic<bool> stop_ = false;
  std::atomic<bool> stalled_ = false;
  std::atomic<int64_t> first_soft_cost_ = 0;
  std::atomic<int> holder_ = kNobody;
  std::vector<Account> accounts_;
  absl::Status status_;
  Proven proven_;
  std::vector<std::string> remarks_;
  mutable std::mutex mutex_;
  std::optional<Best> best_;
  std::vector<Improvement> history_;
  std::optional<double> seconds_to_feasible_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_INCUMBENT_H_
