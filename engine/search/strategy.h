// Public. One way to repair. A strategy registers itself from its own file, and rules and configs
// elect it by name:
//
//   const bool kRegistered = RegisterStrategy<ToMorning>({.name = "to_morning", .summary = ...});
//
// Its library needs `alwayslink = True`.
#ifndef SLOTMEND_ENGINE_SEARCH_STRATEGY_H_
#define SLOTMEND_ENGINE_SEARCH_STRATEGY_H_

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "engine/rule/constraint.h"
#include "engine/rule/domains.h"
#include "engine/search/move_builder.h"
#include "model/random.h"

namespace slotmend {

class Ledger;

// What a strategy is asked to move, and why.
struct Lead {
  LectureId lecture;
  // The broken scope that blames it; null for a free move.
  const Constraint* constraint = nullptr;
  ScopeId scope{};
};

// One search's state. All of it outlives the strategy.
struct StrategyContext {
  const Problem& problem;
  const Domains& domains;
  const Timetable& timetable;
  Random& random;
  MoveBuilder& builder;
  Ledger& ledger;
};

// Each search has its own, so it may keep state.
class Strategy {
 public:
  explicit Strategy(const StrategyContext& context)
      : problem(context.problem),
        domains(context.domains),
        timetable(context.timetable),
        random(context.random),
        builder(context.builder),
        ledger_(context.ledger) {}
  virtual ~Strategy() = default;

  // Draws one move into `move`, which is empty, or returns false. The lecture may be unplaced. The
  // move must be one that Timetable::Allows(), as those of `builder` are.
  virtual bool Propose(const Lead& lead, Move& move) = 0;

  // False if it can never do anything for this problem; it is then not asked.
  virtual bool Applies() const { return true; }

 protected:
  // For a strategy that chooses between moves. Rules that the phase ignores are left out.
  Cost Delta(const Move& move);
  // What the phase pays for a unit of each strength; 0 for soft rules if it ignores them.
  const Cost& prices() const;

  const Problem& problem;
  const Domains& domains;
  const Timetable& timetable;
  Random& random;
  MoveBuilder& builder;

 private:
  Ledger& ledger_;
};

struct StrategyInfo {
  std::string name;
  std::string summary;
  std::unique_ptr<Strategy> (*create)(const StrategyContext& context) = nullptr;
};

bool AddToStrategyRegistry(StrategyInfo info);

template <typename ConcreteStrategy>
bool RegisterStrategy(StrategyInfo info) {
  info.create = [](const StrategyContext& context) -> std::unique_ptr<Strategy> {
    return std::make_unique<ConcreteStrategy>(context);
  };
  return AddToStrategyRegistry(std::move(info));
}

// Null if unknown.
const StrategyInfo* FindStrategy(const std::string& name);
// Sorted by name.
std::vector<const StrategyInfo*> RegisteredStrategies();

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_STRATEGY_H_
