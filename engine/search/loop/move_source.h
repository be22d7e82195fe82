// The strategies of one phase: those that rules elect, and the mix that makes free moves.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_MOVE_SOURCE_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_MOVE_SOURCE_H_

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/instance.h"
#include "engine/search/shaped_strategy.h"

namespace slotmend {
namespace proto {
class Moves;
}  // namespace proto

// One search's strategies, made on first use. They keep what they learn from phase to phase.
class StrategyPool {
 public:
  explicit StrategyPool(const StrategyContext& context) : context_(context) {}

  // The name must be registered.
  Strategy& Get(const std::string& name);
  MoveBuilder& builder() { return context_.builder; }

 private:
  StrategyContext context_;
  std::map<std::string, std::unique_ptr<Strategy>> strategies_;
};

class MoveSource {
 public:
  struct Choice {
    Strategy* strategy;
    bool trusted;
    // For a free move that is aimed at a rule, its place in aims(); else -1.
    int aim = -1;
    // Set if the sieve can draw its free moves.
    std::optional<MoveShape> shape{};
  };

  MoveSource(const proto::Moves& config, const Instance& instance, StrategyPool& pool);

  bool has_free_moves() const { return !free_.empty(); }
  // The names of the rules that free moves are aimed at.
  const std::vector<std::string>& aims() const { return aims_; }
  bool has_shapes() const { return has_shapes_; }
  const Choice& DrawFree(Random& random) const;
  const std::vector<Choice>& ElectedBy(const Constraint& constraint) const {
    return elected_.find(&constraint.info())->second;
  }

 private:
  std::vector<Choice> free_;
  bool has_shapes_ = false;
  std::vector<std::string> aims_;
  std::vector<double> running_weights_;
  absl::flat_hash_map<const RuleInfo*, std::vector<Choice>> elected_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_MOVE_SOURCE_H_
