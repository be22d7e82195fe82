#include "engine/instance.h"

#include "engine/rule/compile_rules.h"
#include "engine/rule/domains_builder.h"
#include "model/compile_problem.h"

namespace slotmend {

std::unique_ptr<Instance> Instance::Create(const proto::Problem& source, Mistakes& mistakes) {
  const size_t earlier_mistakes = mistakes.list().size();
  std::optional<Problem> problem = CompileProblem(source, mistakes);
  if (!problem) return nullptr;
  std::unique_ptr<Instance> instance(new Instance(*std::move(problem)));
  instance->constraints_ = CompileRules(source, instance->problem_, mistakes, instance->warnings_);
  if (mistakes.list().size() != earlier_mistakes) return nullptr;

  DomainsBuilder builder(instance->problem_);
  for (const auto& constraint : instance->constraints_) {
    if (constraint->strength() == Strength::kHard) constraint->Narrow(builder);
  }
  instance->domains_.emplace(std::move(builder).Build());
  for (const auto& constraint : instance->constraints_) constraint->Prepare(instance->domains());
  return instance;
}

absl::StatusOr<std::unique_ptr<Instance>> Instance::Create(const proto::Problem& source) {
  Mistakes mistakes;
  std::unique_ptr<Instance> instance = Create(source, mistakes);
  if (instance == nullptr) return mistakes.ToStatus();
  return instance;
}

}  // namespace slotmend
