#include "engine/rule/trackers/agenda_trackers.h"

#include "engine/rule/trackers/agenda_book.h"
#include "engine/rule/trackers/day_tables.h"
#include "engine/rule/trackers/estimator.h"
#include "engine/rule/trackers/exchange.h"

namespace slotmend {
namespace {

class DayTracker final : public EstimatingTracker<DayTracker> {
 public:
  DayTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : timetable_(timetable),
        book_(timetable.problem(), terms),
        tables_(timetable.problem(), book_),
        flow_(book_.size()),
        entries_(book_.days(), book_.size()) {
    for (int agenda = 0; agenda < book_.size(); ++agenda) {
      for (int day = 0; day < book_.days(); ++day)
        entries_.row(DayId(day))[agenda] = tables_.Offset(agenda, day);
    }
  }

  int64_t Delta(const Move& move) override {
    if (const Exchange exchange = AsExchange(move)) return ExchangeDelta(move, exchange);
    int64_t delta = 0;
    book_.Enter(move, [&](int agenda, int day, SlotMask before, SlotMask after) {
      delta += tables_.Price(agenda, day, after) - tables_.Price(agenda, day, before);
    });
    book_.TakeBack(move);
    return delta;
  }
  void Commit(const Move& move) override {
    book_.Enter(move, [this](int agenda, int day, SlotMask before, SlotMask after) {
      entries_.row(DayId(day))[agenda] ^= static_cast<uint32_t>(before ^ after);
    });
  }
  Effort effort() const override { return Effort::kHeavy; }

  bool CanEstimate() const override { return tables_.complete(); }
  // Whoever is busy at the other end is taken to come back with another lecture of the move.
  int64_t OfShift(const Shift& shift) const {
    const AgendaBook::Slot from = book_.slot(shift.from);
    const AgendaBook::Slot to = book_.slot(shift.to);
    const uint32_t* left = entries_.row(DayId(from.day));
    const uint32_t* entered = entries_.row(DayId(to.day));
    const int64_t* costs = tables_.costs();
    const TeacherId teacher = timetable_[shift.lecture].teacher;
    int64_t delta = 0;
    if (from.day == to.day) {
      book_.ForEachAgenda(shift.class_id, teacher, [&](int agenda) {
        const SlotMask entry = left[agenda];
        const SlotMask flip = (from.bit | to.bit) & -static_cast<SlotMask>((entry & to.bit) == 0);
        delta += costs[entry ^ flip] - costs[entry];
      });
      return delta;
    }
    book_.ForEachAgenda(shift.class_id, teacher, [&](int agenda) {
      delta += costs[left[agenda] & ~from.bit] - costs[left[agenda]] +
               costs[entered[agenda] | to.bit] - costs[entered[agenda] & ~to.bit];
    });
    return delta;
  }
  int64_t OfSwap(const SwapSketch& sketch) const {
    return OfShift(sketch.forth) + (sketch.is_pair != 0 ? OfShift(sketch.back()) : 0);
  }

 private:
  // Nets what each agenda sends from one period to the other, and writes nothing to the book.
  int64_t ExchangeDelta(const Move& move, Exchange exchange) {
    for (const Transposition& step : move) {
      const int sent = (step.from.period == exchange.a) - (step.to.period == exchange.a);
      book_.ForEachAgenda(step.class_id, step.to.teacher,
                          [&](int agenda) { flow_[agenda] += sent; });
    }
    const AgendaBook::Slot a = book_.slot(exchange.a);
    const AgendaBook::Slot b = book_.slot(exchange.b);
    const int32_t* a_counts = book_.counts(exchange.a);
    const int32_t* b_counts = book_.counts(exchange.b);
    int64_t delta = 0;
    for (const Transposition& step : move) {
      book_.ForEachAgenda(step.class_id, step.to.teacher, [&](int agenda) {
        const int sent = std::exchange(flow_[agenda], 0);
        const SlotMask* busy = book_.busy(agenda);
        const SlotMask a_flip = (a_counts[agenda] != 0) != (a_counts[agenda] != sent) ? a.bit : 0;
        const SlotMask b_flip = (b_counts[agenda] != 0) != (b_counts[agenda] != -sent) ? b.bit : 0;
        const auto change = [&](int day, SlotMask flip) {
          return tables_.Price(agenda, day, busy[day] ^ flip) -
                 tables_.Price(agenda, day, busy[day]);
        };
        delta += a.day == b.day ? change(a.day, a_flip | b_flip)
                                : change(a.day, a_flip) + change(b.day, b_flip);
      });
    }
    return delta;
  }

  const Timetable& timetable_;
  AgendaBook book_;
  DayTables tables_;
  std::vector<int> flow_;
  // For each day and agenda, where its present cost stands in the tables.
  IdMatrix<DayId, Id<Agenda>, uint32_t> entries_;
};

class WeekTracker final : public Tracker {
 public:
  WeekTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : book_(timetable.problem(), terms) {
    for (int agenda = 0; agenda < book_.size(); ++agenda) costs_.push_back(Price(agenda));
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (const int agenda : book_.EnterAndList(move)) delta += Price(agenda) - costs_[agenda];
    book_.TakeBack(move);
    return delta;
  }
  void Commit(const Move& move) override {
    for (const int agenda : book_.EnterAndList(move)) costs_[agenda] = Price(agenda);
  }
  Effort effort() const override { return Effort::kHeavy; }

 private:
  int64_t Price(int agenda) const {
    int64_t cost = 0;
    for (const AgendaBook::Charge& charge : book_.charges(agenda))
      cost += charge.weight * book_.WeekViolations(charge, book_.busy(agenda));
    return cost;
  }

  AgendaBook book_;
  std::vector<int64_t> costs_;
};

}  // namespace

std::unique_ptr<Tracker> MakeDayTracker(const Timetable& timetable,
                                        const std::vector<Term>& terms) {
  return MakeTracker<DayTracker>(timetable, terms);
}

std::unique_ptr<Tracker> MakeWeekTracker(const Timetable& timetable,
                                         const std::vector<Term>& terms) {
  return MakeTracker<WeekTracker>(timetable, terms);
}

}  // namespace slotmend
