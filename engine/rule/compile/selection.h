// Resolves a rule's `who` and `except` to ids.
#ifndef SLOTMEND_ENGINE_RULE_COMPILE_SELECTION_H_
#define SLOTMEND_ENGINE_RULE_COMPILE_SELECTION_H_

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/rule/rule_setup.h"
#include "model/mistakes.h"
#include "model/problem.h"

namespace slotmend {
namespace proto {
class Selector;
}  // namespace proto

// The things that one selector names. A kind that it does not mention is unset.
struct Named {
  std::optional<IdSet<TeacherId>> teachers;
  std::optional<IdSet<AttendeeId>> leaves;
  std::optional<IdSet<ClassId>> courses;  // As their classes.
  std::optional<IdSet<ClassId>> classes;
  std::optional<IdSet<RoomId>> rooms;
};

class SelectorResolver {
 public:
  explicit SelectorResolver(const Problem& problem);

  Named Resolve(const proto::Selector& selector, const std::string& path, Mistakes& mistakes) const;

 private:
  struct Tagged {
    std::vector<TeacherId> teachers;
    std::vector<AttendeeId> groups;
    std::vector<ClassId> classes;
    std::vector<RoomId> rooms;
  };

  const Problem& problem_;
  std::map<std::string, Tagged> tags_;
};

std::vector<ClassId> SelectClasses(const Problem& problem, const Named& who, const Named& except);
std::vector<RoomId> SelectRooms(const Problem& problem, const Named& who, const Named& except);
std::vector<Agenda> SelectAgendas(const Problem& problem, const Named& who, const Named& except,
                                  Whose by_default);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_COMPILE_SELECTION_H_
