// Refuses a problem that is too large to hold.
#include <algorithm>

#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend::compiling {
namespace {

// These bound what a short file can imply. docs/formats.md states them.
constexpr int64_t kMaxClassPairs = 100'000'000;
constexpr int64_t kMaxLectureRoomPairs = 5'000'000'000;

}  // namespace

bool WithinLimits(Compilation& work) {
  int64_t classes = 0;
  int64_t lectures = 0;
  for (int i = 0; i < work.source.courses_size(); ++i) {
    for (int j = 0; j < work.source.courses(i).classes_size(); ++j) {
      const proto::Class& entry = work.source.courses(i).classes(j);
      const int64_t own = int64_t{std::max(0, entry.lectures())} + entry.long_lectures_size();
      lectures += own;
      const std::string path = Indexed(Indexed("courses", i) + ".classes", j);
      if (!work.AtMost(path, "lectures", lectures, kMaxLectures) ||
          !work.AtMost(path, "lectures of one class", own, kMaxPeriods)) {
        return false;
      }
      ++classes;
    }
  }
  const int64_t rows = std::max<int64_t>({lectures, classes, work.source.teachers_size(),
                                          work.source.groups_size(), work.source.rooms_size()});
  return work.AtMost("teachers", "teachers", work.source.teachers_size(), kMaxThings) &&
         work.AtMost("groups", "groups", work.source.groups_size(), kMaxThings) &&
         work.AtMost("rooms", "rooms", work.source.rooms_size(), kMaxThings) &&
         work.AtMost("courses", "classes", classes, kMaxThings) &&
         work.AtMost("rules", "rules", work.source.rules_size(), kMaxThings) &&
         work.AtMost("rooms", "pairs of a lecture and a room", lectures * work.source.rooms_size(),
                     kMaxLectureRoomPairs) &&
         work.AtMost("days", "pairs of a period and a lecture, person or room",
                     rows * work.problem.periods.size(), kMaxTableCells);
}

bool FewEnoughPairs(Compilation& work) {
  int64_t pairs = 0;
  for (const AttendeeId id : work.problem.attendees.ids()) {
    const Attendee& group = work.problem.attendees[id];
    if (group.leaves.empty() || group.leaves.front() != id) continue;
    pairs += std::ssize(group.classes) * (std::ssize(group.classes) - 1) / 2;
    if (pairs <= kMaxClassPairs) continue;
    return work.AtMost(Indexed("groups", id.value()), "pairs of classes with a group in common",
                       pairs, kMaxClassPairs);
  }
  return true;
}

}  // namespace slotmend::compiling
