// The share of the time of a worker that improves the best timetable, beside the 1 of cooling.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_SHARE_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_SHARE_H_

#include <algorithm>

namespace slotmend {

// It doubles with each turn that gains. But a gain is worth nothing if a cooling melts it away and
// does better, so there is a ceiling, which rises only while gains last.
class Share {
 public:
  static constexpr double kLeast = 1.0 / 64;
  static constexpr double kMost = 2;

  // While the best timetable is its own, it keeps `in_the_lead` even without gains.
  Share(double ceiling, double in_the_lead)
      : in_the_lead_(in_the_lead), ceiling_(ceiling), share_(ceiling) {}

  double value() const { return share_; }

  void AfterTurn(bool gained, bool leads) {
    constexpr double kDecay = 0.6;
    const double least = leads ? std::min(in_the_lead_, ceiling_) : kLeast;
    share_ = std::clamp(share_ * (gained ? 2 : kDecay), least, ceiling_);
  }
  void AfterCooling(bool gains_last) {
    ceiling_ = std::clamp(ceiling_ * (gains_last ? 2 : 0.5), 2 * kLeast, kMost);
    share_ = std::min(share_, ceiling_);
  }
  // No cooling will overtake it any more.
  void Lift() { share_ = ceiling_ = std::max(ceiling_, 1.0); }

 private:
  double in_the_lead_;
  double ceiling_;
  double share_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_SHARE_H_
