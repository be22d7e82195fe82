#include "engine/explain/proof.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/assessment.h"
#include "engine/exact/encoding/encoding.h"
#include "engine/exact/mip/mip_solver.h"
#include "engine/exact/sat/clauses.h"

namespace slotmend::explain {
namespace {

struct Answer {
  bool is_impossible = false;
  std::optional<Assignment> model{};
};

Answer AskSat(const Formula& formula, int conflicts, const Stop& stop) {
  SatSolver solver(formula.variables(), kUsualMemory);
  Clauses clauses(formula, solver);
  if (!clauses.AddEager(stop)) return {};
  while (true) {
    const SatSolver::Answer answer = solver.Solve({}, stop, conflicts);
    if (answer != SatSolver::Answer::kSatisfiable)
      return {answer == SatSolver::Answer::kUnsatisfiable};
    Assignment model = solver.Model();
    if (!clauses.AddBrokenRows(model)) return {.model = std::move(model)};
  }
}

Answer AskMip(const Formula& formula, int pivots, const Stop& stop, absl::Status& process) {
  // A large program may take long over a few pivots, and then gets no more than this.
  constexpr double kSecondsForPivot = 2e-4;
  MipResult result =
      SolveMip(formula, {.with_costs = false, .most_seconds = kSecondsForPivot * pivots},
               WorkLimit(stop, kIterationsForPivot * pivots).stop());
  process.Update(result.process);
  return {result.finished && !result.best, std::move(result.best)};
}

// For each weight w in a row, the row divided by w and rounded down holds too. So it takes no
// search to see that a load of 11 has room for only two classes of 4.
void AddRoundedRows(Formula& formula) {
  const std::vector<Formula::Row> rows = formula.rows();
  for (const Formula::Row& row : rows) {
    std::map<Literal, int64_t> weights;
    for (const auto& [literal, weight] : row.sum) weights[literal] += weight;
    std::set<int64_t> divisors;
    for (const auto& [literal, weight] : weights) divisors.insert(weight);
    for (const int64_t divisor : divisors) {
      if (divisor < 2 || row.most % divisor == 0) continue;
      Sum sum;
      for (const auto& [literal, weight] : weights) sum.push_back({literal, weight / divisor});
      formula.Require({.sum = sum, .most = row.most / divisor, .unless = row.unless});
    }
  }
}

// Who teaches what, with no regard to when.
bool CannotBeStaffed(const Instance& instance, ProofBudget budget, const Stop& stop,
                     absl::Status& mip_process) {
  Encoding encoding(
      instance,
      {.premises = {.qualified_teachers = true, .one_teacher = PremisesOf(instance).one_teacher},
       .detail = Detail::kPeriods},
      stop);
  bool has_loads = false;
  for (const TeacherId id : instance.problem().teachers.ids())
    has_loads |= instance.certainties().LoadOf(id) != LoadLimits();
  const auto binds_teachers = [](const Constraint& rule) {
    return rule.reads() == kTeacher && rule.strength() != Strength::kSoft;
  };
  if (!has_loads || !encoding.BeginWith(binds_teachers)) return false;
  AddRoundedRows(encoding.formula());
  return AskMip(encoding.formula(), budget.pivots, stop, mip_process).is_impossible;
}

// Where lectures need no rooms, the formula has said nothing of those that were matched to them.
Timetable WithoutRooms(const Timetable& timetable) {
  Timetable bare(timetable.problem());
  for (const LectureId lecture : timetable.placements().ids())
    bare.Book(lecture, timetable[lecture].period, timetable[lecture].teacher, RoomId());
  return bare;
}

}  // namespace

Proof Prove(const Instance& instance, ProofBudget budget, const Deadline& deadline,
            absl::Status& mip_process) {
  const Stop stop = [&](int64_t /*iterations*/) { return deadline.passed(); };
  if (budget.pivots > 0 && CannotBeStaffed(instance, budget, stop, mip_process))
    return {.is_impossible = true};
  for (const Detail detail : {Detail::kPeriods, Detail::kEverything}) {
    Encoding encoding(instance, {.premises = SearchPremisesOf(instance), .detail = detail}, stop);
    if (!encoding.Build()) break;
    Answer answer = AskSat(encoding.formula(), budget.conflicts, stop);
    if (!answer.is_impossible && !answer.model && budget.pivots > 0 && !deadline.passed())
      answer = AskMip(encoding.formula(), budget.pivots, stop, mip_process);
    if (!answer.model) return {answer.is_impossible};
    const Timetable timetable = encoding.Read(*answer.model);
    for (const Timetable& candidate : {timetable, WithoutRooms(timetable)}) {
      if (Recount(instance, candidate).feasible()) return {.timetable = candidate};
    }
  }
  return {};
}

}  // namespace slotmend::explain
