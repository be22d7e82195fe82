#include "io/native/sheets/lessons_cell.h"

#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/native/sheets/cells.h"
#include "model/limits.h"
#include "model/names.h"

namespace slotmend {
namespace {

constexpr const char* kLengthNames[] = {"", "single", "double", "triple"};

struct Run {
  int count = 0;
  int length = 1;
  bool is_single = false;
};

// `text` is in lower case and has no blanks.
std::optional<Run> ParseRun(absl::string_view text, bool is_alone) {
  absl::ConsumeSuffix(&text, "s");
  absl::ConsumeSuffix(&text, "lesson");
  Run run;
  absl::StatusOr<int> length = 1;
  if (absl::ConsumeSuffix(&text, "period")) {
    const std::pair<std::string, std::string> sides = absl::StrSplit(text, absl::MaxSplits('x', 1));
    if (sides.first.size() < text.size()) length = ParseWholeNumber(sides.second);
    // Among others, "2 periods" may as well be one double.
    run.is_single = sides.first.size() == text.size();
    if (run.is_single && !is_alone) return std::nullopt;
    text = text.substr(0, sides.first.size());
  } else {
    for (int named = 1; named <= 3; ++named) {
      if (!absl::ConsumeSuffix(&text, kLengthNames[named])) continue;
      length = named;
      if (text.empty()) text = "1";
      absl::ConsumeSuffix(&text, "x");
    }
    run.is_single = *length == 1;
  }
  const absl::StatusOr<int> count = ParseWholeNumber(std::string(text));
  if (!count.ok() || !length.ok() || *count < 0) return std::nullopt;
  run.count = *count;
  run.length = *length;
  return run;
}

// Without its blanks, "2 1" would be twenty-one.
bool HasBlankBetweenDigits(const std::string& cell) {
  char last = ' ';
  for (size_t at = 0; at < cell.size(); ++at) {
    if (cell[at] == ' ') continue;
    if (absl::ascii_isdigit(last) && absl::ascii_isdigit(cell[at]) && cell[at - 1] == ' ')
      return true;
    last = cell[at];
  }
  return false;
}

}  // namespace

absl::StatusOr<LessonCounts> ParseLessons(const std::string& cell) {
  const std::string text = absl::StrReplaceAll(
      absl::AsciiStrToLower(cell), {{" ", ""}, {"and", "+"}, {"\u00d7", "x"}, {"e+00", "e00"}});
  const bool lists_lengths =
      text.find('+', 1) != text.npos && text.find_first_not_of("0123456789+") == text.npos;
  const bool unclear = HasBlankBetweenDigits(cell);
  LessonCounts counts;
  for (const absl::string_view part : absl::StrSplit(text, '+')) {
    std::optional<Run> run = ParseRun(part, part.size() == text.size());
    if (!run || unclear) {
      return absl::InvalidArgumentError(
          absl::StrCat(Quoted(cell), " is not a number of lessons; write \"4\", \"3 + 1 double\", ",
                       "or each lesson's length as in \"2+1+1\""));
    }
    if (lists_lengths) run = Run{.count = 1, .length = run->count, .is_single = run->count == 1};
    if (run->count > kMaxLectures - counts.singles - static_cast<int>(counts.longer.size())) {
      return absl::InvalidArgumentError(
          absl::StrCat(Quoted(cell), " is more than the limit of ", kMaxLectures, " lessons"));
    }
    if (run->is_single) {
      counts.singles += run->count;
    } else {
      counts.longer.insert(counts.longer.end(), run->count, run->length);
    }
  }
  return counts;
}

std::string LessonsCell(const LessonCounts& counts) {
  std::vector<std::string> parts;
  if (counts.singles != 0 || counts.longer.empty()) parts.push_back(absl::StrCat(counts.singles));
  for (auto run = counts.longer.begin(); run != counts.longer.end();) {
    const int length = *run;
    const auto end =
        std::find_if(run, counts.longer.end(), [&](int next) { return next != length; });
    const auto count = end - run;
    parts.push_back(length == 2 || length == 3
                        ? absl::StrCat(count, " ", kLengthNames[length], count == 1 ? "" : "s")
                        : absl::StrCat(count, " x ", length, " periods"));
    run = end;
  }
  return absl::StrJoin(parts, " + ");
}

}  // namespace slotmend
