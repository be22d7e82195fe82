#include "io/native/sheets/lesson_columns.h"

#include <numeric>

#include "absl/strings/str_cat.h"

namespace slotmend {
namespace {

int64_t PeriodsOf(const LessonCounts& counts) {
  return std::accumulate(counts.longer.begin(), counts.longer.end(), int64_t{counts.singles});
}

absl::StatusOr<LessonCounts> ByLength(int64_t singles, int doubles, int triples) {
  return ParseLessons(
      absl::StrCat(singles, " singles + ", doubles, " doubles + ", triples, " triples"));
}

absl::StatusOr<LessonCounts> FromPeriods(const std::string& cell, int doubles, int triples) {
  absl::StatusOr<LessonCounts> given = ParseLessons(cell);
  if (!given.ok() || (doubles == 0 && triples == 0)) return given;
  const int64_t singles = PeriodsOf(*given) - int64_t{2} * doubles - int64_t{3} * triples;
  if (singles < 0) {
    return absl::InvalidArgumentError(
        "the doubles and triples take more than all the periods; count each of their periods under "
        "\"periods\" too, or write \"3 + 1 double\" under \"lessons\"");
  }
  absl::StatusOr<LessonCounts> counts = ByLength(singles, doubles, triples);
  if (given->longer.empty() || !counts.ok() || *counts == *given) return counts;
  return absl::InvalidArgumentError("the periods and the doubles disagree; keep one of them");
}

absl::StatusOr<LessonCounts> CountsOfRow(SheetReader& row) {
  const std::string& lessons = row.Cell("lessons");
  const std::string& periods = row.Cell("periods");
  const int singles = row.Number("singles");
  const int doubles = row.Number("doubles");
  const int triples = row.Number("triples");
  if (!lessons.empty()) {
    absl::StatusOr<LessonCounts> counts = ParseLessons(lessons);
    if (!counts.ok() || (singles == 0 && doubles == 0 && triples == 0)) return counts;
    if (!periods.empty()) return FromPeriods(periods, doubles, triples);
    return absl::InvalidArgumentError(
        "it is unclear whether they include the singles and doubles; write them in one cell, as "
        "\"3 + 1 double\", or name the column \"periods\" if it counts every period");
  }
  if (!periods.empty() && row.Cell("singles").empty())
    return FromPeriods(periods, doubles, triples);
  const bool lacks_total = row.ColumnOf("periods") != nullptr &&
                           row.ColumnOf("singles") == nullptr && row.ColumnOf("lessons") == nullptr;
  if (lacks_total && (doubles != 0 || triples != 0)) {
    return absl::InvalidArgumentError("a class needs its number of periods, doubles included");
  }
  if (!row.Cell("singles").empty() || !row.Cell("doubles").empty() || triples != 0) {
    return ByLength(singles, doubles, triples);
  }
  if (!row.Cell("minutes").empty()) {
    return LessonCounts{.singles = 1, .longer = {}};
  }
  return absl::InvalidArgumentError("a class needs its number of lessons");
}

}  // namespace

absl::StatusOr<LessonCounts> ReadLessonColumns(SheetReader& row) {
  absl::StatusOr<LessonCounts> counts = CountsOfRow(row);
  if (!counts.ok() || row.Cell("periods").empty()) return counts;
  const absl::StatusOr<LessonCounts> total = ParseLessons(row.Cell("periods"));
  if (!total.ok() || PeriodsOf(*total) != PeriodsOf(*counts)) {
    row.Ignore("periods", absl::StrCat("the lessons of this row have ", PeriodsOf(*counts),
                                       " periods; write longer ones as \"3 + 1 double\""));
  }
  return counts;
}

}  // namespace slotmend
