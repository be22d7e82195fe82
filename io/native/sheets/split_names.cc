#include "io/native/sheets/split_names.h"

#include <map>
#include <set>

#include "io/native/sheets/cells.h"

namespace slotmend {
namespace {

class KnownNames {
 public:
  template <typename Things>
  explicit KnownNames(const Things& things) {
    for (const auto& thing : things) {
      names_.insert(thing.name());
      const std::vector<std::string> pieces = CellList(thing.name());
      if (pieces.size() < 2) continue;
      by_pieces_.emplace(pieces, thing.name());
      most_pieces_ = std::max(most_pieces_, static_cast<int>(pieces.size()));
    }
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
  for (proto::Group& group : *problem.mutable_groups()) groups.Rejoin(*group.mutable_part_of());
  for (proto::Course& course : *problem.mutable_courses()) {
    teachers.Rejoin(*course.mutable_teachers());
    for (proto::Class& entry : *course.mutable_classes()) {
      teachers.Rejoin(*entry.mutable_teachers());
      teachers.Rejoin(*entry.mutable_co_teachers());
      groups.Rejoin(*entry.mutable_groups());
      rooms.Rejoin(*entry.mutable_rooms());
    }
  }
  const auto rejoin = [&](proto::Selector& selector) {
    teachers.Rejoin(*selector.mutable_teachers());
    groups.Rejoin(*selector.mutable_groups());
    rooms.Rejoin(*selector.mutable_rooms());
    courses.Rejoin(*selector.mutable_courses());
  };
  for (proto::Rule& rule : *problem.mutable_rules()) {
    if (rule.has_who()) rejoin(*rule.mutable_who());
    if (rule.has_except()) rejoin(*rule.mutable_except());
  }
}

}  // namespace slotmend
