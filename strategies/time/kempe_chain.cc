// A chain creates no clash, so it can move lectures even when every week is full.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class KempeChain final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    constexpr int kLongest = 64;
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    return !starts.empty() &&
           builder.Chain({&lead.lecture, 1}, random.Pick(starts) - timetable[lead.lecture].period,
                         MoveBuilder::Rooms::kMatch, kLongest, move);
  }
};

const bool kRegistered = RegisterStrategy<KempeChain>({
    .name = "kempe_chain",
    .summary = "Moves a lecture to another period, what it would clash with the other way, and so "
               "on; rooms by matching.",
});

}  // namespace
}  // namespace slotmend
