// One of a method's workers, which take turns and share the best timetable and the bound.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_WORKER_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_WORKER_H_

#include <memory>
#include <optional>

#include "engine/search/run/pace.h"

namespace slotmend {
namespace proto {
class Phase;
}  // namespace proto

// What the workers of one thread know of each other. Lengths are in the pace's seconds.
struct Workshop {
  Lane& lane;
  // The shortest turn that gets anywhere with this problem. All other lengths are multiples of it.
  double unit;
  // The best periods that a prover has found, until a worker that follows it takes them.
  std::optional<Placements> periods{};
  // Choosing teachers takes long, so it is done once, and all then place in that one timetable.
  // Otherwise they race, each from nothing.
  bool is_staffed = false;
};

inline int64_t Infeasibility(const Cost& cost) { return cost.hard + cost.firm; }

class Worker {
 public:
  struct Turn {
    // It has bettered the best timetable, or is on its way to.
    bool gained = false;
    // The length of the cooling that ended in this turn, if one did.
    double cooled = 0;
    // The soft cost that far longer coolings look likely to reach. None if they only refine the
    // timetable that they are given.
    std::optional<double> promise{};
  };

  virtual ~Worker() = default;

  // False while it has nothing to do.
  virtual bool CanWork() const { return true; }
  // The others would only get in its way just now.
  virtual bool MustGoOn() const { return false; }
  // A shorter turn would be wasted, so it saves up for this one.
  virtual double LeastTurn() const { return 0; }
  // It may take longer than `length`, and then waits the longer for its next turn.
  virtual Turn Work(double length) = 0;
  // For one whose promise does not show in gains: its share of the time, beside cooling's 1.
  virtual std::optional<double> OwnShare() const { return std::nullopt; }
  // The run is over, or it will never work again.
  virtual void Finish() {}
};

// `index` is its place among the config's workers. Null if it has no business on this thread.
std::unique_ptr<Worker> MakeRepairWorker(const proto::Phase& config, int index, Workshop& shop);
std::unique_ptr<Worker> MakeCoolingWorker(const proto::Phase& config, int index, Workshop& shop);
std::unique_ptr<Worker> MakeExactWorker(const proto::Phase& config, int index, Workshop& shop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_WORKER_H_
