// Times of day and dates, in the spellings that people and spreadsheets use.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_DATES_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_DATES_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/time/civil_time.h"

namespace slotmend {

// Minutes after midnight, from "08:30", "8.30", "8h30", "0830", "8:30:00 AM" and the like.
absl::StatusOr<int> ParseTime(const std::string& text);
// "08:30".
std::string TimeText(int minutes);

// How to read 03/04/2027.
enum class DateOrder { kUnknown, kDayFirst, kMonthFirst };

// The order that dates such as 23/04/2027 among `texts` prove, if they agree.
DateOrder EvidentOrder(const std::vector<std::string>& texts);

// "2027-01-11", "11.1.2027", "Mon 11 Jan 2027", "January 11, 2027", a spreadsheet's day number...
absl::StatusOr<absl::CivilDay> ParseDate(const std::string& text,
                                         DateOrder order = DateOrder::kUnknown);

struct DateRange {
  absl::CivilDay first;
  absl::CivilDay last;
};

// One date, or two with "..", "to" or a dash between them.
absl::StatusOr<DateRange> ParseDateRange(const std::string& text,
                                         DateOrder order = DateOrder::kUnknown);
// "2027-02-15..2027-02-19", or the one date.
std::string DateRangeText(const DateRange& range);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_DATES_H_
