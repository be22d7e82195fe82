// One thread's budget, and how much of it is spent.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_PACE_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_PACE_H_

#include <algorithm>

#include "engine/search/run/incumbent.h"
#include "model/random.h"

namespace slotmend {

// Work is measured in seconds. Under a limit of iterations, so that a run repeats exactly, a second
// is a million of those.
class Pace {
 public:
  Pace(const SolveOptions& options, Incumbent& incumbent)
      : options_(options), incumbent_(incumbent) {}

  bool counts_iterations() const { return options_.iterations.has_value(); }
  int64_t iterations() const { return iterations_; }
  double now() const { return counts_iterations() ? InSeconds(iterations_) : incumbent_.seconds(); }
  double whole() const {
    return options_.iterations ? InSeconds(*options_.iterations)
                               : options_.time_limit_seconds.value_or(0);
  }
  double left() const { return whole() - now(); }
  // From 0 to about 1.
  double share() const { return now() / whole(); }
  bool IsOver() const {
    return incumbent_.ShouldStop() || (options_.iterations && iterations_ >= *options_.iterations);
  }

  void Book(int64_t iterations) {
    iterations_ += iterations;
    incumbent_.fraction = std::min(1.0, share());
  }
  // The iterations between two looks at the budget.
  int Batch() const {
    const int64_t usual = options_.self_check ? 16 : 1024;
    if (!options_.iterations) return static_cast<int>(usual);
    // A short budget still gets a few hundred steps of its schedule.
    return static_cast<int>(
        std::min({usual, *options_.iterations / 256 + 1, *options_.iterations - iterations_}));
  }

 private:
  static double InSeconds(int64_t iterations) { return static_cast<double>(iterations) / 1e6; }

  const SolveOptions& options_;
  Incumbent& incumbent_;
  int64_t iterations_ = 0;
};

// What all that runs on one thread shares.
struct Lane {
  const Instance& instance;
  const proto::SolverConfig& config;
  const SolveOptions& options;
  // Tells the threads of a run apart.
  int number;
  Incumbent& incumbent;
  Pace pace{options, incumbent};
  Random random{Scramble(options.seed) + number};

  bool is_last() const { return number == options.threads - 1; }
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_PACE_H_
