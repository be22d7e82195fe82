#include "io/native/sheets/people_sheets.h"

#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/slips.h"
#include "io/native/sheets/years.h"
#include "model/periods.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

using Texts = google::protobuf::RepeatedPtrField<std::string>;

// Adds to `unavailable` all that the column "available" leaves out.
void ReadAvailable(SheetReader& row, const std::string& path, SheetFolder& folder,
                   Texts& unavailable) {
  const std::string& cell = row.Cell("available");
  if (row.SaysNone("available")) {
    folder.slips.Add(path,
                     "this is read as always available; leave the cell empty if so, and "
                     "else list the periods");
  }
  if (cell.empty() || !folder.week ||
      IsOneOf(absl::AsciiStrToLower(cell), {"all", "any", "full time", "full-time", "ft"})) {
    return;
  }
  const Problem& week = *folder.week;
  const std::vector<std::string> items = CellList(cell);
  FindSlotWithoutDay(folder, items, path);
  PeriodSet away(week.periods.size(), /*full=*/true);
  for (const std::string& item : items) {
    const absl::StatusOr<PeriodSet> periods = ParsePeriods(week, item);
    if (!periods.ok()) return row.Fail(std::string(periods.status().message()));
    away.Subtract(*periods);
  }
  for (const DayId id : week.days.ids()) {
    const Day& day = week.days[id];
    if (SlotsOn(week, away, id) == SlotRun(0, day.periods.size())) {
      *unavailable.Add() = day.name;
      continue;
    }
    for (const PeriodId period : day.periods) {
      if (away.contains(period)) *unavailable.Add() = week.PeriodName(period);
    }
  }
}

// Gives each thing a name, and notes names and codes. Initials are often shared, and a code that
// could mean two things means neither.
template <typename Things>
void SettleCodes(const std::string& field, Things& things, std::set<std::string>& known,
                 Mistakes& slips) {
  std::map<std::string, int> uses;
  for (auto& thing : things) {
    if (thing.name().empty()) std::swap(*thing.mutable_name(), *thing.mutable_code());
    ++uses[thing.name()];
    if (!thing.code().empty() && thing.code() != thing.name()) ++uses[thing.code()];
  }
  for (int i = 0; i < things.size(); ++i) {
    auto& thing = things[i];
    if (!thing.code().empty() && thing.code() != thing.name() && uses[thing.code()] > 1) {
      slips.Add(Indexed(field, i), absl::StrCat("ignoring code ", Quoted(thing.code()),
                                                ", which another row has too; give each its own"));
      thing.clear_code();
    }
    known.insert(thing.name());
    if (!thing.code().empty()) known.insert(thing.code());
  }
}

// Each group is part of its year, which is a group too.
void AddYears(const std::vector<std::string>& years, SheetFolder& folder) {
  proto::Problem& problem = folder.problem;
  std::map<std::string, std::string> by_number;
  for (const proto::Group& group : problem.groups()) {
    by_number.emplace(YearNamed(group.name()), group.name());
  }
  for (int i = 0; i < std::ssize(years); ++i) {
    if (years[i].empty()) continue;
    std::string name = years[i];
    if (const std::string number = YearNamed(name); !number.empty()) {
      name = by_number.emplace(number, name == number ? absl::StrCat("Year ", number) : name)
                 .first->second;
    }
    if (folder.known.groups.insert(name).second) {
      folder.reading.sources.Alias(Indexed("groups", problem.groups_size()), Indexed("groups", i));
      problem.add_groups()->set_name(name);
    }
    proto::Group& group = *problem.mutable_groups(i);
    if (name != group.name() && std::ranges::count(group.part_of(), name) == 0) {
      group.add_part_of(name);
    }
  }
}

void NameByParts(SheetReader& row, proto::Teacher& teacher) {
  const std::string first = CellText(row.Cell("first name"));
  const std::string surname = CellText(row.Cell("surname"));
  if (!teacher.name().empty() || surname.empty()) return;
  teacher.set_name(first.empty() ? surname : absl::StrCat(first, " ", surname));
  if (!first.empty() && row.ColumnOf("code") == nullptr) teacher.set_code(surname);
}

}  // namespace

std::vector<Qualification> ReadRoomsAndPeople(SheetFolder& folder) {
  proto::Problem& problem = folder.problem;
  folder.ForEachRow(Sheet::kRooms, [&](SheetReader& row) {
    const std::string path = Indexed("rooms", problem.rooms_size());
    proto::Room& room = AddFromRow(row, "rooms", *problem.mutable_rooms());
    ReadAvailable(row, path, folder, *room.mutable_closed());
  });
  SettleCodes("rooms", *problem.mutable_rooms(), folder.known.rooms, folder.slips);

  std::vector<Qualification> qualifications;
  folder.ForEachRow(Sheet::kTeachers, [&](SheetReader& row) {
    const int index = problem.teachers_size();
    proto::Teacher& teacher = AddFromRow(row, "teachers", *problem.mutable_teachers());
    NameByParts(row, teacher);
    ReadAvailable(row, Indexed("teachers", index), folder, *teacher.mutable_unavailable());
    for (const std::string& course : CellList(row.Cell("subjects"))) {
      qualifications.push_back({index, course});
    }
  });
  SettleCodes("teachers", *problem.mutable_teachers(), folder.known.teachers, folder.slips);

  std::vector<std::string> years;
  folder.ForEachRow(Sheet::kGroups, [&](SheetReader& row) {
    const std::string path = Indexed("groups", problem.groups_size());
    proto::Group& group = AddFromRow(row, "groups", *problem.mutable_groups());
    ReadAvailable(row, path, folder, *group.mutable_unavailable());
    years.push_back(CellText(WithoutZeroDecimals(row.Cell("year"))));
  });
  SettleCodes("groups", *problem.mutable_groups(), folder.known.groups, folder.slips);
  AddYears(years, folder);
  return qualifications;
}

}  // namespace slotmend
