#include "tools/generate/week.h"

#include <bit>

#include "absl/strings/str_cat.h"

namespace slotmend::generate {
namespace {

constexpr const char* kDayNames[kDays] = {"Mon", "Tue", "Wed", "Thu", "Fri"};

}  // namespace

std::vector<int> PeriodsOf(Times times) {
  std::vector<int> periods;
  for (; times != 0; times &= times - 1) periods.push_back(std::countr_zero(times));
  return periods;
}

void AddWeek(const std::vector<Bell>& bells, proto::Problem& problem) {
  for (const char* name : kDayNames) problem.add_days()->set_name(name);
  int number = 0;
  for (const Bell& bell : bells) {
    proto::Slot& slot = *problem.add_slots();
    slot.set_is_break(bell.break_name != nullptr);
    slot.set_name(slot.is_break() ? bell.break_name : absl::StrCat(++number));
    slot.set_start(bell.start);
    slot.set_end(bell.end);
  }
}

void Describe(Times times, google::protobuf::RepeatedPtrField<std::string>& periods) {
  for (int day = 0; day < kDays; ++day) {
    for (Times slots = (times & WholeDay(day)) >> day * kSlots; slots != 0;) {
      const int first = std::countr_zero(slots);
      const int length = std::countr_one(slots >> first);
      slots &= ~Run(first, length);
      std::string& text = *periods.Add() = kDayNames[day];
      if (length < kSlots) absl::StrAppend(&text, " ", first + 1);
      if (length < kSlots && length > 1) absl::StrAppend(&text, "-", first + length);
    }
  }
}

}  // namespace slotmend::generate
