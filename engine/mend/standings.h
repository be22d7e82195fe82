// The best timetable of a mending so far.
#ifndef SLOTMEND_ENGINE_MEND_STANDINGS_H_
#define SLOTMEND_ENGINE_MEND_STANDINGS_H_

#include <optional>
#include <tuple>
#include <vector>

#include "engine/assessment.h"
#include "engine/mend/budget.h"
#include "engine/mend/published.h"
#include "glog/logging.h"

namespace slotmend {

class Standings {
 public:
  struct Entry {
    Timetable timetable;
    Cost cost;
    int64_t distance = 0;
    int moved = 0;
  };

  Standings(const Published& published, const Budget& budget, std::optional<int> most_moves,
            const Timetable& first)
      : published_(published), budget_(budget), most_moves_(most_moves), best_(EntryOf(first)) {
    Note();
  }

  // Whether it is the new best, which one that is only as good becomes too.
  bool Offer(const Timetable& timetable, const char* source) {
    Entry entry = EntryOf(timetable);
    if (RankOf(entry) > RankOf(best_)) return false;
    const bool gains = RankOf(entry) < RankOf(best_);
    best_ = std::move(entry);
    if (!gains) return true;
    VLOG(1) << budget_.seconds() << " s: " << source << " moves " << best_.moved << ", distance "
            << best_.distance << ", " << best_.cost;
    Note();
    return true;
  }

  const Entry& best() const { return best_; }
  bool is_feasible() const { return best_.cost.feasible(); }
  bool is_within_limit() const {
    return most_moves_ && is_feasible() && best_.moved <= *most_moves_;
  }
  const std::vector<Improvement>& history() const { return history_; }
  // In the budget's seconds.
  double gained_at() const { return gained_at_; }
  std::optional<double> seconds_to_feasible() const { return seconds_to_feasible_; }

 private:
  Entry EntryOf(const Timetable& timetable) const {
    return {timetable, Recount(published_.instance(), timetable), published_.Distance(timetable),
            published_.Count(Measure::kLessons, timetable)};
  }

  std::tuple<int64_t, int64_t, int64_t, int64_t, int64_t, int64_t> RankOf(
      const Entry& entry) const {
    const auto& [hard, firm, soft] = entry.cost;
    if (!most_moves_) return {hard, firm, 0, entry.distance, entry.moved, soft};
    return {hard,
            firm,
            std::max(0, entry.moved - *most_moves_),
            entry.moved > *most_moves_ ? 0 : soft,
            entry.distance,
            entry.moved};
  }

  void Note() {
    gained_at_ = budget_.spent();
    history_.push_back({budget_.seconds(), best_.cost});
    if (is_feasible() && !seconds_to_feasible_) seconds_to_feasible_ = budget_.seconds();
  }

  const Published& published_;
  const Budget& budget_;
  const std::optional<int> most_moves_;
  Entry best_;
  double gained_at_ = 0;
  std::vector<Improvement> history_;
  std::optional<double> seconds_to_feasible_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_STANDINGS_H_
