// A tracker's quick guess at a move that is not built yet. The guess is exact where lectures last
// one period and nobody is booked twice, before or after. It only ever refuses moves.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_ESTIMATOR_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_ESTIMATOR_H_

#include <algorithm>
#include <cstdint>
#include <span>

#include "engine/rule/tracker.h"

namespace slotmend {

// One placed lecture on its way. Its teacher stays.
struct Shift {
  LectureId lecture;
  ClassId class_id;
  PeriodId from;
  PeriodId to;
  RoomId from_room;
  // May be none, though it will get one.
  RoomId to_room;
};

// A shift, and perhaps another lecture that goes the opposite way.
struct SwapSketch {
  Shift forth;
  // The first lecture again if there is no other, so that tables can be read without a branch.
  LectureId other;
  ClassId other_class;
  int32_t is_pair = 0;
  // The largest rise that would be accepted, and what the estimates so far have left of it.
  int64_t limit = 0;
  int64_t slack = 0;

  Shift back() const {
    return {other, other_class, forth.to, forth.from, forth.to_room, forth.from_room};
  }
};

class Estimator {
 public:
  virtual ~Estimator() = default;

  virtual bool CanEstimate() const { return true; }
  // Charges each sketch, and moves those to the front whose slack is at least minus `relief`.
  // Returns their number. `best_delta` falls to the lowest estimate.
  virtual size_t Sift(std::span<SwapSketch> sketches, int64_t price, int64_t relief,
                      int64_t& best_delta) const = 0;
  // For lectures of different classes that go back and forth between two periods, each with all
  // that it would clash with.
  virtual int64_t OfChain(std::span<const Shift> chain) const = 0;
};

// A tracker that has `int64_t OfShift(const Shift&) const`. It may hide the other estimates.
template <typename Concrete>
class EstimatingTracker : public Tracker, public Estimator {
 public:
  // Free of branches, which would be guessed wrong half of the time.
  size_t Sift(std::span<SwapSketch> sketches, int64_t price, int64_t relief,
              int64_t& best_delta) const final {
    size_t kept = 0;
    int64_t lowest = best_delta;
    for (const SwapSketch& sketch : sketches) {
      const int64_t delta = self().OfSwap(sketch);
      const int64_t slack = sketch.slack - price * delta;
      lowest = std::min(lowest, delta);
      sketches[kept] = sketch;
      sketches[kept].slack = slack;
      kept += slack + relief >= 0;
    }
    best_delta = lowest;
    return kept;
  }
  int64_t OfChain(std::span<const Shift> chain) const override {
    int64_t delta = 0;
    for (const Shift& shift : chain) delta += self().OfShift(shift);
    return delta;
  }
  int64_t OfSwap(const SwapSketch& sketch) const {
    return self().OfShift(sketch.forth) + sketch.is_pair * self().OfShift(sketch.back());
  }

 private:
  const Concrete& self() const { return static_cast<const Concrete&>(*this); }
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_ESTIMATOR_H_
