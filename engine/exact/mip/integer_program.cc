#include "engine/exact/mip/integer_program.h"

#include <algorithm>
#include <map>
#include <set>

namespace slotmend {
namespace {

constexpr double kUnbounded = std::numeric_limits<double>::max();

class Writer {
 public:
  Writer(const Formula& formula, IntegerProgram& program)
      : program_(program), restrained_(2 * (formula.variables() + 1)) {}

  // Adds to the row under way. A positive factor is a reason for the literal to be false.
  void Add(Literal literal, int64_t factor) {
    if (factor == 0) return;
    if (literal.code() < 0 || literal == kAlways) constant_ += literal == kNever ? 0 : factor;
    if (literal.is_constant()) return;
    entries_[literal.variable() - 1] += literal.code() < 0 ? -factor : factor;
    Restrain(factor > 0 ? literal : ~literal);
  }
  void Add(const Sum& sum, int64_t factor) {
    for (const auto& [literal, weight] : sum) Add(literal, factor * weight);
  }
  void AddColumn(int column, int64_t factor) { entries_[column] += factor; }
  void EndRow(int64_t most, bool exact = false) {
    for (const auto& [column, value] : std::exchange(entries_, {})) {
      if (value == 0) continue;
      program_.entry_columns.push_back(column);
      program_.entry_values.push_back(static_cast<double>(value));
      if (exact && 2 * (column + 1) < std::ssize(restrained_))
        Restrain(Literal(value > 0 ? -column - 1 : column + 1));
    }
    program_.row_starts.push_back(static_cast<int>(program_.entry_columns.size()));
    program_.row_most.push_back(static_cast<double>(most - std::exchange(constant_, 0)));
    program_.row_least.push_back(exact ? program_.row_most.back() : -kUnbounded);
  }
  void EndCosts() {
    for (const auto& [column, value] : std::exchange(entries_, {}))
      program_.costs[column] = static_cast<double>(value);
    program_.fixed_cost += static_cast<double>(std::exchange(constant_, 0));
  }

  void AddRow(const Sum& sum, int64_t sign, int64_t most, Literal unless) {
    Add(sum, sign);
    Add(unless, most - (sign > 0 ? MostOf(sum) : 0));
    EndRow(most);
  }

  // Only in the directions in which the solver could gain by a wrong output.
  void AddGate(const Formula::Gate& gate) {
    const bool must_rise = IsRestrained(gate.output);
    const bool must_fall = IsRestrained(~gate.output);
    if (gate.exclusive && (must_rise || must_fall)) {
      Add(gate.sum, 1);
      Add(gate.output, -1);
      return EndRow(0, /*exact=*/true);
    }
    if (must_rise && gate.most > 0) AddRow(gate.sum, 1, gate.most, gate.output);
    for (size_t i = 0; must_rise && gate.most == 0 && i < gate.sum.size(); ++i)
      AddRow({gate.sum[i]}, 1, 0, gate.output);
    if (must_fall) AddRow(gate.sum, -1, -gate.most - 1, ~gate.output);
  }

 private:
  static size_t Index(Literal literal) { return 2 * literal.variable() + (literal.code() < 0); }
  void Restrain(Literal literal) { restrained_[Index(literal)] = true; }
  bool IsRestrained(Literal literal) const { return restrained_[Index(literal)]; }

  IntegerProgram& program_;
  std::vector<bool> restrained_;
  std::map<int, int64_t> entries_;
  int64_t constant_ = 0;
};

}  // namespace

IntegerProgram::IntegerProgram(const Formula& formula, const std::set<int>& groups, bool with_costs)
    : costs(formula.variables()),
      column_least(formula.variables()),
      column_most(formula.variables(), 1) {
  column_least[0] = 1;
  Writer writer(formula, *this);
  for (const Literals& clause : formula.clauses()) writer.AddRow(SumOf(clause), -1, -1, kNever);
  for (const Formula::Row& row : formula.rows()) {
    if (!groups.contains(row.group)) continue;
    if (row.exact && row.unless == kNever) {
      writer.Add(row.sum, 1);
      writer.EndRow(row.most, /*exact=*/true);
      continue;
    }
    writer.AddRow(row.sum, 1, row.most, row.unless);
    if (row.exact) writer.AddRow(row.sum, -1, -row.most, row.unless);
  }
  if (with_costs) {
    fixed_cost = static_cast<double>(formula.fixed_cost());
    writer.Add(formula.charges(), 1);
    writer.EndCosts();
    for (const Formula::Excess& excess : formula.excesses()) {
      writer.Add(excess.sum, 1);
      writer.AddColumn(static_cast<int>(costs.size()), -1);
      writer.EndRow(excess.most);
      costs.push_back(static_cast<double>(excess.weight));
      column_least.push_back(0);
      column_most.push_back(static_cast<double>(MostOf(excess.sum) - excess.most));
    }
  }
  for (auto gate = formula.gates().rbegin(); gate != formula.gates().rend(); ++gate)
    writer.AddGate(*gate);
}

std::vector<double> IntegerProgram::ColumnsOf(const Formula& formula,
                                              const Assignment& assignment) const {
  std::vector<double> columns;
  for (int variable = 1; variable <= formula.variables(); ++variable)
    columns.push_back(assignment[Literal(variable)] ? 1 : 0);
  for (const Formula::Excess& excess : formula.excesses()) {
    columns.push_back(
        static_cast<double>(std::max<int64_t>(0, assignment.Total(excess.sum) - excess.most)));
  }
  columns.resize(costs.size());
  return columns;
}

}  // namespace slotmend
