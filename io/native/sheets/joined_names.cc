#include "io/native/sheets/joined_names.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/years.h"

namespace slotmend {
namespace {

using Names = std::vector<std::string>;
using Texts = google::protobuf::RepeatedPtrField<std::string>;

// What may stand between names.
const Names kAnd = {" and ", "&", "+"};
const Names kOr = {" or "};
const Names kSlash = {"/"};
const Names kAnySign = {" and ", " or ", "&", "+", "/"};

// Empty unless there are several, each of which is a name while the whole is not.
template <typename IsName>
Names Parts(const std::string& text, const Names& signs, const IsName& is_name) {
  std::string marked = text;
  for (const std::string& sign : signs) absl::StrReplaceAll({{sign, "\n"}}, &marked);
  Names parts = absl::StrSplit(marked, '\n');
  for (std::string& part : parts) absl::StripAsciiWhitespace(&part);
  const bool all_are = std::ranges::all_of(
      parts, [&](const std::string& part) { return !part.empty() && is_name(part); });
  return parts.size() > 1 && all_are ? parts : Names();
}

template <typename Split>
bool Replace(Texts& items, const Split& split) {
  Texts all;
  bool changed = false;
  for (std::string& item : items) {
    Names parts = split(item);
    changed |= !parts.empty();
    if (parts.empty()) parts = {std::move(item)};
    for (std::string& part : parts) *all.Add() = std::move(part);
  }
  items.Swap(&all);
  return changed;
}

// Of teachers or rooms. Without their sheet, any part is a name.
class NameSplitter {
 public:
  NameSplitter(const std::set<std::string>& known, bool are_listed)
      : known_(known), are_listed_(are_listed) {}

  Names Split(const std::string& text, const Names& signs) const {
    if (known_.contains(text)) return {};
    return Parts(text, signs,
                 [&](const std::string& part) { return !are_listed_ || known_.contains(part); });
  }

  bool SplitAll(Texts& items, const Names& signs) const {
    return Replace(items, [&](const std::string& item) { return Split(item, signs); });
  }

 private:
  const std::set<std::string>& known_;
  bool are_listed_;
};

void SplitStaff(const NameSplitter& teachers, const std::string& path, proto::Class& entry,
                Mistakes& mistakes) {
  Texts& named = *entry.mutable_teachers();
  for (const std::string& item : named) {
    if (teachers.Split(item, kAnySign).size() <=
        std::max(teachers.Split(item, kAnd).size(), teachers.Split(item, kOr).size())) {
      continue;
    }
    mistakes.Add(path, absl::StrCat(Quoted(item),
                                    " may mean one of these teachers or all; write "
                                    "\"or\" between them, or \"and\""));
    teachers.SplitAll(named, kAnySign);
    return;
  }
  teachers.SplitAll(*entry.mutable_co_teachers(), kAnd);
  teachers.SplitAll(*entry.mutable_co_teachers(), kSlash);
  if (teachers.SplitAll(named, kOr) || !teachers.SplitAll(named, kAnd)) return;
  entry.mutable_co_teachers()->Add(named.begin() + 1, named.end());
  named.DeleteSubrange(1, named.size() - 1);
}

// Without their sheet, "7A" is a group wherever it stands, but "French" only if it stands alone.
std::set<std::string> GroupsImplied(const proto::Problem& problem) {
  const auto is_form = [](const std::string& part) {
    return !YearOfGroup(part).empty() && std::ranges::any_of(part, absl::ascii_isalpha);
  };
  std::set<std::string> groups;
  for (const proto::Course& course : problem.courses()) {
    for (const proto::Class& entry : course.classes()) {
      groups.insert(entry.groups().begin(), entry.groups().end());
    }
  }
  const auto is_group = [&](const std::string& part) {
    return is_form(part) || groups.contains(part);
  };
  std::set<std::string> single;
  for (const std::string& name : groups) {
    Names parts = Parts(name, kAnySign, is_group);
    if (parts.empty()) parts = Parts(name, {" "}, is_form);
    if (parts.empty()) parts = {name};
    single.insert(parts.begin(), parts.end());
  }
  return single;
}

// The same for "7A" and "7 a", and for "Year 7" and "Y7".
std::string KeyOfGroup(const std::string& name) {
  if (YearOfGroup(name).empty()) return name;
  const std::string year = YearNamed(name);
  return year.empty() ? absl::StrReplaceAll(absl::AsciiStrToLower(name), {{" ", ""}}) : year;
}

}  // namespace

GroupFinder::GroupFinder(const std::set<std::string>& groups) : groups_(groups) {
  for (const std::string& name : groups) {
    const auto [found, is_new] = by_key_.emplace(KeyOfGroup(name), name);
    if (!is_new || found->first.empty()) found->second.clear();
  }
}

std::string GroupFinder::FindOne(const std::string& name) const {
  if (groups_.contains(name)) return name;
  const auto found = by_key_.find(KeyOfGroup(name));
  return found == by_key_.end() ? "" : found->second;
}

std::vector<std::string> GroupFinder::Find(const std::string& item) const {
  const auto is_group = [&](const std::string& name) { return !FindOne(name).empty(); };
  Names parts = is_group(item) ? Names{item} : Parts(item, {" and ", "&", "+", "/"}, is_group);
  if (parts.empty()) parts = Parts(item, {" "}, is_group);
  for (std::string& part : parts) part = FindOne(part);
  return parts;
}

bool GroupFinder::Knows(const std::string& cell) const {
  return groups_.contains(cell) ||
         std::ranges::any_of(CellList(cell),
                             [&](const std::string& item) { return !Find(item).empty(); });
}

void SplitJoinedNames(SheetFolder& folder) {
  proto::Problem& problem = folder.problem;
  const NameSplitter teachers(folder.known.teachers, folder.Has(Sheet::kTeachers));
  const NameSplitter rooms(folder.known.rooms, folder.Has(Sheet::kRooms));
  const std::set<std::string> known_groups =
      folder.Has(Sheet::kGroups) ? folder.known.groups : GroupsImplied(problem);
  const GroupFinder groups(known_groups);
  const auto split_groups = [&](Texts& items) {
    Replace(items, [&](const std::string& item) { return groups.Find(item); });
  };
  for (proto::Group& group : *problem.mutable_groups()) split_groups(*group.mutable_part_of());
  for (int i = 0; i < problem.courses_size(); ++i) {
    proto::Course& course = *problem.mutable_courses(i);
    teachers.SplitAll(*course.mutable_teachers(), kAnySign);
    for (int j = 0; j < course.classes_size(); ++j) {
      proto::Class& entry = *course.mutable_classes(j);
      SplitStaff(teachers, ClassPath(i, j), entry, folder.reading.mistakes);
      split_groups(*entry.mutable_groups());
      rooms.SplitAll(*entry.mutable_rooms(), {" or ", "/"});
    }
  }
  const auto split_selector = [&](proto::Selector& selector) {
    teachers.SplitAll(*selector.mutable_teachers(), kAnySign);
    split_groups(*selector.mutable_groups());
    rooms.SplitAll(*selector.mutable_rooms(), kAnySign);
  };
  for (proto::Rule& rule : *problem.mutable_rules()) {
    if (rule.has_who()) split_selector(*rule.mutable_who());
    if (rule.has_except()) split_selector(*rule.mutable_except());
  }
}

}  // namespace slotmend
