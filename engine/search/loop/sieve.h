// Draws free moves by the dozen and drops nearly all of them by estimates, before any is built.
// What is left is built and costed like any other move, so a wrong estimate costs only a chance.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_SIEVE_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_SIEVE_H_

#include <array>
#include <span>
#include <vector>

#include "engine/cost/ledger.h"
#include "engine/search/loop/rival_masks.h"
#include "engine/search/policies/acceptance.h"
#include "engine/search/shaped_strategy.h"

namespace slotmend {

class Sieve {
 public:
  static constexpr int kMostDraws = 128;

  struct Survivor {
    LectureId lecture;
    LectureId other;
    PeriodId start;
    RoomId room;
    int64_t limit = 0;
  };

  // Estimates need lectures of one period, few of which are tied or in a block.
  static bool Suits(const Instance& instance);

  Sieve(const Timetable& timetable, const Domains& domains, Ledger& ledger);

  // Call it with each move that is made.
  void Enter(const Move& move) { masks_.Enter(move); }

  // Good until the next call.
  std::span<const Survivor> Draw(const MoveShape& shape, int draws, const Gate& gate,
                                 Random& random);
  // Of those draws, the ones that were possible moves and were dropped for their cost.
  int dropped() const { return dropped_; }

  // On the timetable as it is now, which an earlier survivor may have changed.
  bool Build(const MoveShape& shape, const Survivor& survivor, MoveBuilder& builder,
             Move& move) const;

 private:
  struct Facts {
    const PeriodId* starts;
    const RoomId* rooms;
    uint32_t start_count;
    uint32_t room_count;
    ClassId class_id;
    bool is_tied;
  };
  enum class Closure { kImpossible, kFound, kUnknown };

  // Where a lecture might go. `rivals` is how many it would clash with there.
  struct Target {
    LectureId lecture;
    RoomId room;
    PeriodId start;
    int16_t rivals;
  };

  template <int kWords>
  void DrawShape(const MoveShape& shape, int draws, const Gate& gate, Random& random);
  template <int kWords, bool kWithRooms>
  std::span<const Target> DrawTargets(int draws, int most_rivals, const Gate& gate, Random& random);
  template <int kWords>
  int CountRivals(PeriodId period, ClassId id) const;
  template <int kWords>
  void DrawSwaps(int draws, const Gate& gate, Random& random);
  template <int kWords>
  void DrawShortChains(int draws, const Gate& gate, Random& random);
  template <int kWords>
  void DrawTrades(int draws, const Gate& gate, Random& random);
  template <int kWords>
  void DrawChains(const MoveShape& shape, int draws, const Gate& gate, Random& random);
  template <int kWords>
  Closure Close(const MoveShape& shape, LectureId first, PeriodId to);
  void DropTwins();
  void Sift(size_t sketches, Aspects known, const Gate& gate, Random& random);
  bool MayStart(LectureId lecture, PeriodId start) const { return may_start_(lecture, start) != 0; }
  int MostRivals(const Gate& gate) const;

  const Timetable& timetable_;
  const Domains& domains_;
  Ledger& ledger_;
  RivalMasks masks_;
  IdVector<LectureId, Facts> facts_;
  IdMatrix<LectureId, PeriodId, uint8_t> may_start_;
  bool has_twins_ = false;

  std::array<Target, kMostDraws> targets_;
  std::array<SwapSketch, kMostDraws> sketches_;
  std::vector<Shift> chain_;
  size_t chain_size_ = 0;
  IdVector<ClassId, int> uses_;
  std::vector<Survivor> survivors_;
  int dropped_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_SIEVE_H_
