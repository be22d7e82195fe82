// CaDiCaL, quiet, and within a budget of time and memory.
#ifndef SLOTMEND_ENGINE_EXACT_SAT_SAT_SOLVER_H_
#define SLOTMEND_ENGINE_EXACT_SAT_SAT_SOLVER_H_

#include <memory>
#include <span>

#include "engine/exact/encoding/formula.h"
#include "engine/exact/stop.h"

namespace slotmend {

class SatSolver {
 public:
  enum class Answer { kUnknown, kSatisfiable, kUnsatisfiable };
  static constexpr int kNoConflictLimit = -1;

  // The first `variables` are a formula's.
  SatSolver(int variables, int64_t memory_bytes, uint64_t seed = 0, bool simplifies = false);
  ~SatSolver();

  Literal NewVariable() { return Literal(++variables_); }
  void Add(std::span<const Literal> clause);
  void Add(std::initializer_list<Literal> clause) { Add(std::span(clause.begin(), clause.end())); }
  // For a literal that later clauses or assumptions will name.
  void Keep(Literal literal);
  // Each decision then tries the value that the assignment has.
  void Prefer(const Assignment& assignment);
  // Once it is, it drops clauses and gives no answers.
  bool too_large() const { return bytes_ > memory_bytes_; }
  // What the clauses added since the last call are worth in iterations.
  int64_t TakeWork();

  Answer Solve(std::span<const Literal> assumptions, const Stop& stop,
               int conflicts = kNoConflictLimit);
  // After kSatisfiable: the formula's variables.
  Assignment Model() const;
  // After kUnsatisfiable: those of the assumptions that it needed.
  Literals Core(std::span<const Literal> assumptions) const;

 private:
  struct Library;

  std::unique_ptr<Library> library_;
  const int formula_variables_;
  int variables_;
  const int64_t memory_bytes_;
  int64_t bytes_ = 0;
  int64_t work_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SAT_SAT_SOLVER_H_
