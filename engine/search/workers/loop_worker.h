// A worker that runs the repair loop on a timetable of its own, in runs that outlast its turns.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_LOOP_WORKER_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_LOOP_WORKER_H_

#include <memory>
#include <optional>

#include "engine/search/run/phase_run.h"
#include "engine/search/workers/worker.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

class LoopWorker : public Worker {
 public:
  LoopWorker(const proto::Phase& config, int index, Workshop& shop)
      : config_(config), index_(index), shop_(shop), lane_(shop.lane) {}

  bool CanWork() const override;
  Turn Work(double length) override;
  void Finish() override;

 protected:
  // Sets the timetable and the settings that a run begins with. Until some timetable is feasible,
  // these ignore soft rules.
  virtual void Prepare(proto::Phase& settings) = 0;
  virtual std::unique_ptr<Acceptance> Policy(const proto::Phase& settings, const CostScale& scale) {
    return MakeAcceptance(settings, scale);
  }
  // Before each batch. Returns how far the run has come; 1 ends it.
  virtual double Steer() = 0;
  // Returns the length of the cooling, if it was one.
  virtual double Conclude() = 0;

  SearchState& state() { return searcher_->state(); }
  // Whether there was a timetable that costs less than `cost`.
  bool AdoptBetterThan(const Cost& cost);
  void AdoptBest();

  const proto::Phase& config_;
  const int index_;
  Workshop& shop_;
  Lane& lane_;
  std::optional<Searcher> searcher_;
  std::optional<RepairLoop> loop_;
  std::optional<PhaseRun> run_;
  // Of the present run: whether no timetable was feasible when it began, and its own time so far.
  bool seeks_feasibility_ = true;
  double spent_ = 0;

 private:
  void Begin();
  void End();

  proto::Phase settings_;
  std::unique_ptr<Acceptance> policy_;
  bool is_stuck_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_LOOP_WORKER_H_
