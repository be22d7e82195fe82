#include "engine/cost/ledger.h"

#include <algorithm>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "engine/cost/student_count.h"
#include "engine/cost/surcharges.h"

namespace slotmend {
namespace {

int64_t RecountTerms(const std::vector<Term>& terms, const Timetable& timetable,
                     int64_t (*weigh)(const Term&, ScopeId) = ScopeWeight) {
  int64_t cost = 0;
  for (const Term& term : terms) {
    for (const ScopeId scope : term.constraint->scopes()) {
      const int count = term.constraint->Violations(timetable, scope);
      if (count == 0) continue;
      cost += count * weigh(term, scope);
    }
  }
  return cost;
}

// `price`, or less where the rules' own weights are so heavy that the product could overflow.
int64_t Affordable(int64_t price, const std::vector<Term>& terms, int64_t total) {
  // Compiling the rules has left this much room above any cost.
  constexpr int64_t kAlwaysSafe = int64_t{1} << 19;
  constexpr int64_t kMostForAViolation = int64_t{1} << 44;
  constexpr int64_t kMostForAll = int64_t{1} << 58;
  if (price <= kAlwaysSafe) return price;
  int students = 1;
  if (std::ranges::any_of(terms, &Term::per_student)) {
    const Problem& problem = terms.front().constraint->problem();
    for (const Class& entry : problem.classes) students = std::max(students, entry.students);
  }
  int64_t heaviest = 1;
  for (const Term& term : terms) heaviest = std::max(heaviest, term.Weight(students));
  return std::max(kAlwaysSafe,
                  std::min({price, kMostForAViolation / heaviest, kMostForAll / (total + 1)}));
}

}  // namespace

std::vector<Term> TermsOf(const Instance& instance) {
  std::vector<Term> terms;
  for (const auto& constraint : instance.constraints()) {
    terms.push_back({constraint.get(), constraint->weight(), constraint->per_student()});
  }
  return terms;
}

Ledger::Ledger(const Timetable& timetable, const std::vector<Term>& terms, Grouping grouping,
               const Apart& apart)
    : timetable_(timetable) {
  const auto fuses = [&](const Constraint& rule) {
    return grouping == Grouping::kFused && !(apart && apart(rule));
  };
  for (const Term& term : terms) {
    const Constraint& rule = *term.constraint;
    auto account = std::find_if(accounts_.begin(), accounts_.end(), [&](const Account& other) {
      const Constraint& first = *other.terms.front().constraint;
      return first.tracker() == rule.tracker() && other.strength == rule.strength() &&
             other.reads == rule.reads() &&
             (&first.info() == &rule.info() || (fuses(first) && fuses(rule)));
    });
    if (account == accounts_.end()) {
      account = accounts_.emplace(account);
      account->strength = rule.strength();
      account->reads = rule.reads();
    }
    account->terms.push_back(term);
  }
  for (Account& account : accounts_) {
    account.tracker = account.terms.front().constraint->tracker()(timetable, account.terms);
    account.total = RecountTerms(account.terms, timetable);
    cost_[account.strength] += account.total;
  }
  // Tables first, since most moves fall to one of them; within each half, the stronger rules first.
  const auto rank = [](const Account& account) {
    const Tracker::Effort effort = account.tracker->effort();
    return std::tuple(effort > Tracker::Effort::kLookup, account.strength, effort);
  };
  std::ranges::stable_sort(accounts_, {}, rank);
  SetPrices({1, 1, 1});
}

void Ledger::SetPrices(const Cost& prices) {
  prices_ = prices;
  for (const Account& own : accounts_)
    prices_[own.strength] = Affordable(prices_[own.strength], own.terms, own.total);
  for (auto& plan : plans_) plan.clear();
  for (Account& own : accounts_) {
    own.price = 0;
    Account& account = own.priced();
    account.price = Affordable(PriceOf(own), own.terms, account.total);
    for (Aspects aspects = 0; aspects <= kEveryAspect; ++aspects) {
      if (account.price != 0 && (account.reads & aspects) != 0) plans_[aspects].push_back(&account);
    }
    account.best_delta = -account.total;
  }
  if (surcharges_ != nullptr) {
    for (auto& plan : plans_) plan.push_back(&surcharged_);
  }
  PlanStages();
  UpdateRelief();
}

void Ledger::PlanStages() {
  for (std::vector<Stage>& stages : stages_) stages.clear();
  for (Account* account : plans_[kTime | kRoom]) {
    const auto* estimator = dynamic_cast<const Estimator*>(account->tracker.get());
    if (estimator == nullptr || !estimator->CanEstimate()) continue;
    if ((account->reads & kTime) != 0) stages_[0].push_back({account, estimator});
    stages_[1].push_back({account, estimator});
  }
}

size_t Ledger::Sift(std::span<SwapSketch> sketches, Aspects known) {
  for (const Stage& stage : stages_[(known & kRoom) != 0 ? 1 : 0]) {
    Account& account = *stage.account;
    sketches = sketches.first(
        stage.estimator->Sift(sketches, account.price, stage.relief, account.best_delta));
  }
  return sketches.size();
}

int64_t Ledger::PriceOf(const Account& account) const {
  if (surcharges_ != nullptr && AgendaSurcharges::Serves(*account.terms.front().constraint))
    return 0;
  Cost prices = prices_;
  return account.own_price.value_or(prices[account.strength]);
}

void Ledger::SetOwnPrice(int account, int64_t price) {
  Account& own = accounts_[account];
  const bool had_price = own.priced().price != 0;
  own.own_price = own.priced().price = Affordable(price, own.terms, own.priced().total);
  if (had_price != (price != 0)) SetPrices(prices_);
}

void Ledger::CountInStudents(int account) {
  Account& own = accounts_[account];
  if (own.stand_in != nullptr) return;
  own.stand_in = std::make_unique<Account>();
  own.stand_in->tracker = MakeStudentCount(timetable_, own.terms);
  own.stand_in->total = RecountTerms(own.terms, timetable_, WeightInStudents);
  own.stand_in->strength = own.strength;
  own.stand_in->reads = own.reads;
  stand_ins_.push_back(own.stand_in.get());
  SetPrices(prices_);
}

void Ledger::ClearOwnPrices() {
  stand_ins_.clear();
  for (Account& account : accounts_) {
    account.own_price.reset();
    account.stand_in.reset();
  }
  SetPrices(prices_);
}

Surcharges& Ledger::OpenSurcharges() {
  CloseSurcharges();
  std::vector<Term> taken_over;
  for (const Account& account : accounts_) {
    const int64_t price = Affordable(PriceOf(account), account.terms, account.total);
    if (price == 0 || !AgendaSurcharges::Serves(*account.terms.front().constraint)) continue;
    for (const Term& term : account.terms)
      taken_over.push_back({term.constraint, term.weight * price, term.per_student});
  }
  auto surcharges = std::make_unique<Surcharges>(timetable_, taken_over);
  surcharges_ = surcharges.get();
  surcharged_.tracker = std::move(surcharges);
  surcharged_.price = 1;
  SetPrices(prices_);
  return *surcharges_;
}

void Ledger::CloseSurcharges() {
  if (std::exchange(surcharges_, nullptr) == nullptr) return;
  surcharged_ = {};
  SetPrices(prices_);
}

int64_t Ledger::Tradable() const {
  int64_t sum = 0;
  for (const Account* account : plans_[kEveryAspect]) {
    if (account->price < kStrictPrice) sum += account->price * account->total;
  }
  return sum;
}

Cost Ledger::Delta(const Move& move) {
  Cost delta;
  for (Account& account : accounts_) {
    if ((account.reads & move.aspects()) != 0)
      delta[account.strength] += account.tracker->Delta(move);
  }
  return delta;
}

Cost Ledger::PricedDelta(const Move& move) {
  Cost delta;
  for (Account& account : accounts_) {
    if ((account.reads & move.aspects()) != 0 && prices_[account.strength] != 0)
      delta[account.strength] += account.tracker->Delta(move);
  }
  return delta;
}

int64_t Ledger::Priced(const Move& move) {
  int64_t sum = 0;
  for (Account* account : plans_[move.aspects()])
    sum += account->price * account->tracker->Delta(move);
  return sum;
}

void Ledger::UpdateRelief() {
  int64_t relief = -surcharged_.best_delta;
  surcharged_.best_delta /= 2;
  for (auto own = accounts_.rbegin(); own != accounts_.rend(); ++own) {
    Account* account = &own->priced();
    account->relief = relief;
    // A broken rule that must hold can always be mended by one unit more than has been seen.
    const int64_t unseen = account->strength == Strength::kSoft ? 0 : 1;
    account->saving = account->price * std::min(account->total, unseen - account->best_delta);
    relief += account->saving;
    account->best_delta = account->best_delta * 7 / 8;
  }
  // A gain in rooms that were not chosen for it is luck, and not worth waiting for.
  for (const Aspects known : {kTime, kTime | kRoom}) {
    relief = 0;
    for (const Account* account : plans_[known]) relief += account->saving;
    for (Stage& stage : stages_[known == kTime ? 0 : 1])
      stage.relief = relief -= stage.account->saving;
  }
}

void Ledger::Commit(const Move& move) { Book(move, /*passed=*/false); }

void Ledger::CommitPassed(const Move& move) { Book(move, /*passed=*/true); }

void Ledger::Book(const Move& move, bool passed) {
  const auto book = [&](Account& account) -> int64_t {
    if ((account.reads & move.aspects()) == 0) return 0;
    const int64_t delta =
        passed && account.price != 0 ? account.pending : account.tracker->Delta(move);
    account.total += delta;
    account.tracker->Commit(move);
    return delta;
  };
  for (Account& account : accounts_) cost_[account.strength] += book(account);
  for (Account* account : stand_ins_) book(*account);
  if (surcharges_ != nullptr) surcharges_->Commit(move);
}

absl::Status Ledger::Audit() const {
  for (const Account& account : accounts_) {
    int64_t recount = RecountTerms(account.terms, timetable_);
    int64_t total = account.total;
    if (recount == total && account.stand_in != nullptr) {
      recount = RecountTerms(account.terms, timetable_, WeightInStudents);
      total = account.stand_in->total;
    }
    if (recount == total) continue;
    return absl::InternalError(absl::StrCat(
        "rule ", account.terms.front().constraint->info().name, " costs ", recount,
        " by its definition but ", total,
        " by its deltas: its tracker, its dependencies or the aspects that it reads are wrong"));
  }
  return absl::OkStatus();
}

}  // namespace slotmend
