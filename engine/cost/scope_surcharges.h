// Surcharges on single scopes of any rule. Only the scopes that have one are tracked, and those
// from their definitions.
#ifndef SLOTMEND_ENGINE_COST_SCOPE_SURCHARGES_H_
#define SLOTMEND_ENGINE_COST_SCOPE_SURCHARGES_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/rule/constraint.h"
#include "model/view.h"

namespace slotmend {

class ScopeSurcharges {
 public:
  explicit ScopeSurcharges(const Timetable& timetable);

  // Each violation of the scope costs `amount` more.
  void Raise(const Constraint& constraint, ScopeId scope, int64_t amount);
  // Keeps this share of each surcharge.
  void Fade(double share);

  // For each lecture, the surcharges on the scopes that are about it alone.
  const IdVector<LectureId, int64_t>& by_lecture() const { return by_lecture_; }
  // What the broken scopes that depend on a class cost.
  int64_t Owed(ClassId id) const;

  int64_t Delta(const Move& move) { return Recount(move, /*keep=*/false); }
  void Commit(const Move& move) { Recount(move, /*keep=*/true); }

 private:
  struct Entry {
    const Constraint* constraint;
    ScopeId scope;
    int64_t amount = 0;
    int violations = 0;
    LectureId lecture{};
    uint64_t stamp = 0;
  };
  struct Watch {
    int entry;
    Aspects reads;
  };

  Entry& EntryFor(const Constraint& constraint, ScopeId scope);
  int64_t Recount(const Move& move, bool keep);

  const Timetable& timetable_;
  Overlay overlay_;
  std::vector<Entry> entries_;
  absl::flat_hash_map<std::pair<const Constraint*, int>, int> numbers_;
  IdVector<ClassId, std::vector<Watch>> by_class_;
  IdVector<RoomId, std::vector<Watch>> by_room_;
  IdVector<PeriodId, std::vector<Watch>> by_period_;
  IdVector<LectureId, int64_t> by_lecture_;
  uint64_t stamp_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_COST_SCOPE_SURCHARGES_H_
