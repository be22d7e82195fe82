#include "engine/exact/sat/totalizer.h"

#include <algorithm>
#include <map>

namespace slotmend {

Totalizer::Totalizer(std::span<const Literal> inputs, bool both_ways)
    : size_(static_cast<int>(inputs.size())), both_ways_(both_ways) {
  if (size_ < 2) {
    outputs_.assign(inputs.begin(), inputs.end());
    return;
  }
  left_ = std::make_unique<Totalizer>(inputs.first(size_ / 2), both_ways);
  right_ = std::make_unique<Totalizer>(inputs.subspan(size_ / 2), both_ways);
}

Literal Totalizer::AtLeast(int count, SatSolver& solver) {
  if (count <= size_) Extend(count, solver);
  return Output(std::max(0, count));
}

void Totalizer::Extend(int count, SatSolver& solver) {
  count = std::min(count, size_);
  if (std::ssize(outputs_) >= count) return;
  left_->Extend(count, solver);
  right_->Extend(count, solver);
  for (int total = static_cast<int>(outputs_.size()) + 1; total <= count; ++total) {
    const Literal output = outputs_.emplace_back(solver.NewVariable());
    for (int left = std::max(0, total - right_->size_ - 1); left <= std::min(total, left_->size_);
         ++left) {
      solver.Add({~left_->Output(left), ~right_->Output(total - left), output});
      if (both_ways_ && left < total)
        solver.Add({left_->Output(left + 1), right_->Output(total - left), ~output});
    }
  }
}

Sum Totals(std::span<const Summand> sum, int64_t cap, SatSolver& solver) {
  if (sum.empty()) return {};
  if (sum.size() == 1) return {{sum[0].literal, std::min(sum[0].weight, cap)}};
  Sum left = Totals(sum.first(sum.size() / 2), cap, solver);
  Sum right = Totals(sum.subspan(sum.size() / 2), cap, solver);
  left.push_back({kAlways, 0});
  right.push_back({kAlways, 0});
  std::map<int64_t, Literal> outputs;
  for (const Summand& a : left) {
    for (const Summand& b : right) {
      if (a.weight + b.weight == 0 || solver.too_large()) continue;
      const auto [output, is_new] = outputs.try_emplace(std::min(a.weight + b.weight, cap));
      if (is_new) output->second = solver.NewVariable();
      solver.Add({~a.literal, ~b.literal, output->second});
    }
  }
  Sum totals;
  for (const auto& [total, literal] : outputs) totals.push_back({literal, total});
  return totals;
}

}  // namespace slotmend
