#include "io/native/sheets/sheet_files.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/column_map.h"
#include "io/text/read_file.h"
#include "model/names.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

// In lower case and without its ending. Empty for a file that is no table.
std::string TableName(const fs::path& path) {
  const std::string ending = absl::AsciiStrToLower(path.extension().string());
  const std::string name = absl::AsciiStrToLower(path.stem().string());
  return (ending == ".csv" || ending == ".tsv") && !name.starts_with('.') ? name : "";
}

std::optional<Sheet> SheetCalled(const std::string& name) {
  for (const Sheet sheet : AllSheets()) {
    if (std::ranges::count(LayoutOf(sheet).names, name) != 0) return sheet;
  }
  return std::nullopt;
}

// What a file could be, by its header alone.
struct Shape {
  std::set<Sheet> fits;
  bool is_timetable = false;
  bool is_readable = true;
};

Shape ShapeOf(const std::string& path) {
  constexpr size_t kBytesLookedAt = 1 << 16;
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) return {};
  const absl::StatusOr<std::string> whole = ReadText(path);
  // It may be any sheet, and reading it as the one that it is named for tells what is wrong.
  if (!whole.ok()) return {.fits = {AllSheets().begin(), AllSheets().end()}, .is_readable = false};
  const std::string text = whole->substr(0, kBytesLookedAt);
  Shape shape;
  for (const Sheet sheet : AllSheets()) {
    const std::optional<Header> header = FindHeader(text, LayoutOf(sheet));
    if (!header || sheet == Sheet::kAbout) continue;
    const ColumnMap map(*header, LayoutOf(sheet), {.periods_are_hours = true});
    bool fits = map.Missing().empty();
    if (sheet == Sheet::kClasses) {
      std::set<Words> headers;
      for (const std::string& cell : header->row.cells) headers.insert(KeyWords(cell));
      shape.is_timetable = fits && headers.contains({"day"}) &&
                           (headers.contains({"slot"}) || headers.contains({"period"}));
      fits &= map.Has("lessons") || map.Has("periods") || map.Has("singles") ||
              map.Has("doubles") || map.Has("minutes") || (map.Has("course") && map.Has("class")) ||
              (map.Has("course") && map.Has("groups"));
    }
    if (fits) shape.fits.insert(sheet);
  }
  if (shape.is_timetable) shape.fits.clear();
  return shape;
}

bool IsPutAside(const Words& name) {
  return std::ranges::any_of(name, [](const std::string& word) {
    return IsOneOf(word, {"old", "backup", "bak", "copy", "unused", "previou", "disabled", "off"});
  });
}

// "staff" for "01 Staff list (2)".
Words CoreOf(const std::string& name) {
  Words words = KeyWords(name);
  if (name.ends_with(')') && !words.empty() && IsNumber(words.back())) words.pop_back();
  if (!words.empty() && IsNumber(words[0])) words.erase(words.begin());
  std::erase_if(words, [](const std::string& word) {
    return IsOneOf(word, {"list", "sheet", "table", "data", "our", "all", "csv"});
  });
  return words;
}

constexpr int kWholeName = 1 << 20;

// 0 if the name has nothing of the sheet. A workbook's name stands before that of its tab, so that
// later words count for more, and then more words.
int Likeness(const Words& name, Sheet sheet) {
  int best = 0;
  for (const std::string& loose : LayoutOf(sheet).loose_names) {
    const Words words = KeyWords(loose);
    if (words == name) return kWholeName;
    const auto found = std::find_end(name.begin(), name.end(), words.begin(), words.end());
    if (found == name.end()) continue;
    const ptrdiff_t end = found - name.begin() + std::ssize(words);
    best = std::max(best, static_cast<int>(8 * end + std::ssize(words)));
  }
  return best;
}

class SheetFinder {
 public:
  explicit SheetFinder(const std::set<fs::path>& entries) {
    for (const fs::path& path : entries) {
      const std::string name = TableName(path);
      if (const std::optional<Sheet> sheet = SheetCalled(name)) {
        files_.paths[*sheet].push_back(path);
      } else if (!name.empty()) {
        others_.push_back({path, CoreOf(path.stem()), ShapeOf(path)});
      }
    }
  }

  SheetFiles Find() && {
    // Beside classes.csv, "rules 2026.csv" is named so as not to be read.
    const int least = Has(Sheet::kClasses) ? kWholeName : 1;
    FindClasses(least);
    if (Has(Sheet::kClasses)) {
      for (const Sheet sheet : AllSheets()) Adopt(sheet, least);
    }
    for (const Other& other : others_) WarnOf(other);
    return std::move(files_);
  }

 private:
  struct Other {
    fs::path path;
    Words name;
    Shape shape;
  };

  bool Has(Sheet sheet) const { return files_.paths.contains(sheet); }

  // Among those that its header fits. A table of lessons has a column of teachers too.
  static std::optional<Sheet> LikeliestSheet(const Other& other) {
    std::optional<Sheet> likeliest;
    int most = 1;
    for (const Sheet sheet : AllSheets()) {
      const int likeness = Likeness(other.name, sheet);
      if (likeness < most) continue;
      if (likeness > most) likeliest.reset();
      if (other.shape.fits.contains(sheet)) likeliest = sheet;
      most = likeness;
    }
    return likeliest;
  }

  // Takes the one file that is most like the sheet, unless the folder has it already.
  bool Adopt(Sheet sheet, int least) {
    if (Has(sheet)) return false;
    for (const int likeness : {kWholeName, least}) {
      const auto is_it = [&](const Other& other) {
        return !IsPutAside(other.name) && LikeliestSheet(other) == sheet &&
               Likeness(other.name, sheet) >= likeness;
      };
      if (std::ranges::count_if(others_, is_it) != 1) continue;
      const auto found = std::ranges::find_if(others_, is_it);
      files_.paths[sheet] = {found->path};
      others_.erase(found);
      return true;
    }
    return false;
  }

  // To many schools the classes are the forms, and the lessons stand under "subjects".
  void FindClasses(int least) {
    const auto holds = [&](Sheet named, Sheet sheet) {
      return ShapeOf(files_.paths.at(named)[0]).fits.contains(sheet);
    };
    const auto find_elsewhere = [&] {
      if (Adopt(Sheet::kClasses, least)) return true;
      if (!Has(Sheet::kCourses) || !holds(Sheet::kCourses, Sheet::kClasses)) return false;
      files_.paths[Sheet::kClasses] = std::move(files_.paths.extract(Sheet::kCourses).mapped());
      return true;
    };
    if (!Has(Sheet::kClasses)) {
      find_elsewhere();
    } else if (!Has(Sheet::kGroups) && (Has(Sheet::kCourses) || !others_.empty()) &&
               !holds(Sheet::kClasses, Sheet::kClasses) && holds(Sheet::kClasses, Sheet::kGroups)) {
      std::vector<std::string> forms = std::move(files_.paths.extract(Sheet::kClasses).mapped());
      const Sheet sheet = find_elsewhere() ? Sheet::kGroups : Sheet::kClasses;
      files_.paths[sheet] = std::move(forms);
    }
  }

  void WarnOf(const Other& other) {
    const std::string name = TableName(other.path);
    std::optional<Sheet> sheet = LikeliestSheet(other);
    if (other.shape.is_timetable || (!sheet && absl::StrContains(name, "timetable"))) return;
    std::vector<std::string> names;
    for (const Sheet each : AllSheets()) names.push_back(LayoutOf(each).names[0]);
    const bool is_typo = !NearestName(name, names).empty();
    if (!sheet && other.shape.is_readable) sheet = SheetByColumns(other);
    std::string cause = "unknown sheet " + Quoted(name);
    const auto named = std::ranges::find_if(AllSheets(), [&](Sheet each) {
      return !Has(each) && !other.shape.fits.contains(each) &&
             Likeness(other.name, each) == kWholeName;
    });
    if (named != AllSheets().end() && !LikeliestSheet(other)) {
      absl::StrAppend(&cause, "; to be read it needs a column ",
                      Quoted(LayoutOf(*named).required[0][0]));
    } else if (sheet && Has(*sheet)) {
      absl::StrAppend(&cause, "; what counts must stand in ",
                      fs::path(files_.paths.at(*sheet)[0]).filename().string());
    } else if (is_typo) {
      cause = UnknownName("sheet", name, names);
    } else if (sheet) {
      const std::string& usual = LayoutOf(*sheet).names[0];
      absl::StrAppend(&cause, "; if it lists the ", usual, ", name it ", usual, ".csv");
    }
    files_.warnings.push_back(absl::StrCat(other.path.string(), ": ignoring ", cause));
    const bool is_named_so = std::ranges::any_of(
        AllSheets(), [&](Sheet each) { return Likeness(other.name, each) != 0; });
    if ((sheet || is_typo || is_named_so) && !IsPutAside(other.name)) {
      files_.ignored.push_back("sheet " + other.path.filename().string());
    }
  }

  // One that the folder lacks, if the header allows.
  std::optional<Sheet> SheetByColumns(const Other& other) const {
    using enum Sheet;
    std::optional<Sheet> found;
    for (const Sheet sheet : {kRules, kClasses, kTeachers, kGroups, kRooms, kDays, kSlots}) {
      if (other.shape.fits.contains(sheet) &&
          (!found || (Has(*found) && !Has(sheet) && *found != kClasses && *found != kRules))) {
        found = sheet;
      }
    }
    return found;
  }

  SheetFiles files_;
  std::vector<Other> others_;
};

}  // namespace

bool IsTable(const std::string& path) { return !TableName(path).empty(); }

bool HasNameOfSheet(const std::string& path) { return SheetCalled(TableName(path)).has_value(); }

bool HasNameLikeSheet(const std::string& path) {
  const Words name = CoreOf(fs::path(path).stem());
  return HasNameOfSheet(path) ||
         std::ranges::any_of(AllSheets(), [&](Sheet sheet) { return Likeness(name, sheet) != 0; });
}

absl::StatusOr<SheetFiles> FindSheets(const std::string& folder) {
  std::set<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    entries.insert(at->path());
  }
  if (error) return absl::InvalidArgumentError(folder + ": cannot read it: " + error.message());
  return SheetFinder(entries).Find();
}

}  // namespace slotmend
