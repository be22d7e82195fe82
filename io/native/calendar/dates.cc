#include "io/native/calendar/dates.h"

#include <cmath>
#include <optional>
#include <span>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "model/names.h"

namespace slotmend {
namespace {

constexpr int kMinutesInDay = 24 * 60;
constexpr const char* kMonths[] = {"january",   "february", "march",    "april",
                                   "may",       "june",     "july",     "august",
                                   "september", "october",  "november", "december"};
constexpr const char* kWeekdays[] = {"monday", "tuesday",  "wednesday", "thursday",
                                     "friday", "saturday", "sunday"};

// -1 unless `text` is a few digits.
int Number(absl::string_view text) {
  int value = 0;
  const bool digits = text.size() <= 8 && text.find_first_not_of("0123456789") == text.npos;
  return digits && absl::SimpleAtoi(text, &value) ? value : -1;
}

// From 1; 0 if `word` begins none of `names`.
int Position(absl::string_view word, std::span<const char* const> names) {
  for (size_t i = 0; i < names.size() && word.size() >= 3; ++i) {
    if (absl::StartsWith(names[i], word)) return static_cast<int>(i) + 1;
  }
  return 0;
}

// In lower case, with no-break spaces made plain.
std::string Plain(const std::string& text) {
  return absl::AsciiStrToLower(
      absl::StripAsciiWhitespace(absl::StrReplaceAll(text, {{"\u00a0", " "}, {"\u202f", " "}})));
}

// A spreadsheet keeps a time as a fraction of a day.
std::optional<int> FractionOfDay(const std::string& text) {
  double fraction = 0;
  if (text.size() < 5 || !absl::StartsWith(text, "0.") || !absl::SimpleAtod(text, &fraction) ||
      fraction >= 1) {
    return std::nullopt;
  }
  return static_cast<int>(std::lround(fraction * kMinutesInDay));
}

// The parts of a date in the order written, without weekday, ordinal endings or time of day.
std::vector<std::string> DateParts(const std::string& text) {
  std::string plain = Plain(text);
  if (const size_t colon = plain.find(':'); colon != plain.npos) {
    plain.resize(std::min(colon, plain.find_last_of(" t", colon)));
  }
  std::vector<std::string> parts;
  for (absl::string_view part :
       absl::StrSplit(plain, absl::ByAnyChar(" ,./-"), absl::SkipEmpty())) {
    if (Position(part, kWeekdays) != 0 || part == "of") continue;
    for (const char* ending : {"st", "nd", "rd", "th"}) {
      if (!part.empty() && absl::ascii_isdigit(part[0])) absl::ConsumeSuffix(&part, ending);
    }
    parts.emplace_back(part);
  }
  return parts;
}

std::optional<absl::CivilDay> Date(int year, int month, int day) {
  if (year >= 0 && year < 100) year += 2000;
  const absl::CivilDay date(year, month, day);
  if (year < 1900 || year > 2999 || date.month() != month || date.day() != day) return std::nullopt;
  return date;
}

std::optional<absl::CivilDay> DateFromOneNumber(const std::string& digits) {
  const int number = Number(digits);
  if (number < 0) return std::nullopt;
  if (digits.size() == 5) return absl::CivilDay(1899, 12, 30) + number;  // Spreadsheets' day 0.
  if (digits.size() == 8) return Date(number / 10000, number / 100 % 100, number % 100);
  return std::nullopt;
}

// The two ends of a range, or the one date twice.
std::pair<std::string, std::string> RangeEnds(const std::string& text) {
  const std::string lower = absl::AsciiStrToLower(text);
  for (const absl::string_view between : {"..", " to ", " - ", "\u2013", "\u2014"}) {
    const size_t at = lower.find(std::string(between));
    if (at != lower.npos) return {text.substr(0, at), text.substr(at + between.size())};
  }
  return {text, text};
}

}  // namespace

absl::StatusOr<int> ParseTime(const std::string& text) {
  std::string plain =
      absl::StrReplaceAll(Plain(text), {{"a.m.", "am"}, {"p.m.", "pm"}, {",", "."}});
  if (const std::optional<int> minutes = FractionOfDay(plain)) return *minutes;
  // Some spreadsheets put their day 0 before a time.
  if (absl::StartsWith(plain, "1899-12-3") || absl::StartsWith(plain, "1900-01-0")) {
    plain.erase(0, 11);
  }
  std::erase(plain, ' ');
  absl::string_view rest = plain;
  const bool morning = absl::ConsumeSuffix(&rest, "am");
  const bool afternoon = !morning && absl::ConsumeSuffix(&rest, "pm");
  if (!absl::ConsumeSuffix(&rest, "uhr")) absl::ConsumeSuffix(&rest, "h");

  std::vector<absl::string_view> parts = absl::StrSplit(rest, absl::ByAnyChar(":.h"));
  if (parts.size() == 1 && rest.size() > 2) {
    parts = {rest.substr(0, rest.size() - 2), rest.substr(rest.size() - 2)};
  }
  int hour = Number(parts[0]);
  // "8.5" may be half past eight, or ten to nine that has lost its zero.
  const int minute = parts.size() == 1 ? 0 : parts[1].size() == 2 ? Number(parts[1]) : -1;
  bool valid = hour >= 0 && minute >= 0 && minute < 60;
  for (size_t i = 2; i < parts.size(); ++i) valid &= Number(parts[i]) == 0;
  if (morning || afternoon) {
    valid &= hour >= 1 && hour <= 12;
    hour = hour % 12 + (afternoon ? 12 : 0);
  }
  if (valid && hour <= 24 && hour * 60 + minute <= kMinutesInDay) return hour * 60 + minute;
  return absl::InvalidArgumentError(
      absl::StrCat(Quoted(text), " is not a clear time of day; write it as 08:30 or 14:05"));
}

std::string TimeText(int minutes) {
  return absl::StrFormat("%02d:%02d", minutes / 60, minutes % 60);
}

DateOrder EvidentOrder(const std::vector<std::string>& texts) {
  bool day_first = false;
  bool month_first = false;
  for (const std::string& text : texts) {
    const auto [first, last] = RangeEnds(text);
    for (const std::string& date : {first, last}) {
      const bool as_day_first = ParseDate(date, DateOrder::kDayFirst).ok();
      const bool as_month_first = ParseDate(date, DateOrder::kMonthFirst).ok();
      day_first |= as_day_first && !as_month_first;
      month_first |= as_month_first && !as_day_first;
    }
  }
  if (day_first == month_first) return DateOrder::kUnknown;
  return day_first ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
}

absl::StatusOr<absl::CivilDay> ParseDate(const std::string& text, DateOrder order) {
  const std::vector<std::string> parts = DateParts(text);
  std::optional<absl::CivilDay> date;
  if (parts.size() == 1) date = DateFromOneNumber(parts[0]);
  if (parts.size() == 3) {
    const int a = Number(parts[0]);
    const int b = Number(parts[1]);
    const int c = Number(parts[2]);
    const int named_month = Position(parts[1], kMonths);
    if (parts[0].size() == 4 && a >= 0) {
      date = Date(a, named_month != 0 ? named_month : b, c);
    } else if (named_month != 0) {
      date = Date(c, named_month, a);
    } else if (const int month = Position(parts[0], kMonths)) {
      date = Date(c, month, b);
    } else {
      // Nobody who writes dots puts the month first.
      if (absl::StrContains(text, parts[0] + ".")) order = DateOrder::kDayFirst;
      const auto day_first = order == DateOrder::kMonthFirst ? std::nullopt : Date(c, b, a);
      const auto month_first = order == DateOrder::kDayFirst ? std::nullopt : Date(c, a, b);
      if (day_first && month_first && a != b) {
        return absl::InvalidArgumentError(absl::StrCat(
            "the date ", Quoted(text), " is ambiguous; write it as ",
            absl::FormatCivilTime(*day_first), " or ", absl::FormatCivilTime(*month_first)));
      }
      date = day_first ? day_first : month_first;
    }
  }
  if (date) return *date;
  return absl::InvalidArgumentError(
      absl::StrCat(Quoted(text), " is not a date; write it as year-month-day, like 2027-01-31"));
}

absl::StatusOr<DateRange> ParseDateRange(const std::string& text, DateOrder order) {
  const auto [first_text, last_text] = RangeEnds(text);
  const absl::StatusOr<absl::CivilDay> first = ParseDate(first_text, order);
  if (!first.ok()) return first.status();
  const absl::StatusOr<absl::CivilDay> last = ParseDate(last_text, order);
  if (!last.ok()) return last.status();
  if (*last < *first) {
    return absl::InvalidArgumentError(absl::StrCat(Quoted(text), " ends before it begins"));
  }
  return DateRange{*first, *last};
}

std::string DateRangeText(const DateRange& range) {
  const std::string first = absl::FormatCivilTime(range.first);
  return range.first == range.last ? first : first + ".." + absl::FormatCivilTime(range.last);
}

}  // namespace slotmend
