// The hard rules of a problem, cut into the pieces that a school would name.
#ifndef SLOTMEND_ENGINE_EXPLAIN_REQUIREMENTS_H_
#define SLOTMEND_ENGINE_EXPLAIN_REQUIREMENTS_H_

#include <string>
#include <vector>

#include "engine/instance.h"
#include "model/problem.pb.h"

namespace slotmend::explain {

using RequirementId = Id<struct RequirementTag>;
using RequirementIds = std::vector<RequirementId>;
using RequirementSet = IdSet<RequirementId>;

// That a class has its lessons, or one line of rules for one teacher, group, room, class or block.
struct Requirement {
  // Both null for the lessons of a class.
  const Constraint* origin = nullptr;
  const RuleNote* note = nullptr;
  // Says this and no more.
  proto::Rule line{};
  // Lines of one family differ only in one name, and so can be merged. -1 for none.
  int family = -1;

  // Whom it is for; none for a whole line or a block.
  TeacherId teacher{};
  AttendeeId group{};
  RoomId room{};
  ClassId class_id{};
  // Sorted: those that it reads. Empty for any.
  std::vector<ClassId> classes{};
  // Those of the note's lever, which may be a person's or a room's own.
  PeriodSet periods{};

  // It means nothing without all of `classes`, though their lessons may be left out.
  bool needs_all = false;
  // It would be harder to keep without these, so it goes when one of them does.
  RequirementIds rests_on{};
  // For the lessons of a class: a hard rule says that they take place.
  bool must_be_placed = false;

  bool is_lessons() const { return origin == nullptr; }
  bool is_fact() const { return note == nullptr || note->Has(RuleNote::kFact); }
  bool is_basic() const { return note != nullptr && note->Has(RuleNote::kBasic); }
};

// Any set of these is a relaxation of any larger set, and all of them are the problem.
class Requirements {
 public:
  // Both must outlive it.
  Requirements(const proto::Problem& source, const Instance& instance);

  const Instance& instance() const { return instance_; }
  const Problem& problem() const { return instance_.problem(); }
  // The problem without its rules.
  const proto::Problem& things() const { return things_; }

  const Requirement& operator[](RequirementId id) const { return list_[id]; }
  IdRange<RequirementId> ids() const { return list_.ids(); }
  static RequirementId LessonsOf(ClassId id) { return RequirementId(id.value()); }
  RequirementSet None() const { return RequirementSet(list_.size()); }
  RequirementSet All() const { return RequirementSet(list_.size(), /*full=*/true); }

  bool IsInForce(RequirementId id, const RequirementSet& kept) const;
  // The classes of `kept`, and those that its rules need all of.
  IdSet<ClassId> ClassesIn(const RequirementSet& kept) const;

 private:
  const Instance& instance_;
  proto::Problem things_;
  IdVector<RequirementId, Requirement> list_;
};

// The name of the built-in rule that has the trait.
const std::string& RuleWith(RuleNote::Trait trait);
bool Has(const RuleInfo& rule, RuleNote::Trait trait);

// Empty if the line does not give it.
std::string ParameterOf(const proto::Rule& line, const std::string& name);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_REQUIREMENTS_H_
