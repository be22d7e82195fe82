#include "engine/rule/trackers/agenda_trackers.h"

#include "engine/rule/trackers/agenda_book.h"
#include "engine/rule/trackers/crowd_tracker.h"
#include "engine/rule/trackers/day_tables.h"
#include "engine/rule/trackers/exchange.h"

namespace slotmend {
namespace {

class DayTracker final : public Tracker {
 public:
  DayTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : book_(timetable.problem(), terms),
        tables_(timetable.problem(), book_),
        flow_(book_.size()) {}

  int64_t Delta(const Move& move) override {
    if (const Exchange exchange = AsExchange(move)) return ExchangeDelta(move, exchange);
    int64_t delta = 0;
    book_.Enter(move, [&](int agenda, int day, SlotMask before, SlotMask after) {
      delta += tables_.Price(agenda, day, after) - tables_.Price(agenda, day, before);
    });
    book_.TakeBack(move);
    return delta;
  }
  void Commit(const Move& move) override { book_.Enter(move); }
  Effort effort() const override { return Effort::kHeavy; }

  const AgendaBook& book() const { return book_; }
  const DayTables& tables() const { return tables_; }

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

  AgendaBook book_;
  DayTables tables_;
  std::vector<int> flow_;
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
  auto by_tables = std::make_unique<DayTracker>(timetable, terms);
  std::unique_ptr<Tracker> by_bits =
      MakeCrowdTracker(timetable, by_tables->book(), by_tables->tables());
  return by_bits != nullptr ? std::move(by_bits) : std::move(by_tables);
}

std::unique_ptr<Tracker> MakeWeekTracker(const Timetable& timetable,
                                         const std::vector<Term>& terms) {
  return MakeTracker<WeekTracker>(timetable, terms);
}

}  // namespace slotmend
