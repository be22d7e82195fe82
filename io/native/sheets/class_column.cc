#include "io/native/sheets/class_column.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/joined_names.h"
#include "io/native/sheets/years.h"

namespace slotmend {

void ReadClassColumnAsGroups(const std::vector<NamedClass>& rows, bool has_groups_column,
                             SheetFolder& folder) {
  const auto class_of = [&](const NamedClass& row) -> proto::Class& {
    return *folder.problem.mutable_courses(row.course)->mutable_classes(row.index);
  };
  const GroupFinder finder(folder.known.groups);
  const auto is_listed = [&](const NamedClass& row) { return finder.Knows(class_of(row).name()); };
  // Within a list only forms count, since "Art, craft" and "Art, design" are two names.
  const auto names_of = [&](const NamedClass& row) {
    std::vector<std::string> names = CellList(class_of(row).name());
    std::erase_if(names, [](const std::string& name) { return WordsFromYear(name).size() != 2; });
    names.push_back(class_of(row).name());
    return names;
  };
  std::map<std::string, std::set<int>> courses_by_name;
  for (const NamedClass& row : rows) {
    for (const std::string& name : names_of(row)) courses_by_name[name].insert(row.course);
  }
  const auto is_repeated = [&](const NamedClass& row) {
    return std::ranges::any_of(
        names_of(row), [&](const std::string& name) { return courses_by_name[name].size() > 1; });
  };
  const bool repeats = std::ranges::any_of(rows, is_repeated);
  const bool has_sheet = folder.Has(Sheet::kGroups);
  if (std::ranges::none_of(rows, [&](const NamedClass& row) {
        return row.has_course &&
               (has_groups_column ? is_repeated(row) && (is_listed(row) || !has_sheet)
                                  : is_repeated(row) || is_listed(row));
      })) {
    return;
  }
  // Names that do not repeat could be those of classes, so the sheet is legal.
  Mistakes& doubts = repeats ? folder.reading.mistakes : folder.slips;
  for (const NamedClass& row : rows) {
    proto::Class& entry = class_of(row);
    const std::string path = ClassPath(row.course, row.index);
    const bool is_group = is_listed(row) || is_repeated(row);
    if (!row.has_course) {
      if (!is_group) continue;
      doubts.Add(path, "this row has a group but no course; fill in the course in every row");
    } else if (is_group || !has_sheet) {
      for (std::string& group : CellList(TextCell(entry.name())))
        entry.add_groups(std::move(group));
      entry.clear_name();
    } else {
      doubts.Add(path, absl::StrCat("class ", Quoted(entry.name()), " is not in ",
                                    folder.FileName(Sheet::kGroups),
                                    ", as the others are, so nobody attends it; add a column "
                                    "\"groups\", and name there the forms or the year that do"));
    }
  }
}

}  // namespace slotmend
