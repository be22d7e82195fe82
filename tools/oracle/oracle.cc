#include "tools/oracle/oracle.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "tools/oracle/census.h"
#include "tools/oracle/checks.h"

namespace slotmend::oracle {
namespace {

struct Check {
  const char* name;
  std::string (*fault_in)(const DrawnProblem&, const Truth&);
  bool is_slow = false;
};

constexpr Check kChecks[] = {
    {"counting", FaultInCounting},      {"bound", FaultInBound},
    {"split bound", FaultInSplitBound}, {"two_stage", FaultInTwoStage, true},
    {"CBC", FaultInCbc, true},          {"explain", FaultInExplanation, true},
    {"solve", FaultInSolve, true},
};

std::string Written(const Timetable& timetable) {
  const Problem& problem = timetable.problem();
  std::string text;
  for (const LectureId lecture : problem.lectures.ids()) {
    const Placement& at = timetable[lecture];
    absl::StrAppend(&text, problem.ClassOf(lecture).name, " ",
                    at.placed() ? problem.PeriodName(at.period) : "-",
                    at.room ? " in " + problem.rooms[at.room].name : "",
                    at.teacher ? " by " + problem.teachers[at.teacher].name : "", "; ");
  }
  return text;
}

// One problem.
class Examination {
 public:
  Examination(const Options& options, uint64_t seed, Findings& findings)
      : options_(options), seed_(seed), findings_(findings), random_(seed) {}

  void Run() {
    if (!DrawAndFindTruth()) {
      ++findings_.too_loose;
      return;
    }
    ++findings_.problems;
    findings_.feasible += truth_.best.has_value();
    CountRules();
    if (truth_.best) Note("formulas", FaultInFormulas(instance(), *truth_.best), truth_.best);
    const bool runs_slow_checks = random_.Below(options_.slow_every) == 0;
    for (const Check& check : kChecks) {
      if (runs_slow_checks || !check.is_slow)
        Note(check.name, check.fault_in(problem_, truth_), truth_.best);
    }
  }

 private:
  const Instance& instance() const { return *problem_.instance; }

  void Note(const char* check, const std::string& fault, const std::optional<Timetable>& witness) {
    ++findings_.checks[check];
    if (fault.empty()) return;
    findings_.faults.push_back(absl::StrCat("seed ", seed_, ", ", check, ": ", fault, "\n  ",
                                            problem_.source.ShortDebugString(), "\n  ",
                                            witness ? Written(*witness) : "no timetable"));
  }

  // Some rules seldom bind by chance, so every few rounds the draw insists on it.
  bool DrawAndFindTruth() {
    constexpr int kRounds = 16;
    constexpr int kMostDraws = 500;
    const std::vector<const RuleInfo*> rules = RegisteredRules();
    const RuleInfo& lead = *rules[seed_ % rules.size()];
    const bool insists = options_.size == Size::kTiny && seed_ / rules.size() % kRounds == 0;
    const auto is_binding_lead = [&](const auto& rule) {
      return &rule->info() == &lead && rule->strength() != Strength::kSoft && Binds(*rule);
    };
    for (int draws = insists ? kMostDraws : 1; draws > 0; --draws) {
      problem_ = DrawProblem(options_.size, lead,
                             options_.size != Size::kTiny || random_.Chance(0.65), random_);
      if ((draws == 1 || std::ranges::any_of(instance().constraints(), is_binding_lead)) &&
          FindTruth())
        return true;
    }
    return false;
  }

  bool FindTruth() {
    truth_ = {};
    constexpr int64_t kMostSteps = 15'000;
    std::string fault;
    std::optional<Timetable> witness;
    const auto learn = [&](const Timetable& feasible) {
      if (fault.empty() && !(fault = FaultInCertainties(instance(), feasible)).empty())
        witness = feasible;
      truth_.has_qualified = truth_.has_qualified || HasQualifiedTeachers(feasible);
      if (truth_.best && !CostsLess(feasible, truth_.cost)) return true;
      truth_.best = feasible;
      truth_.cost = Recount(instance(), feasible).soft;
      return true;
    };
    if (options_.size == Size::kTiny) {
      truth_.is_complete = TakeCensus(
          instance(), {.needless_rooms = random_.Chance(0.1), .most_steps = kMostSteps}, learn);
      if (!truth_.is_complete) return false;
      if (problem_.planted && !truth_.best)
        Note("census", "it has missed the planted timetable", problem_.planted);
    } else {
      learn(*problem_.planted);
    }
    Note("certainties", fault, witness);
    return true;
  }

  bool CostsLess(const Timetable& timetable, int64_t left) const {
    for (const auto& rule : instance().constraints()) {
      if (left > 0 && rule->strength() == Strength::kSoft) left -= Recount(*rule, timetable);
    }
    return left > 0;
  }

  bool Binds(const Constraint& rule) const {
    constexpr int64_t kMostSteps = 600;
    bool binds = false;
    TakeCensus(instance(), {.broken = &rule, .most_steps = kMostSteps}, [&](const Timetable&) {
      binds = true;
      return false;
    });
    return binds;
  }

  // Whether a rule that no line names binds is asked only for the lead, to save time.
  void CountRules() {
    const std::vector<const RuleInfo*> rules = RegisteredRules();
    std::set<std::string> hard;
    std::set<std::string> binding;
    for (const auto& rule : instance().constraints()) {
      if (rule->strength() == Strength::kSoft) continue;
      hard.insert(rule->info().name);
      const bool is_asked = rule->line() >= 0 || &rule->info() == rules[seed_ % rules.size()];
      if (truth_.is_complete && is_asked && Binds(*rule)) binding.insert(rule->info().name);
    }
    for (const std::string& name : hard) ++findings_.rules[name].hard;
    for (const std::string& name : binding) ++findings_.rules[name].binding;
  }

  const Options& options_;
  const uint64_t seed_;
  Findings& findings_;
  Random random_;
  DrawnProblem problem_;
  Truth truth_;
};

}  // namespace

Findings Examine(const Options& options) {
  Findings findings;
  for (uint64_t seed = options.first_seed;
       findings.problems < options.problems && std::ssize(findings.faults) < options.most_faults;
       ++seed) {
    Examination(options, seed, findings).Run();
  }
  return findings;
}

}  // namespace slotmend::oracle
