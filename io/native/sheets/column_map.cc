#include "io/native/sheets/column_map.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/lessons_cell.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

std::vector<FileColumn> Sampled(const Header& header) {
  constexpr size_t kMostCells = 50;
  std::vector<FileColumn> columns;
  for (const std::string& name : header.row.cells) columns.push_back({.header = name, .cells = {}});
  CsvReader rows = header.rest;
  for (CsvRow row; rows.Next(row);) {
    for (size_t i = 0; i < std::min(row.cells.size(), columns.size()); ++i) {
      std::string& cell = row.cells[i];
      if (cell.empty() || IsWordForNothing(cell) || columns[i].cells.size() == kMostCells) continue;
      columns[i].cells.push_back(std::move(cell));
    }
  }
  return columns;
}

bool Suits(const std::string& cell, CellKind kind) {
  switch (kind) {
    case CellKind::kCount:
      return ParseWholeNumber(cell).ok() || (cell.size() < 100 && ParseLessons(cell).ok());
    case CellKind::kClock:
      return ParseTime(cell).ok();
    case CellKind::kYesOrNo:
      return ParseYesOrNo(cell).ok();
    case CellKind::kStrength:
      return IsOneOf(absl::AsciiStrToLower(cell), {"hard", "soft", "firm"});
    case CellKind::kPeriods:
      return !ParseWholeNumber(cell).ok() && !ParseYesOrNo(cell).ok();
    default:
      return true;
  }
}

// Where none are listed, any text but a yes or no may be a name.
bool NamesAny(const std::vector<std::string>& cells, const std::set<std::string>& names) {
  const auto is_name = [&](const std::string& text) { return names.contains(text); };
  return cells.empty() || std::ranges::any_of(cells, [&](const std::string& cell) {
           if (names.empty()) return !ParseYesOrNo(cell).ok();
           return is_name(cell) ||
                  std::ranges::any_of(
                      CellList(absl::StrReplaceAll(
                          cell,
                          {{"&", ","}, {"+", ","}, {"/", ","}, {" and ", ","}, {" or ", ","}})),
                      is_name);
         });
}

// A typo does not unmake a column. But one "2" under "Days off" would pass for the second slot.
bool Fits(const std::vector<std::string>& cells, CellKind kind, const KnownThings& known) {
  if (kind == CellKind::kTeachers) return NamesAny(cells, known.teachers);
  if (kind == CellKind::kGroups) return NamesAny(cells, known.groups);
  if (kind == CellKind::kRooms) return NamesAny(cells, known.rooms);
  const size_t suited =
      std::ranges::count_if(cells, [&](const std::string& cell) { return Suits(cell, kind); });
  return kind == CellKind::kPeriods ? suited == cells.size() : 2 * suited >= cells.size();
}

}  // namespace

ColumnMap::ColumnMap(const Header& header, const Layout& layout, const KnownThings& known)
    : layout_(layout), columns_(Sampled(header)), places_(layout.columns.size(), -1) {
  const int count = static_cast<int>(columns_.size());
  std::vector<std::pair<int, int>> repeats;
  for (int place = 0; place < count; ++place) {
    const int meaning = layout.Recognise(columns_[place].header);
    if (meaning >= 0 && places_[meaning] >= 0) {
      repeats.emplace_back(place, meaning);
    } else if (meaning >= 0) {
      Assign(place, meaning, /*is_loose=*/false);
    }
  }
  // Beside "Name", "Teacher" is the code.
  for (const auto& [place, meaning] : repeats) {
    const int first = places_[meaning];
    const bool are_alike = KeyWords(columns_[first].header) == KeyWords(columns_[place].header);
    if (const int other = are_alike ? -1 : LooseMeaning(first, known); other >= 0) {
      Assign(first, other, /*is_loose=*/true);
      Assign(place, meaning, /*is_loose=*/false);
    } else if (const int own = are_alike ? -1 : LooseMeaning(place, known); own >= 0) {
      Assign(place, own, /*is_loose=*/true);
    } else {
      columns_[place].repeats = first;
    }
  }
  // "Students" may hold groups, and "Lesson" subjects.
  for (int place = 0; place < count; ++place) {
    const FileColumn& column = columns_[place];
    if (column.meaning < 0 || layout.columns[column.meaning].kind != CellKind::kCount ||
        Fits(column.cells, CellKind::kCount, known)) {
      continue;
    }
    if (const int other = LooseMeaning(place, known); other >= 0) {
      places_[column.meaning] = -1;
      Assign(place, other, /*is_loose=*/true);
    }
  }
  for (int place = 0; place < count; ++place) {
    if (columns_[place].meaning >= 0 || columns_[place].repeats >= 0) continue;
    if (const int meaning = LooseMeaning(place, known); meaning >= 0) {
      Assign(place, meaning, /*is_loose=*/true);
    }
  }
}

void ColumnMap::Assign(int place, int meaning, bool is_loose) {
  places_[meaning] = place;
  columns_[place].meaning = meaning;
  columns_[place].is_loose = is_loose;
}

// The first that is free and that the cells fit, or -1.
int ColumnMap::LooseMeaning(int place, const KnownThings& known) const {
  if (place >= kMostLooseColumns) return -1;
  const FileColumn& column = columns_[place];
  std::vector<int> meanings = layout_.RecogniseLoosely(column.header);
  if (meanings.empty() && known.periods_are_hours) {
    Words words = KeyWords(column.header);
    std::ranges::replace(words, "hour", "periods");
    meanings = layout_.RecogniseLoosely(absl::StrJoin(words, " "));
  }
  for (const int meaning : meanings) {
    if (places_[meaning] < 0 && Fits(column.cells, layout_.columns[meaning].kind, known)) {
      return meaning;
    }
  }
  return -1;
}

std::string ColumnMap::Missing() const {
  for (const std::vector<std::string>& one_of : layout_.required) {
    if (std::ranges::none_of(one_of, [&](const std::string& header) { return Has(header); })) {
      return one_of[0];
    }
  }
  return "";
}

}  // namespace slotmend
