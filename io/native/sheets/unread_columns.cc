#include "io/native/sheets/unread_columns.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/lessons_cell.h"
#include "model/names.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

bool IsForNotes(const std::string& header) {
  return absl::StartsWithIgnoreCase(header, "note") ||
         absl::StartsWithIgnoreCase(header, "comment");
}

bool IsBesideThePoint(const std::string& word) {
  return IsOneOf(word, {"email",     "mail",    "phone",  "telephone", "mobile",      "tel",
                        "extension", "address", "colour", "color",     "description", "remark",
                        "title",     "floor",   "gender", "salary",    "payroll",     "birth",
                        "dob",       "photo",   "url",    "id"});
}

bool IsOfTimetables(const std::string& word) {
  return IsOneOf(word, {"lesson",       "period",         "hour",    "time",  "day",   "week",
                        "slot",         "session",        "teacher", "staff", "tutor", "student",
                        "pupil",        "group",          "form",    "class", "room",  "available",
                        "availability", "unavailability", "max",     "min"});
}

Looks LooksOf(const std::string& cell, const KnownThings& known) {
  constexpr size_t kLongestCell = 200;
  if (cell.size() > kLongestCell) return Looks::kOther;
  const std::vector<std::string> items = CellList(cell);
  const std::string first = items.empty() ? "" : items[0];
  if (cell.find_first_not_of("0123456789.,") == cell.npos || ParseLessons(cell).ok()) {
    return Looks::kNumbers;
  }
  if (known.teachers.contains(first) || known.teachers.contains(cell)) return Looks::kTeachers;
  if (known.groups.contains(first)) return Looks::kGroups;
  if (known.rooms.contains(first)) return Looks::kRooms;
  const Words words = SplitWords(cell);
  if (words.size() > 1 && IsOneOf(words[0], {"mr", "mrs", "ms", "miss", "dr", "mx"})) {
    return Looks::kTeachers;
  }
  const bool names_a_time = std::ranges::any_of(words, [](const std::string& word) {
    return word.size() > 2 && (WeekdayOf(word) >= 0 || absl::StrContains(word, ':') ||
                               word.starts_with("morning") || word.starts_with("afternoon"));
  });
  return names_a_time ? Looks::kTimes : Looks::kOther;
}

// What at least half of them are.
Looks LooksOf(const std::vector<std::string>& cells, const KnownThings& known) {
  std::vector<Looks> all(cells.size());
  std::ranges::transform(cells, all.begin(),
                         [&](const std::string& cell) { return LooksOf(cell, known); });
  for (const Looks looks : all) {
    if (looks != Looks::kOther && 2 * std::ranges::count(all, looks) >= std::ssize(all)) {
      return looks;
    }
  }
  return Looks::kOther;
}

// Names and times say more than a header does, and numbers less.
const Hint* HintFor(const Words& header, Looks looks, const Layout& layout) {
  const Hint* by_looks = nullptr;
  const Hint* by_word = nullptr;
  for (const Hint& hint : layout.hints) {
    if (by_looks == nullptr && looks != Looks::kOther && hint.looks == looks) by_looks = &hint;
    if (by_word == nullptr && std::ranges::find_first_of(header, hint.words) != header.end()) {
      by_word = &hint;
    }
  }
  return by_word == nullptr || (by_looks != nullptr && looks != Looks::kNumbers) ? by_looks
                                                                                 : by_word;
}

}  // namespace

UnreadColumn JudgeUnread(const FileColumn& column, const ColumnMap& map, const Layout& layout,
                         const KnownThings& known) {
  if (IsForNotes(column.header)) return {};
  const std::string unknown = "ignoring unknown column " + Quoted(column.header);
  const Words header = KeyWords(column.header);
  if (std::ranges::any_of(header, IsBesideThePoint)) return {.warning = unknown};
  const bool is_filled = !column.cells.empty();
  if (is_filled && known.HasName(column.header)) {
    return {unknown + "; a sheet has a row for each group, teacher or room, and no column", true};
  }
  std::vector<std::string> free;
  for (int i = 0; i < std::ssize(layout.columns); ++i) {
    const Column& own = layout.columns[i];
    if (map.PlaceOf(i) < 0 && !absl::EqualsIgnoreCase(own.header, column.header)) {
      free.push_back(own.header);
    }
  }
  const Looks looks = LooksOf(column.cells, known);
  const Hint* hint = HintFor(header, looks, layout);
  // A header that is a word of its own is no typo.
  const bool is_word =
      hint != nullptr && header.size() == 1 && std::ranges::count(hint->words, header[0]) != 0;
  if (const std::string nearest = NearestName(column.header, free); !nearest.empty() && !is_word) {
    return {absl::StrCat(unknown, "; did you mean ", Quoted(nearest), "?"), is_filled};
  }
  if (!is_filled) return {.warning = unknown};
  if (hint != nullptr) return {absl::StrCat(unknown, "; ", hint->advice), true};
  if (looks <= Looks::kNumbers && std::ranges::none_of(header, IsOfTimetables)) {
    return {.warning = unknown};
  }
  return {absl::StrCat(unknown, "; name it one of ", JoinList(layout.UsualHeaders()),
                       ", or begin its name with \"note\""),
          true};
}

}  // namespace slotmend
