#include "engine/rule/trackers/crowd_tracker.h"

#include <algorithm>
#include <bit>

#include "engine/rule/trackers/day_formula.h"

namespace slotmend {
namespace {

constexpr int kWordsPerBlock = 8;
constexpr int kBitsPerBlock = 64 * kWordsPerBlock;
using Bits = uint64_t __attribute__((vector_size(8 * kWordsPerBlock)));

// A vector type alone has the alignment of the instructions that the file is compiled for.
struct alignas(sizeof(Bits)) Block {
  Bits bits{};
};

[[gnu::always_inline]] inline void AddCounts(const Bits& bits, Bits& counts) {
  for (int i = 0; i < kWordsPerBlock; ++i) counts[i] += std::popcount(bits[i]);
}

[[gnu::always_inline]] inline int64_t TakeSum(Bits& counts) {
  uint64_t sum = 0;
  for (int i = 0; i < kWordsPerBlock; ++i) sum += counts[i];
  counts = Bits{};
  return static_cast<int64_t>(sum);
}

class CrowdTracker : public Tracker {
 public:
  CrowdTracker(const Timetable& timetable, const AgendaBook& book, std::vector<DayFormula> formulas)
      : timetable_(timetable),
        blocks_((book.size() + kBitsPerBlock - 1) / kBitsPerBlock),
        crowds_(timetable.problem().classes.size(), blocks_),
        busy_(timetable.problem().periods.size(), blocks_),
        staged_(busy_),
        stamps_(timetable.problem().periods.size()),
        moving_(timetable.problem().lectures.size()) {
    const Problem& problem = timetable.problem();
    for (const ClassId id : problem.classes.ids()) {
      book.ForEachAgenda(id, TeacherId(), [&](int agenda) {
        Bits& bits = crowds_.row(id)[agenda / kBitsPerBlock].bits;
        bits[agenda % kBitsPerBlock / 64] |= uint64_t{1} << agenda % 64;
      });
    }
    for (const Lecture& lecture : problem.lectures) crowd_of_.Add(crowds_.row(lecture.class_id));
    for (const DayId id : problem.days.ids()) {
      days_.Add({std::move(formulas[id.value()]), problem.days[id].periods});
      for (const PeriodId period : problem.days[id].periods) {
        day_of_.Add(id);
        rows_.Add(busy_.row(period));
      }
    }
  }

  void Commit(const Move& move) override {
    if (!IsStaged(move)) Delta(move);
    for (const PeriodId period : touched_)
      std::copy_n(staged_.row(period), blocks_, busy_.row(period));
    for (const DayId id : touched_days_) days_[id].cost = days_[id].staged_cost;
    staged_move_.clear();
  }
  Effort effort() const override { return Effort::kHeavy; }

 protected:
  // Inlined into one function for each instruction set.
  [[gnu::always_inline]] int64_t Stage(const Move& move) {
    Touch(move);
    for (const PeriodId period : touched_) {
      Gather(move, period);
      rows_[period] = staged_.row(period);
    }
    int64_t delta = 0;
    for (const DayId id : touched_days_) {
      DayState& day = days_[id];
      day.staged_cost = Price(day);
      delta += day.staged_cost - day.cost;
    }
    for (const PeriodId period : touched_) rows_[period] = busy_.row(period);
    return delta;
  }

 private:
  struct DayState {
    DayFormula formula;
    IdRange<PeriodId> periods;
    int64_t cost = 0;
    int64_t staged_cost = 0;
    uint64_t stamp = 0;
  };

  bool IsStaged(const Move& move) const {
    return std::ranges::equal(
        move, staged_move_, [](const Transposition& step, const auto& staged) {
          return step.lecture == staged.first && step.to.period == staged.second;
        });
  }

  void Touch(const Move& move) {
    ++stamp_;
    touched_.clear();
    touched_days_.clear();
    staged_move_.clear();
    for (const Transposition& step : move) {
      moving_[step.lecture] = stamp_;
      staged_move_.emplace_back(step.lecture, step.to.period);
      if (step.from.period == step.to.period) continue;
      for (const PeriodId start : {step.from.period, step.to.period}) {
        for (const PeriodId period : IdRange(start, start ? step.length : 0)) {
          if (std::exchange(stamps_[period], stamp_) == stamp_) continue;
          touched_.push_back(period);
          const DayId day = day_of_[period];
          if (std::exchange(days_[day].stamp, stamp_) != stamp_) touched_days_.push_back(day);
        }
      }
    }
  }

  // Who is busy in the period after the move. Starting afresh keeps it exact when lectures clash.
  [[gnu::always_inline]] void Gather(const Move& move, PeriodId period) {
    for (int block = 0; block < blocks_; ++block) {
      Bits busy{};
      for (const LectureId lecture : timetable_.During(period)) {
        busy |= crowd_of_[lecture][block].bits & -static_cast<uint64_t>(moving_[lecture] != stamp_);
      }
      for (const Transposition& step : move) {
        const bool arrives = step.to.placed() & (static_cast<unsigned>(period - step.to.period) <
                                                 static_cast<unsigned>(step.length));
        busy |= crowd_of_[step.lecture][block].bits & -static_cast<uint64_t>(arrives);
      }
      staged_.row(period)[block].bits = busy;
    }
  }

  [[gnu::always_inline]] int64_t Price(const DayState& day) const {
    const Block* const* rows = &rows_[day.periods[0]];
    const std::vector<DayFormula::Product>& products = day.formula.products;
    int64_t cost = 0;
    Bits counts{};
    for (size_t i = 0; i < products.size(); ++i) {
      for (int block = 0; block < blocks_; ++block) {
        Bits all = ~Bits{};
        for (SlotMask slots = products[i].slots; slots != 0; slots &= slots - 1) {
          all &= rows[std::countr_zero(slots)][block].bits;
        }
        AddCounts(all, counts);
      }
      if (i + 1 == products.size() || products[i + 1].weight != products[i].weight) {
        cost += products[i].weight * TakeSum(counts);
      }
    }
    const size_t steps = day.formula.load_steps.size();
    return cost + (steps == 0   ? 0
                   : steps <= 2 ? PriceLoads<2>(day)
                                : PriceLoads<DayFormula::kMostLoadSteps>(day));
  }

  template <int kSteps>
  [[gnu::always_inline]] int64_t PriceLoads(const DayState& day) const {
    Bits counts[kSteps] = {};
    for (int block = 0; block < blocks_; ++block) {
      Bits more_than[kSteps] = {};
      for (const PeriodId period : day.periods) {
        const Bits& busy = rows_[period][block].bits;
        for (int k = kSteps - 1; k > 0; --k) more_than[k] |= more_than[k - 1] & busy;
        more_than[0] |= busy;
      }
      for (int k = 0; k < kSteps; ++k) AddCounts(more_than[k], counts[k]);
    }
    int64_t cost = 0;
    for (int k = 0; k < kSteps && k < std::ssize(day.formula.load_steps); ++k) {
      cost += day.formula.load_steps[k] * TakeSum(counts[k]);
    }
    return cost;
  }

  const Timetable& timetable_;
  const int blocks_;
  IdMatrix<ClassId, Id<Block>, Block> crowds_;
  IdMatrix<PeriodId, Id<Block>, Block> busy_;
  IdMatrix<PeriodId, Id<Block>, Block> staged_;
  IdVector<LectureId, const Block*> crowd_of_;
  IdVector<PeriodId, const Block*>
      rows_;  // Into `busy_`, or into `staged_` while a move is costed.
  IdVector<PeriodId, DayId> day_of_;
  IdVector<DayId, DayState> days_;

  uint64_t stamp_ = 0;
  IdVector<PeriodId, uint64_t> stamps_;
  IdVector<LectureId, uint64_t> moving_;
  std::vector<PeriodId> touched_;
  std::vector<DayId> touched_days_;
  std::vector<std::pair<LectureId, PeriodId>> staged_move_;
};

class PortableCrowdTracker final : public CrowdTracker {
 public:
  using CrowdTracker::CrowdTracker;
  int64_t Delta(const Move& move) override { return Stage(move); }
};

#if defined(__x86_64__)
class Avx512CrowdTracker final : public CrowdTracker {
 public:
  using CrowdTracker::CrowdTracker;
  [[gnu::target("avx512f,avx512vpopcntdq")]] int64_t Delta(const Move& move) override {
    return Stage(move);
  }
};
#endif

// The formula of each day, if every agenda has the same table for it.
std::optional<std::vector<DayFormula>> CommonFormulas(const Problem& problem,
                                                      const AgendaBook& book,
                                                      const DayTables& tables) {
  std::vector<DayFormula> formulas;
  for (int day = 0; day < book.days(); ++day) {
    for (int agenda = 0; agenda < book.size(); ++agenda) {
      if (tables.Table(agenda, day) != tables.Table(0, day)) return std::nullopt;
    }
    std::optional<DayFormula> formula =
        FormulaFor(tables.Table(0, day), problem.days[DayId(day)].periods.size());
    if (!formula) return std::nullopt;
    formulas.push_back(*std::move(formula));
  }
  return formulas;
}

}  // namespace

Instructions BestInstructions() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512vpopcntdq")) return Instructions::kAvx512;

#endif
  return Instructions::kPortable;
}

std::unique_ptr<Tracker> MakeCrowdTracker(const Timetable& timetable, const AgendaBook& book,
                                          const DayTables& tables, Instructions instructions) {
  const Problem& problem = timetable.problem();
  if (!tables.complete() || book.size() == 0 || book.has_teachers()) return nullptr;
  std::optional<std::vector<DayFormula>> formulas = CommonFormulas(problem, book, tables);
  if (!formulas) return nullptr;

  // Both in nanoseconds for a swap, roughly, as measured on post-enrolment problems.
  double memberships = 0;
  for (const Lecture& lecture : problem.lectures) {
    book.ForEachAgenda(lecture.class_id, TeacherId(), [&](int /*agenda*/) { ++memberships; });
  }
  const double by_tables = 8 * memberships / problem.lectures.size();
  const int work = problem.lectures.size() / problem.periods.size() +
                   formulas->front().Effort(problem.days[DayId(0)].periods.size());
  const int blocks = (book.size() + kBitsPerBlock - 1) / kBitsPerBlock;
  const double by_bits = (instructions == Instructions::kAvx512 ? 1.0 : 6.0) * work * blocks;
  if (!(by_bits < by_tables)) return nullptr;

#if defined(__x86_64__)
  if (instructions == Instructions::kAvx512) {
    return std::make_unique<Avx512CrowdTracker>(timetable, book, *std::move(formulas));
  }

#endif
  return std::make_unique<PortableCrowdTracker>(timetable, book, *std::move(formulas));
}

}  // namespace slotmend
