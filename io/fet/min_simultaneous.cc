#include "io/fet/min_simultaneous.h"

#include <algorithm>
#include <functional>

namespace slotmend::fet {
namespace {

// Activities, each with a weight, of which those under way must weigh `least` together.
class Quorum {
 public:
  Quorum(const Entry& entry, const Activities& activities, int least)
      : activities_(activities), least_(least), is_in_(activities.size()) {
    for (const int each : activities) weights_.push_back(std::max(1, entry.TimesListed(each)));
    std::vector<int> heaviest_first = weights_;
    std::ranges::sort(heaviest_first, std::greater());
    int missing = least;
    for (const int weight : heaviest_first) {
      fewest_ += missing > 0;
      missing -= weight;
    }
    fewest_ += std::max(0, missing);
    if (missing <= 0 && fewest_ < least) Extend(0, 0, 0);
  }

  // The fewest activities that can weigh enough.
  int fewest() const { return fewest_; }
  // Some sets have so many, and are still too light. For each, the others, of which one must join.
  const std::vector<Activities>& needed() const { return needed_; }
  bool is_complete() const { return steps_left_ > 0; }

 private:
  void Extend(size_t next, int count, int weight) {
    Activities others;
    bool is_full = true;
    for (size_t i = 0; i < activities_.size() && --steps_left_ > 0; ++i) {
      if (is_in_[i]) continue;
      others.push_back(activities_[i]);
      if (weight + weights_[i] >= least_) continue;
      is_full = false;
      if (i < next) continue;
      is_in_[i] = true;
      Extend(i + 1, count + 1, weight + weights_[i]);
      is_in_[i] = false;
    }
    if (is_full && count >= fewest_ && is_complete()) needed_.push_back(std::move(others));
  }

  const Activities& activities_;
  const int least_;
  std::vector<int> weights_;
  std::vector<bool> is_in_;
  int fewest_ = 0;
  std::vector<Activities> needed_;
  int steps_left_ = 20'000;
};

}  // namespace

void MinSimultaneous(Entry& entry) {
  const Activities activities = entry.Listed();
  const PeriodSet periods = entry.Periods();
  const Quorum quorum(entry, activities, entry.Number("Min_Number_of_Simultaneous_Activities"));
  const bool or_none = entry.Flag("Allow_Empty_Slots", false);
  if (periods.empty() || activities.empty()) return;
  const auto at_least = [&](int least, const Activities& some) {
    entry.Add("lectures_at_once")
        .For(some)
        .With("periods", periods)
        .With("least", least)
        .WithFlag("or_none", or_none);
  };
  at_least(quorum.fewest(), activities);
  if (!or_none) {
    for (const Activities& others : quorum.needed()) at_least(1, others);
  }
  // Asking less than FET does can give no false proof.
  if (!quorum.is_complete() || (or_none && !quorum.needed().empty())) {
    entry.Warn(
        "lists an activity twice, which FET counts twice; Slotmend asks for less than that here, "
        "so FET may reject the timetable");
  }
}

}  // namespace slotmend::fet
