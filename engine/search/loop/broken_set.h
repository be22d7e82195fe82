// The broken scopes, to be drawn by weight.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_BROKEN_SET_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_BROKEN_SET_H_

#include <functional>
#include <vector>

#include "engine/cost/ledger.h"
#include "engine/rule/trackers/scope_index.h"
#include "model/random.h"

namespace slotmend {

class BrokenSet {
 public:
  struct Broken {
    const Constraint* constraint = nullptr;
    ScopeId scope;
    int64_t weight = 0;
    std::vector<LectureId> culprits;
  };

  // Holds the scopes of the constraints that `wanted` accepts. It is empty until Refresh().
  BrokenSet(const Timetable& timetable, const Ledger& ledger,
            const std::function<bool(const Constraint&)>& wanted);

  // Recounts all, and returns how many scopes that took.
  int Refresh();
  // Recounts what a move that has just been committed touched.
  void Update(const Move& move);

  // Of the soft scopes, or of all others.
  int count(bool soft) const;
  // A scope with probability in proportion to its weight times the price of its strength, or null
  // if none is broken. With `flat_soft`, every soft scope weighs 1. Good until the next change.
  const Broken* Draw(Cost prices, bool flat_soft, Random& random);

 private:
  struct Account {
    int number;  // In the ledger.
    Aspects reads;
    ScopeIndex index;
    std::vector<int> buckets;
    std::vector<int> positions;  // In its bucket, or -1 if it is not broken.
    int broken = 0;
  };
  struct Member {
    Broken broken;
    bool blamed = false;
    int account = 0;
    int entry = 0;
  };
  // Weights within a factor of two, so that a draw by rejection takes under two tries.
  struct Bucket {
    Strength strength;
    int64_t ceiling;
    // Only the first `size` are in use; the others keep their memory.
    std::vector<Member> members{};
    int size = 0;
    double weight = 0;
  };

  int BucketFor(Strength strength, int64_t weight);
  bool IsClean(const Account& account) const;
  void Recount(int account, int entry);

  const Timetable& timetable_;
  const Ledger& ledger_;
  std::vector<Account> accounts_;
  std::vector<Bucket> buckets_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_BROKEN_SET_H_
