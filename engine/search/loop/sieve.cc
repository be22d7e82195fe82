#include "engine/search/loop/sieve.h"

#include <algorithm>
#include <bit>

namespace slotmend {
namespace {

// One draw serves for a lecture, a start, a room and a coin.
struct Dice {
  uint64_t bits;

  LectureId Lecture(uint64_t count) const {
    return LectureId(static_cast<int>((bits >> 37) * count >> 27));
  }
  uint64_t Start(uint64_t count) const { return (bits >> 18 & 0x7ffff) * count >> 19; }
  uint64_t Room(uint64_t count) const { return (bits >> 1 & 0x1ffff) * count >> 17; }
  bool Coin() const { return (bits & 1) != 0; }
};

// Without a branch.
template <typename IdType>
IdType Either(bool condition, IdType yes, IdType no) {
  return IdType(no.value() ^ ((yes.value() ^ no.value()) & -static_cast<int>(condition)));
}

}  // namespace

bool Sieve::Suits(const Instance& instance) {
  constexpr int64_t kMostCells = 4'000'000;
  constexpr int kLecturesForEachTied = 4;
  const Problem& problem = instance.problem();
  int tied = 0;
  for (const LectureId id : problem.lectures.ids()) {
    if (problem.lectures[id].length != 1 || instance.domains().Starts(id).empty()) return false;
    tied += !instance.domains().Ties(id).empty() || problem.ClassOf(id).block >= 0;
  }
  return kLecturesForEachTied * tied < problem.lectures.size() &&
         int64_t{problem.lectures.size()} * problem.periods.size() <= kMostCells &&
         RivalMasks::WordsFor(problem) != 0;
}

Sieve::Sieve(const Timetable& timetable, const Domains& domains, Ledger& ledger)
    : timetable_(timetable),
      domains_(domains),
      ledger_(ledger),
      masks_(timetable, domains),
      may_start_(timetable.placements().size(), timetable.problem().periods.size()),
      chain_(size_t{2} * 64 * masks_.words()),
      uses_(timetable.problem().classes.size()) {
  const Problem& problem = timetable.problem();
  for (const LectureId id : problem.lectures.ids()) {
    const std::span<const PeriodId> starts = domains.Starts(id);
    const std::span<const RoomId> rooms = domains.Rooms(id);
    facts_.Add({starts.data(), rooms.data(), static_cast<uint32_t>(starts.size()),
                static_cast<uint32_t>(rooms.size()), problem.lectures[id].class_id,
                !domains.Ties(id).empty()});
    for (const PeriodId start : starts) may_start_(id, start) = 1;
    has_twins_ |= problem.ClassOf(id).lectures.size() > 1;
  }
}

std::span<const Sieve::Survivor> Sieve::Draw(const MoveShape& shape, int draws, const Gate& gate,
                                             Random& random) {
  survivors_.clear();
  dropped_ = 0;
  // A copy can stay in a register.
  Random own = random;
  if (masks_.words() == 1) {
    DrawShape<1>(shape, draws, gate, own);
  } else if (masks_.words() == 2) {
    DrawShape<2>(shape, draws, gate, own);
  } else {
    DrawShape<RivalMasks::kMostWords>(shape, draws, gate, own);
  }
  random = own;
  return survivors_;
}

bool Sieve::Build(const MoveShape& shape, const Survivor& survivor, MoveBuilder& builder,
                  Move& move) const {
  const auto& [lecture, other, start, room, limit] = survivor;
  if (shape.kind == MoveShape::Kind::kSwap) return builder.Swap(lecture, start, room, move);
  if (shape.kind == MoveShape::Kind::kTrade) return builder.Trade(lecture, other, move);
  return builder.Chain(lecture, start - timetable_[lecture].period, shape.rooms, shape.longest,
                       move);
}

template <int kWords>
inline void Sieve::DrawShape(const MoveShape& shape, int draws, const Gate& gate, Random& random) {
  if (shape.kind == MoveShape::Kind::kSwap) return DrawSwaps<kWords>(draws, gate, random);
  if (shape.kind == MoveShape::Kind::kTrade) return DrawTrades<kWords>(draws, gate, random);
  if (shape.longest == 2 && shape.rooms == MoveBuilder::Rooms::kMatch)
    return DrawShortChains<kWords>(draws, gate, random);
  DrawChains<kWords>(shape, draws, gate, random);
}

template <int kWords>
inline int Sieve::CountRivals(PeriodId period, ClassId id) const {
  const uint64_t* rivals = masks_.Rivals(PeriodId(0), id) + period.value() * kWords;
  int count = 0;
  for (int word = 0; word < kWords; ++word) count += std::popcount(rivals[word]);
  return count;
}

// Keeps those at which the lecture would meet at most `most_rivals` more than it does now. Several
// starts in a row of one lecture take far less time than as many lectures.
template <int kWords, bool kWithRooms>
inline std::span<const Sieve::Target> Sieve::DrawTargets(int draws, int most_rivals,
                                                         const Gate& gate, Random& random) {
  constexpr int kInARow = 8;
  const uint64_t lectures = facts_.size();
  Target* end = targets_.data();
  for (; draws > 0; draws -= kInARow) {
    const Dice dice{random.Bits()};
    const LectureId lecture = dice.Lecture(lectures);
    const Facts facts = facts_[lecture];
    const Placement& at = timetable_[lecture];
    uint64_t index = dice.Start(facts.start_count);
    RoomId room;
    if (kWithRooms && facts.room_count != 0)
      room = Either(dice.Coin(), at.room, facts.rooms[dice.Room(facts.room_count)]);
    if (!at.placed()) [[unlikely]] {
      if (kWithRooms)
        survivors_.push_back(
            {lecture, LectureId(), facts.starts[index], room, gate.DrawLimit(random)});
      continue;
    }
    const int most =
        most_rivals + (kWithRooms ? CountRivals<kWords>(at.period, facts.class_id) : 0);
    for (int i = std::min(draws, kInARow); i > 0; --i) {
      const PeriodId start = facts.starts[index];
      const int rivals = CountRivals<kWords>(start, facts.class_id);
      *end = {lecture, room, start, static_cast<int16_t>(rivals)};
      end += rivals <= most;
      index = (index + 1) * (index + 1 != facts.start_count);
    }
  }
  return {targets_.data(), end};
}

// One may be the lecture that gives way. More are a clash, whose chance may be too slight to try.
inline int Sieve::MostRivals(const Gate& gate) const {
  constexpr double kTemperatures = 7;
  const Cost& prices = ledger_.prices();
  const bool can_afford = gate.allowance() + kTemperatures * gate.temperature() >=
                          static_cast<double>(std::min(prices.hard, prices.firm));
  return can_afford ? 64 * RivalMasks::kMostWords : 1;
}

template <int kWords>
inline void Sieve::DrawSwaps(int draws, const Gate& gate, Random& random) {
  const std::span<const Target> targets =
      DrawTargets<kWords, true>(draws, MostRivals(gate), gate, random);
  dropped_ = draws - static_cast<int>(targets.size() + survivors_.size());
  size_t count = 0;
  for (const auto& [lecture, room, start, rivals] : targets) {
    const ClassId class_id = facts_[lecture].class_id;
    const Placement& at = timetable_[lecture];
    const LectureId holder = room ? timetable_.Holder(room, start) : LectureId();
    const auto is_pair = static_cast<bool>(holder);
    const LectureId other = Either(is_pair, holder, lecture);
    const ClassId other_class = facts_[other].class_id;
    const bool cannot_return = (other_class == class_id) | !MayStart(other, at.period) |
                               (at.room && !domains_.MayUse(other, at.room));
    const bool stays = (start == at.period) & (room == at.room);
    SwapSketch& sketch = sketches_[count];
    sketch.forth = {lecture, class_id, at.period, start, at.room, room};
    sketch.other = other;
    sketch.other_class = other_class;
    sketch.is_pair = is_pair;
    count += !(stays | (is_pair & cannot_return));
  }
  Sift(count, kTime | kRoom, gate, random);
}

template <int kWords>
inline void Sieve::DrawShortChains(int draws, const Gate& gate, Random& random) {
  size_t count = 0;
  for (const auto& [lecture, room, start, rivals] :
       DrawTargets<kWords, false>(draws, 1, gate, random)) {
    const ClassId class_id = facts_[lecture].class_id;
    const PeriodId from = timetable_[lecture].period;
    const uint64_t* mask = masks_.Rivals(start, class_id);
    int seat = 0;
    for (int word = 0; word < kWords; ++word)
      seat += mask[word] != 0 ? 64 * word + std::countr_zero(mask[word]) : 0;
    const LectureId other = Either(rivals != 0, masks_.Sitter(start, seat), lecture);
    const ClassId other_class = facts_[other].class_id;
    const bool can_return = (other_class != class_id) & MayStart(other, from) &
                            (CountRivals<kWords>(from, other_class) == 1);
    SwapSketch& sketch = sketches_[count];
    sketch.forth = {
        lecture, class_id, from, start, timetable_[lecture].room, timetable_[other].room};
    sketch.other = other;
    sketch.other_class = other_class;
    sketch.is_pair = rivals;
    count += (start != from) & ((rivals == 0) | can_return);
  }
  Sift(count, kTime, gate, random);
}

template <int kWords>
inline void Sieve::DrawTrades(int draws, const Gate& gate, Random& random) {
  size_t count = 0;
  for (const auto& [lecture, room, start, rivals] :
       DrawTargets<kWords, false>(draws, MostRivals(gate), gate, random)) {
    const std::vector<LectureId>& there = timetable_.During(start);
    const LectureId other = there.empty() ? lecture : random.Pick(there);
    const Placement& at = timetable_[lecture];
    SwapSketch& sketch = sketches_[count];
    sketch.forth = {lecture, facts_[lecture].class_id, at.period, start,
                    at.room, timetable_[other].room};
    sketch.other = other;
    sketch.other_class = facts_[other].class_id;
    sketch.is_pair = 1;
    count += MayStart(other, at.period) & (sketch.other_class != sketch.forth.class_id);
  }
  // Where the other's room does not suit, matching finds one.
  Sift(count, kTime, gate, random);
}

inline void Sieve::Sift(size_t sketches, Aspects known, const Gate& gate, Random& random) {
  constexpr int kIdleChangesForOne = 4;
  const std::span<SwapSketch> all(sketches_.data(), sketches);
  for (SwapSketch& sketch : all) sketch.slack = sketch.limit = gate.DrawLimit(random);
  const size_t kept = ledger_.Sift(all, known);
  dropped_ += static_cast<int>(sketches - kept);
  for (const SwapSketch& sketch : all.first(kept)) {
    // A change of rooms that costs nothing is always made, and seldom leads anywhere.
    if (sketch.forth.from == sketch.forth.to && sketch.slack == sketch.limit &&
        random.Below(kIdleChangesForOne) != 0) {
      ++dropped_;
      continue;
    }
    survivors_.push_back(
        {sketch.forth.lecture, sketch.other, sketch.forth.to, sketch.forth.to_room, sketch.limit});
  }
}

template <int kWords>
inline void Sieve::DrawChains(const MoveShape& shape, int draws, const Gate& gate, Random& random) {
  for (const auto& [lecture, room, to, rivals] :
       DrawTargets<kWords, false>(draws, shape.longest - 1, gate, random)) {
    if (to == timetable_[lecture].period) continue;
    const Closure closure = Close<kWords>(shape, lecture, to);
    if (closure == Closure::kImpossible) continue;
    const int64_t limit = gate.DrawLimit(random);
    if (closure == Closure::kFound && has_twins_) DropTwins();
    if (closure == Closure::kFound &&
        (chain_size_ == 0 || !ledger_.MayPass({chain_.data(), chain_size_}, limit))) {
      dropped_ += chain_size_ != 0;
      continue;
    }
    survivors_.push_back({lecture, LectureId(), to, RoomId(), limit});
  }
}

// Lists the chain in `chain_`, a side at a time.
template <int kWords>
inline Sieve::Closure Sieve::Close(const MoveShape& shape, LectureId first, PeriodId to) {
  using Mask = std::array<uint64_t, kWords>;
  const int first_seat = masks_.SeatOf(first);
  if (first_seat == RivalMasks::kNoSeat) return Closure::kUnknown;
  const auto add = [](Mask& mask, int seat) { mask[seat / 64] |= uint64_t{1} << seat % 64; };
  PeriodId from = timetable_[first].period;
  Mask fresh{};
  add(fresh, first_seat);
  Mask here = fresh;
  Mask there{};
  Shift* const chain = chain_.data();
  int size = 0;
  bool is_tied = false;
  for (int members = 1; size < members;) {
    Mask displaced{};
    bool possible = true;
    for (int word = 0; word < kWords; ++word) {
      for (uint64_t bits = fresh[word]; bits != 0; bits &= bits - 1) {
        const LectureId lecture = masks_.Sitter(from, 64 * word + std::countr_zero(bits));
        const Facts& facts = facts_[lecture];
        possible &= MayStart(lecture, to);
        is_tied |= facts.is_tied;
        chain[size++] = {lecture, facts.class_id, from, to, timetable_[lecture].room, RoomId()};
        const uint64_t* rivals = masks_.Rivals(to, facts.class_id);
        for (int other = 0; other < kWords; ++other) displaced[other] |= rivals[other];
        if (shape.rooms != MoveBuilder::Rooms::kKeep || !timetable_[lecture].room) continue;
        const LectureId holder = timetable_.Holder(timetable_[lecture].room, to);
        if (holder && timetable_[holder].period == to && masks_.SeatOf(holder) >= 0)
          add(displaced, masks_.SeatOf(holder));
      }
    }
    for (int word = 0; word < kWords; ++word) {
      fresh[word] = displaced[word] & ~there[word];
      there[word] |= fresh[word];
      members += std::popcount(fresh[word]);
    }
    if (!possible | (members > shape.longest)) return Closure::kImpossible;
    std::swap(from, to);
    std::swap(here, there);
  }
  chain_size_ = size;
  return is_tied ? Closure::kUnknown : Closure::kFound;
}

// Two lectures of one class that change places change nothing.
inline void Sieve::DropTwins() {
  const std::span<Shift> chain(chain_.data(), chain_size_);
  for (const Shift& shift : chain) uses_[shift.class_id] = 0;
  for (const Shift& shift : chain) uses_[shift.class_id] += shift.from < shift.to ? 1 : -1;
  chain_size_ = 0;
  for (const Shift& shift : chain) {
    const bool stays = uses_[shift.class_id] != 0;
    chain[chain_size_] = shift;
    chain_size_ += stays;
  }
}

}  // namespace slotmend
