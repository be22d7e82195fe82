// Surcharges on the rules that read a person's days as masks. Those break often and are slow to
// recount, so they are priced here in full, with one surcharge for each rule and person.
//
// A rule that a full week would keep, such as one against gaps, is largely forgiven one violation
// for each period of the person's unplaced lectures, which may yet mend it.
#ifndef SLOTMEND_ENGINE_COST_AGENDA_SURCHARGES_H_
#define SLOTMEND_ENGINE_COST_AGENDA_SURCHARGES_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/rule/tracker.h"
#include "engine/rule/trackers/agenda_book.h"
#include "model/random.h"

namespace slotmend {

class AgendaSurcharges {
 public:
  struct Drawn {
    const Constraint* constraint;
    ScopeId scope;
    int charge;
  };

  static bool Serves(const Constraint& rule);

  // A term's weight is what one violation costs before any surcharge.
  AgendaSurcharges(const Timetable& timetable, const std::vector<Term>& terms);

  int broken_count(bool soft) const { return static_cast<int>(broken_[soft].size()); }
  // A broken scope that is not forgiven. There must be one.
  Drawn Draw(bool soft, Random& random) const;
  void Raise(int charge, int64_t amount);
  void Fade(double share);
  // What the agendas that hold a lecture cost.
  int64_t Owed(LectureId lecture) const;

  int64_t Delta(const Move& move);
  void Commit(const Move& move);

 private:
  // Its weight is the price of a violation.
  struct Charge : AgendaBook::Charge {
    int agenda;
    bool is_daily;
    bool is_forgiving = false;
    int64_t surcharge = 0;
    int violations = 0;
    int unforgiven = 0;
    int position = -1;  // In `broken_`.

    int Unforgiven(int count, int unplaced) const {
      return is_forgiving ? std::max(0, count - unplaced) : count;
    }
    // If they were free, a lecture that many attend would stay out to excuse all their gaps.
    int64_t Cost(int count, int not_forgiven) const {
      constexpr int kEighthsIfForgiven = 3;
      return (weight + surcharge) *
             (int64_t{8} * not_forgiven + int64_t{kEighthsIfForgiven} * (count - not_forgiven)) / 8;
    }
  };

  std::span<Charge> ChargesOf(int agenda) {
    return {charges_.data() + first_charge_[agenda], charges_.data() + first_charge_[agenda + 1]};
  }
  int Count(const Charge& charge, const SlotMask* busy) const;
  int PeriodsToClear(const Charge& charge, const SlotMask* busy, int violations) const;
  void CountUnplaced(const Move& move, int sign);

  void Settle(Charge& charge, int violations);
  // Enters the move, and calls `visit(charge, violations)` for each charge that it may change.
  // Returns their agendas.
  template <typename Visit>
  const std::vector<int>& Enter(const Move& move, const Visit& visit);

  const Timetable& timetable_;
  AgendaBook book_;
  std::vector<Charge> charges_;
  std::vector<int> first_charge_;
  // The book's masks as of the last commit.
  std::vector<SlotMask> settled_;
  std::vector<int> unplaced_;
  // Those that must hold, and the soft ones.
  std::array<std::vector<int>, 2> broken_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_COST_AGENDA_SURCHARGES_H_
