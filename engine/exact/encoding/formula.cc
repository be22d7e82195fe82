#include "engine/exact/encoding/formula.h"

#include <algorithm>

namespace slotmend {
namespace {

// Takes the constants out of the sum, and what they add to it off `most`.
void Fold(Sum& sum, int64_t& most) {
  std::erase_if(sum, [&](const Summand& summand) {
    if (summand.literal == kAlways) most -= summand.weight;
    return summand.literal.is_constant() || summand.weight == 0;
  });
}

// Sorts them and drops those that say nothing. True if one of them is bound to be true.
bool IsCertain(Literals& literals) {
  std::erase(literals, kNever);
  std::ranges::sort(literals, {},
                    [](Literal literal) { return std::pair(literal.variable(), literal.code()); });
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  return (!literals.empty() && literals.front() == kAlways) ||
         std::ranges::adjacent_find(literals, {}, &Literal::variable) != literals.end();
}

Literals LiteralsOf(const Sum& sum) {
  Literals literals;
  for (const Summand& summand : sum) literals.push_back(summand.literal);
  return literals;
}

int64_t Lightest(const Sum& sum) { return std::ranges::min(sum, {}, &Summand::weight).weight; }

// Only all of them together are above `most`.
bool TakesAll(const Sum& sum, int64_t most) { return MostOf(sum) - Lightest(sum) <= most; }

}  // namespace

int64_t Assignment::Total(const Sum& sum) const {
  int64_t total = 0;
  for (const auto& [literal, weight] : sum) total += (*this)[literal] ? weight : 0;
  return total;
}

int64_t MostOf(const Sum& sum) {
  int64_t total = 0;
  for (const Summand& summand : sum) total += summand.weight;
  return total;
}

Literal Formula::AnyOf(Literals literals, bool exclusive) {
  if (IsCertain(literals)) return kAlways;
  if (literals.size() < 2) return literals.empty() ? kNever : literals.front();
  const auto [known, is_new] = known_any_.try_emplace(literals);
  if (is_new) {
    known->second = NewVariable();
    gates_.push_back({known->second, SumOf(literals), 0, exclusive});
    entries_ += 3 * std::ssize(literals);
  }
  return known->second;
}

Literal Formula::AllOf(Literals literals) {
  for (Literal& literal : literals) literal = ~literal;
  return ~AnyOf(std::move(literals));
}

Literal Formula::Exceeds(Sum sum, int64_t most) {
  Fold(sum, most);
  if (most < 0 || MostOf(sum) <= most) return Literal::Constant(most < 0);
  if (Lightest(sum) > most) return AnyOf(LiteralsOf(sum));
  if (TakesAll(sum, most)) return AllOf(LiteralsOf(sum));
  entries_ += std::ssize(sum);
  return gates_.emplace_back(Gate{NewVariable(), std::move(sum), most}).output;
}

void Formula::RequireAny(Literals literals) {
  if (IsCertain(literals)) return;
  entries_ += std::ssize(literals);
  clauses_.push_back(std::move(literals));
}

void Formula::Require(Row row) {
  Fold(row.sum, row.most);
  const int64_t total = MostOf(row.sum);
  if (row.most < 0 || (row.exact && total < row.most)) return RequireAny({row.unless});
  if (row.sum.empty() || (!row.exact && total <= row.most)) return;
  if (!row.exact && row.group == kEager) {
    if (Lightest(row.sum) > row.most) {
      for (const Summand& summand : row.sum) RequireAny({~summand.literal, row.unless});
      return;
    }
    if (TakesAll(row.sum, row.most)) {
      Literals clause = {row.unless};
      for (const Summand& summand : row.sum) clause.push_back(~summand.literal);
      return RequireAny(std::move(clause));
    }
  }
  entries_ += std::ssize(row.sum);
  rows_.push_back(std::move(row));
}

void Formula::Charge(Literal literal, int64_t weight) {
  if (literal == kAlways) fixed_cost_ += weight;
  if (literal.is_constant() || weight == 0) return;
  const auto [known, is_new] = known_charges_.try_emplace(literal, charges_.size());
  if (is_new) {
    charges_.push_back({literal, 0});
    topics_.push_back(topic_);
  }
  charges_[known->second].weight += weight;
}

void Formula::Charge(Excess excess) {
  Fold(excess.sum, excess.most);
  const int64_t worst = MostOf(excess.sum) - excess.most;
  if (worst <= 0 || excess.weight == 0) return;
  // A group stays apart from the charges, since a bound may be the sum of both.
  if (excess.most < 0 || (excess.most == 0 && excess.group == kEager)) {
    fixed_cost_ -= excess.most * excess.weight;
    for (const auto& [literal, weight] : excess.sum) Charge(literal, weight * excess.weight);
  } else if (excess.group == kEager && TakesAll(excess.sum, excess.most)) {
    Charge(AllOf(LiteralsOf(excess.sum)), worst * excess.weight);
  } else {
    entries_ += std::ssize(excess.sum);
    excesses_.push_back(std::move(excess));
  }
}

int64_t Formula::bytes() const {
  constexpr int64_t kForVariable = 300;
  constexpr int64_t kForEntry = 70;
  return kForVariable * variables_ + kForEntry * entries_;
}

void Formula::Complete(Assignment& assignment) const {
  for (const Gate& gate : gates_)
    assignment.Set(gate.output, assignment.Total(gate.sum) > gate.most);
}

bool Formula::Holds(const Row& row, const Assignment& assignment) {
  const int64_t total = assignment.Total(row.sum);
  return assignment[row.unless] || (row.exact ? total == row.most : total <= row.most);
}

bool Formula::Holds(const Assignment& assignment) const {
  const auto is_true = [&](Literal literal) { return assignment[literal]; };
  return std::ranges::all_of(
             clauses_,
             [&](const Literals& clause) { return std::ranges::any_of(clause, is_true); }) &&
         std::ranges::all_of(rows_, [&](const Row& row) { return Holds(row, assignment); });
}

int64_t Formula::CostOf(const Assignment& assignment) const {
  int64_t cost = fixed_cost_ + assignment.Total(charges_);
  for (const Excess& excess : excesses_)
    cost += excess.weight * std::max<int64_t>(0, assignment.Total(excess.sum) - excess.most);
  return cost;
}

}  // namespace slotmend
