#include "engine/testing/harness.h"

#include <set>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/rule/trackers/scope_index.h"
#include "engine/testing/encoding_check.h"
#include "engine/testing/narrowing_check.h"
#include "engine/testing/random_moves.h"
#include "engine/testing/random_problem.h"
#include "engine/testing/terms.h"
#include "model/problem.pb.h"

namespace slotmend {

namespace {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;

// One random walk over one problem.
class Walk {
 public:
  Walk(const Instance& instance, const std::vector<Term>& terms, Random& random)
      : instance_(instance),
        random_(random),
        timetable_(instance.problem()),
        overlay_(timetable_),
        ledger_(timetable_, terms),
        index_(instance.problem(), terms),
        counts_(Count(timetable_)) {}

  AssertionResult Step() {
    const Move move = DrawMove(timetable_, instance_.domains(), random_);
    const Timetable before = timetable_;
    const Cost delta = ledger_.Delta(move);
    const std::vector<int> shown =
        overlay_.Show(move, [&](const View& view) { return Count(view); });
    if (!Same(timetable_, before)) return AssertionFailure() << "an overlay changed the timetable";
    timetable_.Apply(move);
    const std::vector<int> after = Count(timetable_);
    timetable_.Apply(move);
    if (!Same(timetable_, before)) return AssertionFailure() << "a move made twice left a change";
    if (AssertionResult scopes = CheckScopes(move, shown, after); !scopes)
      return scopes << Told(move);

    const Cost recounted = CostOf(after) - CostOf(counts_);
    if (delta != recounted) {
      return AssertionFailure() << "the delta is " << delta << " but a recount gives " << recounted
                                << Told(move);
    }
    if (ledger_.Delta(move) != delta)
      return AssertionFailure() << "costing a move changed its tracker" << Told(move);
    if (random_.Chance(0.4)) return AssertionSuccess();

    if (random_.Chance(0.5) && ledger_.Within(move, ledger_.Price(delta))) {
      ledger_.CommitPassed(move);
    } else {
      ledger_.Commit(move);
    }
    timetable_.Apply(move);
    counts_ = after;
    if (ledger_.cost() == CostOf(counts_)) return AssertionSuccess();
    return AssertionFailure() << "the ledger lost count" << Told(move);
  }

  // Adds the rules that are broken now, and blame a lecture for it.
  AssertionResult NoteBroken(std::set<const RuleInfo*>& broken) const {
    for (int i = 0; i < index_.size(); ++i) {
      if (counts_[i] == 0) continue;
      std::vector<LectureId> culprits;
      index_[i].constraint->Blame(timetable_, index_[i].scope, culprits);
      for (const LectureId lecture : culprits) {
        if (!instance_.problem().lectures.ids().contains(lecture))
          return Fault(i) << "blames no real lecture";
        broken.insert(&index_[i].constraint->info());
      }
    }
    return AssertionSuccess();
  }

 private:
  std::vector<int> Count(const View& view) const {
    std::vector<int> counts(index_.size());
    for (int i = 0; i < index_.size(); ++i)
      counts[i] = index_[i].constraint->Violations(view, index_[i].scope);
    return counts;
  }

  Cost CostOf(const std::vector<int>& counts) const {
    Cost cost;
    for (int i = 0; i < index_.size(); ++i)
      cost[index_[i].constraint->strength()] += counts[i] * index_[i].weight;
    return cost;
  }

  AssertionResult CheckScopes(const Move& move, const std::vector<int>& shown,
                              const std::vector<int>& after) {
    index_.ClearTouched();
    index_.Touch(move);
    for (int i = 0; i < index_.size(); ++i) {
      if (after[i] < 0) return Fault(i) << "has a negative count";
      if (shown[i] != after[i]) {
        return Fault(i) << "counts " << shown[i] << " through the overlay but " << after[i]
                        << " after the move";
      }
      if (after[i] == counts_[i]) continue;
      if ((index_[i].constraint->reads() & move.aspects()) == 0)
        return Fault(i) << "depends on more than reads() says";
      if (std::ranges::count(index_.touched(), i) == 0)
        return Fault(i) << "depends on more than Link() says";
    }
    return AssertionSuccess();
  }

  // In both directions, from lectures to tuples and back.
  bool Same(const Timetable& a, const Timetable& b) const {
    const Problem& problem = instance_.problem();
    bool same = a == b;
    for (const PeriodId period : problem.periods.ids()) {
      for (const TeacherId id : problem.teachers.ids())
        same &= a.Holder(id, period) == b.Holder(id, period);
      for (const RoomId id : problem.rooms.ids())
        same &= a.Holder(id, period) == b.Holder(id, period);
      same &= std::ranges::is_permutation(a.During(period), b.During(period));
    }
    return same;
  }

  AssertionResult Fault(int i) const {
    const Constraint& rule = *index_[i].constraint;
    return AssertionFailure() << rule.info().name << " ("
                              << Describe(instance_.problem(), rule.SubjectOf(index_[i].scope))
                              << ") ";
  }

  std::string Told(const Move& move) const {
    const Problem& problem = instance_.problem();
    const auto told = [&](const Placement& at) {
      return absl::StrCat(at.placed() ? problem.PeriodName(at.period) : "-",
                          at.room ? " in " + problem.rooms[at.room].name : "",
                          at.teacher ? " by " + problem.teachers[at.teacher].name : "",
                          at.placed() && !at.regular() ? " (virtual or split)" : "");
    };
    std::string text;
    for (const Transposition& step : move) {
      absl::StrAppend(&text, "\n  ", problem.classes[step.class_id].name, " of length ",
                      step.length, " from ", told(step.from), " to ", told(step.to));
    }
    return text;
  }

  const Instance& instance_;
  Random& random_;
  Timetable timetable_;
  Overlay overlay_;
  Ledger ledger_;
  ScopeIndex index_;
  std::vector<int> counts_;
};

AssertionResult CheckProblem(const Instance& instance, const std::vector<Term>& terms, int moves,
                             Random& random, std::set<const RuleInfo*>& broken) {
  for (const Term& term : terms) {
    if (term.constraint->strength() != Strength::kHard) continue;
    const std::string fault = FaultInNarrowing(*term.constraint, random);
    if (!fault.empty()) return AssertionFailure() << term.constraint->info().name << " " << fault;
  }
  Walk walk(instance, terms, random);
  for (int i = 0; i < moves; ++i) {
    if (AssertionResult step = walk.Step(); !step) return step;
    if (i % 8 != 0) continue;
    if (AssertionResult noted = walk.NoteBroken(broken); !noted) return noted;
  }
  return AssertionSuccess();
}

AssertionResult CheckEncodings(const RuleInfo& rule, const HarnessOptions& options) {
  bool was_tried = false;
  for (int number = 0; number < options.problems; ++number) {
    Random random(Scramble(options.seed) + number);
    proto::Problem source;
    DrawThings(number, random, source);
    DrawLines(rule, random, source);
    const std::unique_ptr<Instance> instance = Instance::Create(source).value();
    for (const Term& term : TermsOf(*instance, rule.name)) {
      const EncodingVerdict verdict = CheckEncoding(*instance, *term.constraint, random);
      was_tried |= verdict.was_tried;
      if (verdict.fault.empty()) continue;
      return AssertionFailure() << rule.name << " " << verdict.fault << "\nin problem " << number
                                << ": " << source.ShortDebugString();
    }
  }
  if (was_tried || !options.must_be_encoded) return AssertionSuccess();
  return AssertionFailure() << rule.name << " has no exact encoding where it is broken";
}

AssertionResult Run(const std::vector<const RuleInfo*>& rules, const HarnessOptions& options,
                    std::set<const RuleInfo*>& broken) {
  for (int number = 0; number < options.problems; ++number) {
    Random random(Scramble(options.seed) + number);
    proto::Problem source;
    DrawThings(number, random, source);
    for (const RuleInfo* rule : rules) DrawLines(*rule, random, source);
    const auto instance = Instance::Create(source);
    if (!instance.ok())
      return AssertionFailure() << instance.status() << "\n" << source.DebugString();
    const std::vector<Term> terms =
        rules.size() == 1 ? TermsOf(**instance, rules[0]->name) : TermsOf(**instance);
    if (AssertionResult result = CheckProblem(**instance, terms, options.moves, random, broken);
        !result) {
      return result << "\nin problem " << number << ": " << source.ShortDebugString();
    }
  }
  return AssertionSuccess();
}

}  // namespace

AssertionResult PassesHarness(const std::string& rule, const HarnessOptions& options) {
  const RuleInfo* info = FindRule(rule);
  if (info == nullptr)
    return AssertionFailure() << "no rule " << Quoted(rule) << " is linked into this test";
  std::set<const RuleInfo*> broken;
  const AssertionResult result = Run({info}, options, broken);
  if (!result) return result;
  if (broken.contains(info)) return CheckEncodings(*info, options);
  return AssertionFailure() << rule << " was never broken, or never blamed a lecture";
}

AssertionResult AllRulesPassHarnessTogether(const HarnessOptions& options) {
  std::set<const RuleInfo*> broken;
  const AssertionResult result = Run(RegisteredRules(), options, broken);
  if (!result || !broken.empty()) return result;
  return AssertionFailure() << "no rule was ever broken";
}

}  // namespace slotmend
