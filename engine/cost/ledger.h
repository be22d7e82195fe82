// A timetable under search and its cost, kept exact by the rules' trackers.
#ifndef SLOTMEND_ENGINE_COST_LEDGER_H_
#define SLOTMEND_ENGINE_COST_LEDGER_H_

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "absl/status/status.h"
#include "engine/instance.h"
#include "engine/rule/trackers/estimator.h"

namespace slotmend {

struct Surcharges;

// The instance's constraints at the problem's own weights.
std::vector<Term> TermsOf(const Instance& instance);

class Ledger {
 public:
  enum class Grouping {
    // One tracker serves all the rules that can share it.
    kFused,
    // One tracker for each kind of rule, so that Audit() can name the one at fault.
    kByRule,
  };

  // Accepts the rules that must not share an account with any of another kind.
  using Apart = std::function<bool(const Constraint&)>;

  // A price that no gain is meant to make up for.
  static constexpr int64_t kStrictPrice = int64_t{1} << 30;

  // `timetable` has nothing placed. Whoever changes it calls Commit() first.
  Ledger(const Timetable& timetable, const std::vector<Term>& terms,
         Grouping grouping = Grouping::kFused, const Apart& apart = {});

  const Cost& cost() const { return cost_; }

  // What a search pays for a unit of each strength. A price of 0 takes those rules out of Priced()
  // and Within().
  void SetPrices(const Cost& prices);
  const Cost& prices() const { return prices_; }
  int64_t Price(const Cost& cost) const {
    return cost.hard * prices_.hard + cost.firm * prices_.firm + cost.soft * prices_.soft;
  }

  // The price of all the rules that have less than the strict one.
  int64_t Tradable() const;

  // Exact changes in cost: of all rules, of the strengths that have a price, and what the search
  // pays.
  Cost Delta(const Move& move);
  Cost PricedDelta(const Move& move);
  int64_t Priced(const Move& move);

  // Priced(move), if that is at most `limit`. It stops once the rules still to come cannot make up
  // the excess, judged by the most that each has saved on any move of late; so it may, seldom,
  // refuse a move that is within the limit. It never passes one that is not.
  std::optional<int64_t> PricedWithin(const Move& move, int64_t limit) {
    int64_t sum = 0;
    for (Account* account : plans_[move.aspects()]) {
      const int64_t delta = account->tracker->Delta(move);
      account->pending = delta;
      account->best_delta = std::min(account->best_delta, delta);
      sum += delta * account->price;
      if (sum - account->relief > limit) return std::nullopt;
    }
    return sum <= limit ? std::optional(sum) : std::nullopt;
  }
  bool Within(const Move& move, int64_t limit) { return PricedWithin(move, limit).has_value(); }
  // The same by estimates, for moves that are not built yet. Rules that read nothing `known`
  // are not asked. Moves the sketches that may pass to the front, and returns their number.
  size_t Sift(std::span<SwapSketch> sketches, Aspects known);
  bool MayPass(std::span<const Shift> chain, int64_t limit) {
    for (const Stage& stage : stages_[0]) {
      const int64_t delta = stage.estimator->OfChain(chain);
      stage.account->best_delta = std::min(stage.account->best_delta, delta);
      limit -= delta * stage.account->price;
      if (limit + stage.relief < 0) return false;
    }
    return true;
  }
  // Brings those savings up to date, and lets old ones fade. Call it every few thousand moves.
  void UpdateRelief();

  void Commit(const Move& move);
  // Quicker, for the move that Within() has just passed.
  void CommitPassed(const Move& move);

  // The rules are kept in accounts, each of one strength.
  int account_count() const { return static_cast<int>(accounts_.size()); }
  const std::vector<Term>& terms(int account) const { return accounts_[account].terms; }
  int64_t total(int account) const { return accounts_[account].total; }

  // These change what Priced() and Within() charge for an account, and never cost().
  void SetOwnPrice(int account, int64_t price);
  // See student_count.h.
  void CountInStudents(int account);
  void ClearOwnPrices();

  // So do surcharges, which begin at nothing. Set the prices first.
  Surcharges& OpenSurcharges();
  void CloseSurcharges();
  // Null unless they are open.
  const Surcharges* surcharges() const { return surcharges_; }

  // Recounts every rule from its definition.
  absl::Status Audit() const;

 private:
  struct Account {
    std::unique_ptr<Tracker> tracker;
    int64_t price = 0;
    int64_t relief = 0;  // What the accounts after this one might save, priced.
    int64_t saving = 0;  // What this one might.
    int64_t pending = 0;
    int64_t best_delta = 0;
    int64_t total = 0;
    Strength strength = Strength::kHard;
    Aspects reads = 0;
    std::vector<Term> terms;
    std::optional<int64_t> own_price;
    // Counts the same rules in another way, and is priced in place of this one.
    std::unique_ptr<Account> stand_in;

    Account& priced() { return stand_in != nullptr ? *stand_in : *this; }
  };

  struct Stage {
    Account* account;
    const Estimator* estimator;
    // What the later stages might save, and the accounts that have none.
    int64_t relief = 0;
  };

  int64_t PriceOf(const Account& account) const;
  void PlanStages();
  void Book(const Move& move, bool passed);

  const Timetable& timetable_;
  std::vector<Account> accounts_;
  std::vector<Account*> stand_ins_;
  // Priced after all others; its tracker is `surcharges_`.
  Account surcharged_;
  Surcharges* surcharges_ = nullptr;
  // For each set of aspects, the priced accounts that read any of them.
  std::array<std::vector<Account*>, kEveryAspect + 1> plans_;
  // For moves whose rooms are unknown, and known.
  std::array<std::vector<Stage>, 2> stages_;
  Cost prices_;
  Cost cost_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_COST_LEDGER_H_
