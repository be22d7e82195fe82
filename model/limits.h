// Public. The largest problem that Slotmend accepts. Each limit is far above any real institution.
#ifndef SLOTMEND_MODEL_LIMITS_H_
#define SLOTMEND_MODEL_LIMITS_H_

#include <cstdint>

namespace slotmend {

// The newest version of problem, timetable and config files that this build reads.
inline constexpr int kFormatVersion = 1;

inline constexpr int kMaxSlotsPerDay = 64;  // A day is one machine word.
inline constexpr int kMaxDays = 366;
inline constexpr int kMaxPeriods = 4096;
inline constexpr int kMaxLectures = 500'000;
inline constexpr int kMaxThings =
    500'000;  // Of each kind: teachers, groups, rooms, classes, rules.
inline constexpr int kMaxStudents = 1'000'000;
inline constexpr int kMaxMinutes = 100'000;
inline constexpr int kMaxWeight = 1'000'000;
// Periods times any of lectures, teachers or rooms: the size of the engine's tables.
inline constexpr int64_t kMaxTableCells = 100'000'000;

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_LIMITS_H_
