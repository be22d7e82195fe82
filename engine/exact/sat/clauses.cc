#include "engine/exact/sat/clauses.h"

#include <algorithm>
#include <map>

#include "engine/exact/sat/totalizer.h"

namespace slotmend {
namespace {

// Empty unless every weight is 1.
Literals PlainLiterals(const Sum& sum) {
  Literals literals;
  for (const auto& [literal, weight] : sum) {
    if (weight != 1) return {};
    literals.push_back(literal);
  }
  return literals;
}

Sum Negated(Sum sum) {
  for (Summand& summand : sum) summand.literal = ~summand.literal;
  return sum;
}

}  // namespace

// One price for a topic makes cores several times shorter than one for each literal.
void Clauses::AddCharges() {
  std::map<std::pair<int, int64_t>, Literals> alike;
  for (size_t i = 0; i < formula_.charges().size(); ++i) {
    const auto& [literal, weight] = formula_.charges()[i];
    alike[{formula_.topics()[i], weight}].push_back(literal);
  }
  for (auto& [key, literals] : alike) prices_.push_back({std::move(literals), 0, key.second});
}

bool Clauses::AddEager(const Stop& stop) {
  constexpr int64_t kWorkForCheck = 256;
  int64_t work = 0;
  const auto go_on = [&] {
    work += solver_.TakeWork();
    return !solver_.too_large() && (work < kWorkForCheck || !stop(std::exchange(work, 0)));
  };
  AddCharges();
  for (const Literals& clause : formula_.clauses()) {
    solver_.Add(clause);
    if (!go_on()) return false;
  }
  for (const Formula::Gate& gate : formula_.gates()) {
    Add(gate);
    if (!go_on()) return false;
  }
  for (const Formula::Row& row : formula_.rows()) {
    if (row.group == Formula::kEager) Add(row);
    if (!go_on()) return false;
  }
  for (const Formula::Excess& excess : formula_.excesses()) {
    if (excess.group == Formula::kEager) Add(excess);
    if (!go_on()) return false;
  }
  return true;
}

template <typename Part, typename IsBroken>
bool Clauses::AddBroken(const std::vector<Part>& parts, const IsBroken& is_broken) {
  std::set<int> groups;
  for (const Part& part : parts) {
    if (!added_groups_.contains(part.group) && is_broken(part)) groups.insert(part.group);
  }
  for (const Part& part : parts) {
    if (groups.contains(part.group)) Add(part);
  }
  added_groups_.insert(groups.begin(), groups.end());
  return !groups.empty();
}

bool Clauses::AddBrokenRows(const Assignment& model) {
  return AddBroken(formula_.rows(),
                   [&](const Formula::Row& row) { return !Formula::Holds(row, model); });
}

bool Clauses::AddBrokenExcesses(const Assignment& model) {
  return AddBroken(formula_.excesses(), [&](const Formula::Excess& excess) {
    return model.Total(excess.sum) > excess.most;
  });
}

void Clauses::Add(const Formula::Gate& gate) {
  if (gate.most > 0) {
    Add(Formula::Row{.sum = gate.sum, .most = gate.most, .unless = gate.output});
    Add(Formula::Row{.sum = Negated(gate.sum),
                     .most = MostOf(gate.sum) - gate.most - 1,
                     .unless = ~gate.output});
    return;
  }
  Literals any = {~gate.output};
  for (const Summand& input : gate.sum) {
    solver_.Add({~input.literal, gate.output});
    any.push_back(input.literal);
  }
  solver_.Add(any);
}

// Pairs where they are few; else one literal for each run of them, and at most one of those.
void Clauses::AtMostOne(const Literals& literals, Literal unless) {
  constexpr size_t kMostForPairs = 12;
  constexpr size_t kRun = 5;
  if (literals.size() <= kMostForPairs) {
    for (size_t i = 0; i < literals.size(); ++i) {
      for (size_t j = 0; j < i; ++j) solver_.Add({~literals[i], ~literals[j], unless});
    }
    return;
  }
  Literals runs;
  for (size_t first = 0; first < literals.size(); first += kRun) {
    const std::span run =
        std::span(literals).subspan(first, std::min(kRun, literals.size() - first));
    AtMostOne({run.begin(), run.end()}, unless);
    runs.push_back(solver_.NewVariable());
    for (const Literal literal : run) solver_.Add({~literal, runs.back()});
  }
  AtMostOne(runs, unless);
}

void Clauses::Add(const Formula::Row& row) {
  Literals literals = PlainLiterals(row.sum);
  if (literals.empty()) {
    const Sum totals = Totals(row.sum, row.most + 1, solver_);
    if (!totals.empty() && totals.back().weight > row.most)
      solver_.Add({~totals.back().literal, row.unless});
    if (row.exact)
      Add(Formula::Row{
          .sum = Negated(row.sum), .most = MostOf(row.sum) - row.most, .unless = row.unless});
    return;
  }
  const int size = static_cast<int>(literals.size());
  const int most = static_cast<int>(row.most);
  if (most == 1) {
    AtMostOne(literals, row.unless);
    literals.push_back(row.unless);
    if (row.exact) solver_.Add(literals);
  } else if (2 * most > size + 1) {
    // It is quicker to count the false ones.
    Totalizer others(PlainLiterals(Negated(row.sum)), /*both_ways=*/true);
    solver_.Add({others.AtLeast(size - most, solver_), row.unless});
    if (row.exact) solver_.Add({~others.AtLeast(size - most + 1, solver_), row.unless});
  } else {
    Totalizer count(literals, /*both_ways=*/row.exact);
    solver_.Add({~count.AtLeast(most + 1, solver_), row.unless});
    if (row.exact) solver_.Add({count.AtLeast(most, solver_), row.unless});
  }
}

void Clauses::Add(const Formula::Excess& excess) {
  if (Literals literals = PlainLiterals(excess.sum); !literals.empty()) {
    prices_.push_back({std::move(literals), static_cast<int>(excess.most), excess.weight});
    return;
  }
  Summand lower = {kAlways, excess.most};
  for (const Summand& total : Totals(excess.sum, MostOf(excess.sum), solver_)) {
    if (total.weight <= excess.most) continue;
    solver_.Add({~total.literal, lower.literal});
    prices_.push_back({{total.literal}, 0, (total.weight - lower.weight) * excess.weight});
    lower = total;
  }
}

}  // namespace slotmend
