// The base of the strategies that draw until they find a change of period with a room for it. In a
// tight timetable most draws have none, so masks of rooms turn those away in a few instructions.
#ifndef SLOTMEND_STRATEGIES_FIRST_FIT_FIRST_FIT_STRATEGY_H_
#define SLOTMEND_STRATEGIES_FIRST_FIT_FIRST_FIT_STRATEGY_H_

#include <cstdint>

#include "engine/search/moves/first_fit.h"
#include "engine/search/strategy.h"

namespace slotmend {

class FirstFitStrategy : public Strategy {
 public:
  explicit FirstFitStrategy(const StrategyContext& context)
      : Strategy(context),
        first_fit(timetable, domains, builder.draft()),
        suitable_(problem.lectures.size()),
        fits_any_(problem.lectures.size()),
        periods_(problem.periods.size()) {
    for (const LectureId lecture : problem.lectures.ids()) {
      for (const RoomId room : domains.Rooms(lecture)) suitable_[lecture] |= Bit(room);
      fits_any_[lecture] = domains.FitsAnyRoom(lecture) ? kAll : 0;
      if (!first_fit.simple()) suitable_[lecture] = kAll;
    }
    for (int i = 0; i < periods_.size() && !suitable_.empty(); ++i) LookAtNextPeriod();
  }

 protected:
  static constexpr int kMostDraws = 16;

  // Call it once for each proposal. The masks then lag a few moves behind the timetable, which may
  // hide a move for a moment but never allows a wrong one.
  void LookAtNextPeriod() {
    if (!first_fit.simple()) return;
    next_ = next_.value() + 1 < periods_.size() ? next_ + 1 : PeriodId(0);
    Masks masks = {0, 0};
    for (const RoomId room : problem.rooms.ids()) {
      const LectureId holder = timetable.Holder(room, next_);
      masks.free |= holder ? 0 : Bit(room);
      masks.yielding |= fits_any_[holder ? holder : LectureId(0)] & Bit(room);
    }
    periods_[next_] = masks;
  }

  bool MayHaveRoom(LectureId lecture, PeriodId start) const {
    const auto [free, yielding] = periods_[start];
    return (suitable_[lecture] & (free != 0 ? free | yielding : 0)) != 0;
  }
  // `leaving` is placed.
  bool MayReplace(LectureId lecture, const Placement& leaving) const {
    const auto [free, yielding] = periods_[leaving.period];
    const bool has_room = (suitable_[lecture] & (free | yielding | Bit(leaving.room))) != 0;
    return has_room & domains.MayStart(lecture, leaving.period);
  }

  FirstFit first_fit;

 private:
  // Beyond 64, rooms share bits, which only lets more draws through.
  using RoomMask = uint64_t;
  static constexpr RoomMask kAll = ~RoomMask{0};
  static RoomMask Bit(RoomId room) { return RoomMask{1} << (room.value() & 63); }

  struct Masks {
    RoomMask free = kAll;
    // Those whose holders fit any room.
    RoomMask yielding = 0;
  };

  IdVector<LectureId, RoomMask> suitable_;
  IdVector<LectureId, RoomMask> fits_any_;
  IdVector<PeriodId, Masks> periods_;
  PeriodId next_;
};

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_FIRST_FIT_FIRST_FIT_STRATEGY_H_
