#include "engine/search/loop/broken_set.h"

#include <bit>

namespace slotmend {

BrokenSet::BrokenSet(const Timetable& timetable, const Ledger& ledger,
                     const std::function<bool(const Constraint&)>& wanted)
    : timetable_(timetable), ledger_(ledger) {
  for (int number = 0; number < ledger.account_count(); ++number) {
    std::vector<Term> terms = ledger.terms(number);
    std::erase_if(terms, [&](const Term& term) { return !wanted(*term.constraint); });
    if (terms.empty()) continue;
    Account account{number, terms[0].constraint->reads(), {timetable.problem(), terms}, {}, {}};
    for (int i = 0; i < account.index.size(); ++i) {
      account.buckets.push_back(
          BucketFor(terms[0].constraint->strength(), account.index[i].weight));
    }
    account.positions.assign(account.index.size(), -1);
    accounts_.push_back(std::move(account));
  }
}

int BrokenSet::BucketFor(Strength strength, int64_t weight) {
  const auto ceiling = static_cast<int64_t>(std::bit_ceil(static_cast<uint64_t>(weight)));
  for (int i = 0; i < std::ssize(buckets_); ++i) {
    if (buckets_[i].strength == strength && buckets_[i].ceiling == ceiling) return i;
  }
  buckets_.push_back({.strength = strength, .ceiling = ceiling});
  return static_cast<int>(buckets_.size()) - 1;
}

bool BrokenSet::IsClean(const Account& account) const {
  return account.broken == 0 && ledger_.total(account.number) == 0;
}

int BrokenSet::Refresh() {
  int work = 0;
  for (int i = 0; i < std::ssize(accounts_); ++i) {
    if (IsClean(accounts_[i])) continue;
    for (int entry = 0; entry < accounts_[i].index.size(); ++entry) Recount(i, entry);
    work += accounts_[i].index.size();
  }
  return work;
}

void BrokenSet::Update(const Move& move) {
  for (int i = 0; i < std::ssize(accounts_); ++i) {
    Account& account = accounts_[i];
    if ((account.reads & move.aspects()) == 0 || IsClean(account)) continue;
    account.index.ClearTouched();
    account.index.Touch(move);
    for (const int entry : account.index.touched()) Recount(i, entry);
  }
}

void BrokenSet::Recount(int account_number, int entry) {
  Account& account = accounts_[account_number];
  const auto& [constraint, scope, weight] = account.index[entry];
  const bool is_broken = weight != 0 && ledger_.total(account.number) != 0 &&
                         constraint->Violations(timetable_, scope) != 0;
  Bucket& bucket = buckets_[account.buckets[entry]];
  int& position = account.positions[entry];
  if (is_broken && position < 0) {
    position = bucket.size++;
    if (std::ssize(bucket.members) < bucket.size) bucket.members.emplace_back();
    Member& member = bucket.members[position];
    member.broken.constraint = constraint;
    member.broken.scope = scope;
    member.broken.weight = weight;
    member.account = account_number;
    member.entry = entry;
    bucket.weight += static_cast<double>(weight);
    ++account.broken;
  } else if (!is_broken && position >= 0) {
    Member& last = bucket.members[--bucket.size];
    accounts_[last.account].positions[last.entry] = position;
    if (position != bucket.size) std::swap(bucket.members[position], last);
    position = -1;
    bucket.weight -= static_cast<double>(weight);
    --account.broken;
  }
  if (is_broken) bucket.members[position].blamed = false;
}

int BrokenSet::count(bool soft) const {
  int sum = 0;
  for (const Bucket& bucket : buckets_) {
    if ((bucket.strength == Strength::kSoft) == soft) sum += bucket.size;
  }
  return sum;
}

const BrokenSet::Broken* BrokenSet::Draw(Cost prices, bool flat_soft, Random& random) {
  const auto is_flat = [&](const Bucket& b) { return flat_soft && b.strength == Strength::kSoft; };
  const auto weigh = [&](const Bucket& bucket) {
    return static_cast<double>(prices[bucket.strength]) *
           (is_flat(bucket) || bucket.size == 0 ? bucket.size : bucket.weight);
  };
  double total = 0;
  for (const Bucket& bucket : buckets_) total += weigh(bucket);
  double point = random.Fraction() * total;
  Bucket* chosen = nullptr;
  for (Bucket& bucket : buckets_) {
    const double own = weigh(bucket);
    if (own <= 0) continue;
    chosen = &bucket;
    if ((point -= own) < 0) break;
  }
  if (chosen == nullptr) return nullptr;

  Member* member = nullptr;
  do {
    member = &chosen->members[random.Below(chosen->size)];
  } while (member->broken.weight != chosen->ceiling && !is_flat(*chosen) &&
           !random.Chance(static_cast<double>(member->broken.weight) /
                          static_cast<double>(chosen->ceiling)));
  Broken& broken = member->broken;
  if (!std::exchange(member->blamed, true)) {
    broken.culprits.clear();
    broken.constraint->Blame(timetable_, broken.scope, broken.culprits);
  }
  return &broken;
}

}  // namespace slotmend
