// A random start, and now and then another teacher. It leaves the judging to the acceptance policy,
// so soft rules steer it, which they hardly do with place_by_ejection.
#include "engine/search/strategy.h"
#include "strategies/placing/ejector.h"

namespace slotmend {
namespace {

class PlaceAnywhere final : public Strategy {
 public:
  explicit PlaceAnywhere(const StrategyContext& context)
      : Strategy(context), even_weights_(problem.lectures.size()), ejector_(context) {}

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    if (starts.empty()) return false;
    std::optional<Restaffing> change;
    if (problem.ClassOf(lead.lecture).teachers.size() > 1 && random.Below(3) == 0) {
      change = DrawRestaffing(timetable, lead.lecture, random);
    }
    return ejector_.Place(lead.lecture, random.Pick(starts), change, even_weights_, move);
  }

 private:
  const IdVector<LectureId, int64_t> even_weights_;
  Ejector ejector_;
};

const bool kRegistered = RegisterStrategy<PlaceAnywhere>({
    .name = "place_anywhere",
    .summary = "Puts a lecture in a random period, and unplaces what blocks it.",
});

}  // namespace
}  // namespace slotmend
