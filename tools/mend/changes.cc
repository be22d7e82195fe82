#include "tools/mend/changes.h"

#include <algorithm>

namespace slotmend {
namespace {

bool SamePeriod(const Placement& a, const Placement& b) { return a.period == b.period; }

bool SameBooking(const Placement& a, const Placement& b) {
  return SamePeriod(a, b) && (!a.placed() || (a.room == b.room && a.teacher == b.teacher));
}

bool BothPlaced(const Placement& a, const Placement& b) { return a.placed() && b.placed(); }
bool Always(const Placement& /*a*/, const Placement& /*b*/) { return true; }

}  // namespace

std::vector<Change> FindChanges(const Timetable& before, const Timetable& after) {
  const Problem& problem = after.problem();
  std::vector<Change> changes;
  for (const Class& entry : problem.classes) {
    std::vector<LectureId> old_ones;
    for (const LectureId lecture : entry.lectures) old_ones.push_back(lecture);
    std::vector<LectureId> new_ones = old_ones;
    // The most alike are paired first.
    for (const auto alike : {SameBooking, SamePeriod, BothPlaced, Always}) {
      std::vector<LectureId> unpaired;
      for (const LectureId lecture : new_ones) {
        const auto old = std::ranges::find_if(old_ones, [&](LectureId other) {
          return problem.lectures[other].length == problem.lectures[lecture].length &&
                 alike(before[other], after[lecture]);
        });
        if (old == old_ones.end()) {
          unpaired.push_back(lecture);
          continue;
        }
        if (!SameBooking(before[*old], after[lecture])) changes.push_back({lecture, before[*old]});
        old_ones.erase(old);
      }
      new_ones = std::move(unpaired);
    }
  }
  std::ranges::sort(changes, {}, &Change::lecture);
  return changes;
}

std::string Describe(const Timetable& after, const Change& change) {
  const Problem& problem = after.problem();
  const Placement& now = after[change.lecture];
  const auto where = [&](const Placement& at) -> std::string {
    if (!at.placed()) return "not placed";
    std::string text = problem.PeriodName(at.period);
    if (at.room) text += " in " + problem.rooms[at.room].name;
    if (at.teacher && now.teacher != change.before.teacher)
      text += " with " + problem.teachers[at.teacher].name;
    return text;
  };
  return problem.ClassOf(change.lecture).name + ": " + where(change.before) + " -> " + where(now);
}

}  // namespace slotmend
