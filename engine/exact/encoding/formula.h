// What both back ends read: true-or-false variables, linear rows over them, and a cost.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_FORMULA_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_FORMULA_H_

#include <cstdint>
#include <limits>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/rule/literal.h"

namespace slotmend {

class Assignment {
 public:
  // All false.
  explicit Assignment(int variables = 1) : values_(variables + 1) { Set(kAlways, true); }

  bool operator[](Literal literal) const {
    return values_[literal.variable()] == (literal.code() > 0);
  }
  void Set(Literal literal, bool value) {
    values_[literal.variable()] = value == (literal.code() > 0);
  }
  int64_t Total(const Sum& sum) const;

 private:
  std::vector<bool> values_;
};

int64_t MostOf(const Sum& sum);

class Formula {
 public:
  // Rows and excesses of another group seldom bind, so a solver may add them once one is broken.
  static constexpr int kEager = -1;

  // The output is true if the sum is above `most`. Gates come after those that they read.
  struct Gate {
    Literal output;
    Sum sum;
    int64_t most = 0;
    // Other rows keep the sum at 0 or 1.
    bool exclusive = false;
  };
  // The sum is at most `most`, or equal to it if `exact`; or else `unless` is true.
  struct Row {
    Sum sum;
    int64_t most = 0;
    bool exact = false;
    Literal unless = kNever;
    int group = kEager;
  };
  // Costs weight times max(0, sum - most).
  struct Excess {
    Sum sum;
    int64_t most = 0;
    int64_t weight = 1;
    int group = kEager;
  };

  Literal NewVariable() { return Literal(++variables_); }
  // These fold constants, and give the same literal for the same question.
  Literal AnyOf(Literals literals, bool exclusive = false);
  Literal AllOf(Literals literals);
  Literal Exceeds(Sum sum, int64_t most);

  void RequireAny(Literals literals);
  void Require(Row row);
  void Charge(Literal literal, int64_t weight);
  void Charge(Excess excess);
  void BeginTopic() { ++topic_; }

  int variables() const { return variables_; }
  const std::vector<Gate>& gates() const { return gates_; }
  const std::vector<Literals>& clauses() const { return clauses_; }
  const std::vector<Row>& rows() const { return rows_; }
  const std::vector<Excess>& excesses() const { return excesses_; }
  // Each literal once.
  const Sum& charges() const { return charges_; }
  // For each charge, its topic. Those of one topic, such as a group's day, tend to fail together.
  const std::vector<int>& topics() const { return topics_; }
  int64_t fixed_cost() const { return fixed_cost_; }
  // Roughly what it takes, together with a solver's copy of it.
  int64_t bytes() const;

  // Works out the gates from the other variables.
  void Complete(Assignment& assignment) const;
  static bool Holds(const Row& row, const Assignment& assignment);
  bool Holds(const Assignment& assignment) const;
  int64_t CostOf(const Assignment& assignment) const;

 private:
  int variables_ = 1;
  std::vector<Gate> gates_;
  std::vector<Literals> clauses_;
  std::vector<Row> rows_;
  std::vector<Excess> excesses_;
  Sum charges_;
  std::vector<int> topics_;
  int topic_ = 0;
  int64_t fixed_cost_ = 0;
  int64_t entries_ = 0;
  absl::flat_hash_map<Literals, Literal> known_any_;
  absl::flat_hash_map<Literal, size_t> known_charges_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_FORMULA_H_
