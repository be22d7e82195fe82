#include "engine/exact/sat/sat_solver.h"

#include <algorithm>
#include <cadical.hpp>

namespace slotmend {

struct SatSolver::Library final : CaDiCaL::Terminator {
  bool terminate() override {
    // It asks after about ten decisions or conflicts.
    constexpr int64_t kIterationsForCall = 100;
    return (*stop)(kIterationsForCall);
  }

  CaDiCaL::Solver solver;
  const Stop* stop = nullptr;
};

SatSolver::SatSolver(int variables, int64_t memory_bytes, uint64_t seed, bool simplifies)
    : library_(std::make_unique<Library>()),
      formula_variables_(variables),
      variables_(variables),
      memory_bytes_(memory_bytes) {
  CaDiCaL::Solver& solver = library_->solver;
  solver.set("quiet", 1);
  solver.set("seed", static_cast<int>(seed >> 34));
  // Nearly every variable of a timetable is false.
  solver.set("phase", 0);
  solver.set("lucky", 0);
  // Thousands of short calls never earn back what these cost.
  for (const char* option : {"inprocessing", "eagersubsume", "walk"}) solver.set(option, 0);
  if (simplifies) solver.set("inprocessing", 1);
  solver.reserve(variables);
  solver.connect_terminator(library_.get());
  solver.add(kAlways.code());
  solver.add(0);
}

SatSolver::~SatSolver() { library_->solver.disconnect_terminator(); }

void SatSolver::Add(std::span<const Literal> clause) {
  constexpr int64_t kBytesForClause = 120;
  if (too_large() || std::ranges::count(clause, kAlways) != 0) return;
  bytes_ += kBytesForClause + 4 * std::ssize(clause);
  work_ += std::ssize(clause);
  for (const Literal literal : clause) {
    if (literal != kNever) library_->solver.add(literal.code());
  }
  library_->solver.add(0);
}

void SatSolver::Keep(Literal literal) { library_->solver.freeze(literal.code()); }

void SatSolver::Prefer(const Assignment& assignment) {
  for (int variable = 2; variable <= formula_variables_; ++variable)
    library_->solver.phase(assignment[Literal(variable)] ? variable : -variable);
}

int64_t SatSolver::TakeWork() { return std::exchange(work_, 0); }

SatSolver::Answer SatSolver::Solve(std::span<const Literal> assumptions, const Stop& stop,
                                   int conflicts) {
  if (too_large() || stop(TakeWork() + std::ssize(assumptions))) return Answer::kUnknown;
  CaDiCaL::Solver& solver = library_->solver;
  library_->stop = &stop;
  for (const Literal literal : assumptions) solver.assume(literal.code());
  solver.limit("conflicts", conflicts);
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  const int answer = solver.solve();
  return answer == kSatisfiable     ? Answer::kSatisfiable
         : answer == kUnsatisfiable ? Answer::kUnsatisfiable
                                    : Answer::kUnknown;
}

Assignment SatSolver::Model() const {
  Assignment model(formula_variables_);
  for (int variable = 2; variable <= formula_variables_; ++variable)
    model.Set(Literal(variable), library_->solver.val(variable) > 0);
  return model;
}

Literals SatSolver::Core(std::span<const Literal> assumptions) const {
  Literals core;
  for (const Literal literal : assumptions) {
    if (library_->solver.failed(literal.code())) core.push_back(literal);
  }
  return core;
}

}  // namespace slotmend
