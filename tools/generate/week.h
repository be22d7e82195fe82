// The week that both generators fill: five days of five teaching periods.
#ifndef SLOTMEND_TOOLS_GENERATE_WEEK_H_
#define SLOTMEND_TOOLS_GENERATE_WEEK_H_

#include <cstdint>
#include <string>
#include <vector>

#include "model/problem.pb.h"

namespace slotmend::generate {

inline constexpr int kDays = 5;
inline constexpr int kSlots = 5;
inline constexpr int kPeriods = kDays * kSlots;

// A set of teaching periods; period `day * kSlots + slot` is that bit.
using Times = uint32_t;

constexpr Times Run(int first, int length) { return ((Times{1} << length) - 1) << first; }
constexpr Times WholeDay(int day) { return Run(day * kSlots, kSlots); }

// In rising order.
std::vector<int> PeriodsOf(Times times);

// Adds the days, and the slots with their bell times. Those with a name are breaks.
struct Bell {
  const char* start;
  const char* end;
  const char* break_name = nullptr;
};
void AddWeek(const std::vector<Bell>& bells, proto::Problem& problem);

// Adds "Mon", "Tue 1-2" and the like.
void Describe(Times times, google::protobuf::RepeatedPtrField<std::string>& periods);

}  // namespace slotmend::generate

#endif  // SLOTMEND_TOOLS_GENERATE_WEEK_H_
