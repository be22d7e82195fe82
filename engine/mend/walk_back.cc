#include "engine/mend/walk_back.h"

#include "engine/mend/trial.h"

namespace slotmend {
namespace {

// Adds to `going` the moved lectures that are to blame once it is back, until no more are. Leaves
// the trial so, and returns whether it is feasible. Unless `is_thorough`, it gives up at a
// violation that no moved lecture has a part in.
bool PutBack(const Rebookings& ways, bool is_thorough, Rebookings& going, Trial& trial,
             const Stop& stop) {
  constexpr int64_t kIterationsForLecture = 100;
  while (true) {
    const std::vector<Violation> broken = trial.Try(going);
    const Rebookings tried = going;
    for (const Violation& violation : broken) {
      bool can_help = false;
      for (const LectureId culprit : violation.culprits) {
        if (tried.contains(culprit) || !ways.contains(culprit)) continue;
        going.insert(*ways.find(culprit));
        can_help = true;
      }
      if (!can_help && !is_thorough) return false;
    }
    if (going.size() == tried.size() || stop(kIterationsForLecture * std::ssize(going)))
      return broken.empty();
    trial.TakeBack();
  }
}

}  // namespace

void WalkBack(const Published& published, const Timetable& timetable,
              const std::function<bool(const Timetable&)>& accept, const Stop& stop) {
  Trial trial(published.instance(), timetable);
  Rebookings ways = WaysBack(published, timetable);
  for (bool has_gained = true; std::exchange(has_gained, false);) {
    for (const auto& way : Rebookings(ways)) {
      Rebookings going = {way};
      if (!ways.contains(way.first) || stop(1)) continue;
      if (!PutBack(ways, /*is_thorough=*/false, going, trial, stop) || !accept(trial.timetable())) {
        trial.TakeBack();
        continue;
      }
      for (const auto& [lecture, place] : going) ways.erase(lecture);
      has_gained = true;
    }
  }
  // What must change its period may still keep its room.
  for (const auto& [lecture, back] : ways) {
    const Placement at = trial.timetable()[lecture];
    if (!at.placed() || at.room == back.room || stop(1)) continue;
    if (!trial.Try({{lecture, Placement::At(at.period, at.teacher, back.room)}}).empty() ||
        !accept(trial.timetable()))
      trial.TakeBack();
  }
}

Timetable WithAChainPutBack(const Published& published, const Timetable& timetable, Random& random,
                            const Stop& stop) {
  const Rebookings ways = WaysBack(published, timetable);
  if (ways.empty()) return timetable;
  Trial trial(published.instance(), timetable);
  Rebookings going = {*std::next(ways.begin(), random.Below(static_cast<int>(ways.size())))};
  PutBack(ways, /*is_thorough=*/true, going, trial, stop);
  return trial.timetable();
}

}  // namespace slotmend
