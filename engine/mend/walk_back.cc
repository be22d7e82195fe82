#include "engine/mend/walk_back.h"

#include "engine/mend/trial.h"

namespace slotmend {
namespace {

// True if the trial is left feasible, with all of `going` back in their old places.
bool PutBack(const Rebookings& ways, Rebookings& going, Trial& trial, const Stop& stop) {
  constexpr int64_t kIterationsForLecture = 100;
  while (!stop(kIterationsForLecture * std::ssize(going))) {
    const std::vector<Violation> broken = trial.Try(going);
    if (broken.empty()) return true;
    trial.TakeBack();
    const Rebookings tried = going;
    for (const Violation& violation : broken) {
      bool can_help = false;
      for (const LectureId culprit : violation.culprits) {
        if (tried.contains(culprit) || !ways.contains(culprit)) continue;
        going.insert(*ways.find(culprit));
        can_help = true;
      }
      if (!can_help) return false;
    }
  }
  return false;
}

}  // namespace

void WalkBack(const Published& published, const Timetable& timetable,
              const std::function<bool(const Timetable&)>& accept, const Stop& stop) {
  Trial trial(published.instance(), timetable);
  Rebookings ways = WaysBack(published, timetable);
  for (bool has_gained = true; std::exchange(has_gained, false);) {
    for (const auto& way : Rebookings(ways)) {
      Rebookings going = {way};
      if (!ways.contains(way.first) || !PutBack(ways, going, trial, stop)) continue;
      if (!accept(trial.timetable())) {
        trial.TakeBack();
        continue;
      }
      for (const auto& [lecture, place] : going) ways.erase(lecture);
      has_gained = true;
    }
  }
}

}  // namespace slotmend
