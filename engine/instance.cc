#include "engine/instance.h"

#include "engine/domains/certainties.h"
#include "engine/domains/domains_builder.h"
#include "engine/rule/compile/compile_rules.h"
#include "model/compile_problem.h"

namespace slotmend {

std::unique_ptr<Instance> Instance::Create(const proto::Problem& source, Mistakes& mistakes) {
  const size_t earlier_mistakes = mistakes.list().size();
  std::optional<Problem> problem = CompileProblem(source, mistakes);
  if (!problem) return nullptr;
  std::unique_ptr<Instance> instance(new Instance(std::make_shared<Problem>(*std::move(problem))));
  instance->constraints_ = CompileRules(source, instance->problem(), mistakes, instance->warnings_);
  if (mistakes.list().size() != earlier_mistakes) return nullptr;

  Claims claims(instance->problem());
  for (const auto& constraint : instance->constraints_) {
    if (constraint->strength() == Strength::kHard) constraint->Narrow(claims);
  }
  instance->domains_ = std::make_shared<Domains>(BuildDomains(claims, Purpose::kSearch));
  // The search may break a firm rule on its way, but a feasible timetable keeps it too.
  bool has_only_basics_more = true;
  for (const auto& constraint : instance->constraints_) {
    if (constraint->strength() != Strength::kFirm) continue;
    constraint->Narrow(claims);
    has_only_basics_more &= (constraint->reads() & (kTime | kRoom)) == 0;
  }
  instance->certainties_ =
      std::make_shared<Certainties>(claims, has_only_basics_more ? instance->domains_ : nullptr);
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
