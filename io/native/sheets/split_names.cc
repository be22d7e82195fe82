#include "io/native/sheets/split_names.h"

#include <map>
#include <set>

#include "io/native/sheets/cells.h"
#include "model/compile_problem.h"

namespace slotmend {
namespace {

class KnownNames {
 public:
  KnownNames() = default;

  template <typename Things>
  explicit KnownNames(const Things& things) {
    for (const auto& thing : things) {
      Add(thing.name());
      if constexpr (requires { thing.code(); }) Add(thing.code());
    }
  }

  void Add(const std::string& name) {
    names_.insert(name);
    const std::vector<std::string> pieces = CellList(name);
    if (pieces.size() < 2) return;
    by_pieces_.emplace(pieces, name);
    most_pieces_ = std::max(most_pieces_, static_cast<int>(pieces.size()));
  }

  void RejoinParameter(const char* name, proto::Rule& rule) const {
    const auto found = rule.mutable_parameters()->find(name);
    if (found == rule.mutable_parameters()->end()) return;
    const std::vector<std::string> pieces = SplitList(found->second);
    google::protobuf::RepeatedPtrField<std::string> items(pieces.begin(), pieces.end());
    Rejoin(items);
    if (items.size() < std::ssize(pieces)) found->second = JoinList({items.begin(), items.end()});
  }

  void Rejoin(google::protobuf::RepeatedPtrField<std::string>& items) const {
    for (int first = 0; first < items.size(); ++first) {
      std::vector<std::string> pieces;
      bool all_known = true;
      for (int i = first; i < std::min(items.size(), first + most_pieces_); ++i) {
        pieces.push_back(items[i]);
        all_known &= names_.contains(items[i]);
        const auto whole = by_pieces_.find(pieces);
        if (all_known || whole == by_pieces_.end()) continue;
        items[first] = whole->second;
        items.DeleteSubrange(first + 1, i - first);
        break;
      }
    }
  }

 private:
  std::set<std::string> names_ = {"*"};
  std::map<std::vector<std::string>, std::string> by_pieces_;
  int most_pieces_ = 0;
};

}  // namespace

void RejoinSplitNames(proto::Problem& problem) {
  const KnownNames teachers(problem.teachers());
  const KnownNames groups(problem.groups());
  const KnownNames rooms(problem.rooms());
  const KnownNames courses(problem.courses());
  KnownNames classes;
  std::map<std::string, std::string> name_by_code;
  for (proto::Group& group : *problem.mutable_groups()) {
    groups.Rejoin(*group.mutable_part_of());
    name_by_code.emplace(group.code(), group.name());
  }
  for (proto::Course& course : *problem.mutable_courses()) {
    teachers.Rejoin(*course.mutable_teachers());
    for (proto::Class& entry : *course.mutable_classes()) {
      teachers.Rejoin(*entry.mutable_teachers());
      teachers.Rejoin(*entry.mutable_co_teachers());
      groups.Rejoin(*entry.mutable_groups());
      rooms.Rejoin(*entry.mutable_rooms());
    }
    for (int i = 0; i < course.classes_size(); ++i) {
      std::vector<std::string> names;
      for (const std::string& given : course.classes(i).groups()) {
        names.push_back(name_by_code.contains(given) ? name_by_code.at(given) : given);
      }
      classes.Add(ClassName(course, i, names));
    }
  }
  const auto rejoin = [&](proto::Selector& selector) {
    teachers.Rejoin(*selector.mutable_teachers());
    groups.Rejoin(*selector.mutable_groups());
    rooms.Rejoin(*selector.mutable_rooms());
    courses.Rejoin(*selector.mutable_courses());
    classes.Rejoin(*selector.mutable_classes());
  };
  for (proto::Rule& rule : *problem.mutable_rules()) {
    if (rule.has_who()) rejoin(*rule.mutable_who());
    if (rule.has_except()) rejoin(*rule.mutable_except());
    for (const char* name : {"classes", "before"}) classes.RejoinParameter(name, rule);
    for (const char* name : {"rooms", "room"}) rooms.RejoinParameter(name, rule);
    teachers.RejoinParameter("teacher", rule);
  }
}

}  // namespace slotmend
