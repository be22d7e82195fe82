#include "tools/oracle/checks.h"

#include <algorithm>
#include <chrono>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/domains/certainties.h"
#include "engine/exact/mip/mip_solver.h"
#include "engine/exact/prover.h"
#include "engine/exact/two_stage.h"
#include "engine/explain/explain.h"
#include "engine/explain/explanation.h"
#include "engine/explain/subproblem.h"
#include "engine/solve.h"
#include "strategies/methods.h"
#include "tools/oracle/census.h"

namespace slotmend::oracle {
namespace {

// For a larger problem, on which a prover need not finish.
constexpr int64_t kMostWork = 40'000;

// CBC can go on for minutes between two reports of its work.
Stop StopFor(const Truth& truth) {
  if (truth.is_complete) return NeverStop;
  const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(1);
  return [end, work = std::make_shared<int64_t>()](int64_t more) {
    return (*work += more) > kMostWork || std::chrono::steady_clock::now() > end;
  };
}

std::string FaultInClaims(int64_t bound, bool says_infeasible, const Truth& truth) {
  if (!truth.best) return "";
  if (says_infeasible) return "calls a feasible problem impossible";
  if (bound <= truth.cost) return "";
  return absl::StrCat("proves ", bound, ", but a timetable costs ", truth.cost);
}

// `optimum` is none for a problem that was found impossible.
std::string FaultInExactAnswer(std::optional<int64_t> optimum, const Truth& truth) {
  if (!truth.is_complete || optimum == (truth.best ? std::optional(truth.cost) : std::nullopt))
    return "";
  return absl::StrCat("has an exact formula, but ends at ", optimum.value_or(-1), " and not at ",
                      truth.best ? truth.cost : -1);
}

std::string FaultInOptions(const Certainties& certain, const Timetable& timetable, LectureId id) {
  const Problem& problem = timetable.problem();
  const Placement& at = timetable[id];
  const auto [class_id, length] = problem.lectures[id];
  if (!at.placed()) return certain.IsPlaced(class_id) ? "is placed" : "";
  if (!certain.MayStart(id, at.period)) return "cannot start then";
  if (at.room && problem.ClassOf(id).needs_room &&
      (!certain.MayUse(id, at.room) || !certain.IsOpen(at.room, at.period, length)))
    return "cannot use that room";
  std::vector<ClassId> under_way;
  for (const PeriodId period : IdRange(at.period, length)) {
    for (const LectureId other : timetable.During(period)) {
      const ClassId its = problem.lectures[other].class_id;
      if (period == at.period) under_way.push_back(its);
      if (other != id && certain.AreApart(class_id, its)) return "cannot overlap another";
    }
  }
  for (const ClassId other : certain.UnderWayAtStartOf(id)) {
    if (std::ranges::count(under_way, other) == 0) return "runs with another class";
  }
  return "";
}

bool HasTimetable(const proto::Problem& source) {
  constexpr int64_t kMostSteps = 200'000;
  bool has_one = false;
  TakeCensus(*Instance::Create(source).value(),
             {.qualified_teachers = true, .most_steps = kMostSteps}, [&](const Timetable&) {
               has_one = true;
               return false;
             });
  return has_one;
}

}  // namespace

bool HasQualifiedTeachers(const Timetable& timetable) {
  for (const LectureId lecture : timetable.placements().ids()) {
    const std::vector<TeacherId>& candidates = timetable.problem().ClassOf(lecture).teachers;
    const TeacherId teacher = timetable[lecture].teacher;
    if (teacher ? std::ranges::count(candidates, teacher) == 0 : !candidates.empty()) return false;
  }
  return true;
}

std::string FaultInCertainties(const Instance& instance, const Timetable& feasible) {
  for (const LectureId lecture : feasible.placements().ids()) {
    const std::string claim = FaultInOptions(instance.certainties(), feasible, lecture);
    if (!claim.empty()) return absl::StrCat("they say that lecture ", lecture.value(), " ", claim);
  }
  return "";
}

std::string FaultInFormulas(const Instance& instance, const Timetable& feasible) {
  for (const Detail detail : {Detail::kPeriods, Detail::kEverything}) {
    Encoding encoding(instance, {.premises = PremisesOf(instance), .detail = detail}, NeverStop);
    if (!encoding.Build()) return "a formula was not built";
    const Assignment assignment = encoding.Express(feasible.placements());
    if (!encoding.formula().Holds(assignment)) return "a formula rules out a feasible timetable";
    if (encoding.formula().CostOf(assignment) > Recount(instance, feasible).soft)
      return "a formula counts more than the rules";
  }
  return "";
}

std::string FaultInCounting(const DrawnProblem& problem, const Truth& truth) {
  const std::vector<std::string> reasons = FindImpossibilities(*problem.instance);
  return truth.best && !reasons.empty() ? "it says that " + reasons.front() : "";
}

std::string FaultInBound(const DrawnProblem& problem, const Truth& truth) {
  using enum Prover::Status;
  Prover prover(*problem.instance, kUsualMemory, 1, /*may_split=*/true);
  const Stop stop = StopFor(truth);
  Prover::Status status = kStopped;
  // It is stopped again and again, ever later, and its bound must hold at each point.
  for (int64_t patience = 40; (status == kStopped || status == kRelaxationSolved) && !stop(0);
       patience *= 4) {
    int64_t calls = 0;
    status = prover.Run([&](int64_t work) { return stop(work) || ++calls > patience; });
    std::string fault = FaultInClaims(prover.bound(), status == kInfeasible, truth);
    if (!fault.empty()) return fault;
  }
  if (!prover.omissions().empty()) return "";
  return FaultInExactAnswer(status == kInfeasible ? std::nullopt : std::optional(prover.bound()),
                            truth);
}

std::string FaultInSplitBound(const DrawnProblem& problem, const Truth& truth) {
  SplitBound split(*problem.instance,
                   {.premises = PremisesOf(*problem.instance), .detail = Detail::kPeriods}, 2);
  split.Run(kMostWork, StopFor(truth));
  return FaultInClaims(split.bound(), false, truth);
}

std::string FaultInTwoStage(const DrawnProblem& problem, const Truth& truth) {
  const Stop stop = StopFor(truth);
  const TwoStageOptions options = {
      .stop = stop, .stop_periods = stop, .on_timetable = [](const Timetable&) {}};
  TwoStageOptions by_sat = options;
  by_sat.periods_by_sat = true;
  return FaultInClaims(std::max(SolveInTwoStages(*problem.instance, options).lower_bound,
                                SolveInTwoStages(*problem.instance, by_sat).lower_bound),
                       false, truth);
}

std::string FaultInCbc(const DrawnProblem& problem, const Truth& truth) {
  Encoding encoding(*problem.instance, {.premises = PremisesOf(*problem.instance)}, NeverStop);
  if (!encoding.Build()) return "a formula was not built";
  const MipResult result = SolveMip(encoding.formula(), {}, StopFor(truth));
  std::string fault = FaultInClaims(result.bound, result.finished && !result.best, truth);
  if (!fault.empty() || !encoding.omissions().empty()) return fault;
  return FaultInExactAnswer(result.best ? std::optional(result.bound) : std::nullopt, truth);
}

std::string FaultInExplanation(const DrawnProblem& problem, const Truth& truth) {
  const explain::Requirements all(problem.source, *problem.instance);
  const explain::Explanation explanation = explain::Explain(all, {.seconds = 1e6, .rounds = 1});
  if (explanation.is_feasible && !truth.best) return "it finds a timetable where there is none";
  if (explanation.withdrew_a_proof) return "it withdraws a proof";
  for (const explain::Conflict& conflict : explanation.conflicts) {
    if (!conflict.is_proven) continue;
    if (conflict.rests_on_qualified_teachers ? truth.has_qualified : truth.best.has_value())
      return "it finds a conflict in a feasible problem";
    if (HasTimetable(explain::Subproblem(all, conflict.members)))
      return "the rules of a conflict can be kept together";
  }
  return "";
}

std::string FaultInSolve(const DrawnProblem& problem, const Truth& truth) {
  constexpr int kIterations = 30'000;
  static const auto* const kMethod = new proto::SolverConfig(FindMethod("default").value());
  const SolveResult result =
      Solve(*problem.instance, *kMethod, {.iterations = kIterations}).value();
  if (result.withdrew_a_proof) return "it withdraws a proof";
  if (truth.is_complete && result.cost.feasible() && (!truth.best || result.cost.soft < truth.cost))
    return "it finds a timetable that the census has missed";
  return FaultInClaims(result.lower_bound, result.proven_infeasible, truth);
}

}  // namespace slotmend::oracle
