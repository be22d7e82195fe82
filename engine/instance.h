// Public. A problem that is ready to be scored and solved: its things, constraints and domains.
#ifndef SLOTMEND_ENGINE_INSTANCE_H_
#define SLOTMEND_ENGINE_INSTANCE_H_

#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/rule/constraint.h"
#include "engine/rule/domains.h"
#include "model/mistakes.h"

namespace slotmend {
namespace proto {
class Problem;
}  // namespace proto

class Certainties;

class Instance {
 public:
  // Null if it finds any mistakes, which it adds to `mistakes`.
  static std::unique_ptr<Instance> Create(const proto::Problem& source, Mistakes& mistakes);
  static absl::StatusOr<std::unique_ptr<Instance>> Create(const proto::Problem& source);

  const Problem& problem() const { return *problem_; }
  // The problem's own rules in their order, then those that are on by default.
  const std::vector<std::unique_ptr<Constraint>>& constraints() const { return constraints_; }
  // Hints for moves.
  const Domains& domains() const { return *domains_; }
  // What proofs rely on. Its type is not public.
  const Certainties& certainties() const { return *certainties_; }
  // What is allowed but probably not meant.
  const Mistakes& warnings() const { return warnings_; }

 private:
  friend class Goal;

  explicit Instance(std::shared_ptr<const Problem> problem) : problem_(std::move(problem)) {}

  std::shared_ptr<const Problem> problem_;
  std::vector<std::unique_ptr<Constraint>> constraints_;
  std::shared_ptr<const Domains> domains_;
  std::shared_ptr<const Certainties> certainties_;
  Mistakes warnings_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_INSTANCE_H_
