// What holds in every feasible timetable of a problem, with no proviso. Encodings and counting
// arguments read this, and never Domains.
#ifndef SLOTMEND_ENGINE_DOMAINS_CERTAINTIES_H_
#define SLOTMEND_ENGINE_DOMAINS_CERTAINTIES_H_

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "engine/domains/claims.h"
#include "engine/rule/domains.h"

namespace slotmend {

class Certainties {
 public:
  using Basic = Narrowing::Basic;

  // `hints` are the search's tables for the same claims, or null. They are shared if they rest on
  // no guess and no assumption.
  Certainties(const Claims& claims, std::shared_ptr<const Domains> hints);

  // A problem may make any of the basics a mere wish.
  bool Holds(ClassId id, Basic basic) const {
    return demanded_[static_cast<int>(basic)].contains(id);
  }
  // For every class that has lectures.
  bool HoldsForAll(Basic basic) const;
  bool IsPlaced(ClassId id) const { return Holds(id, Basic::kPlaced); }

  // Where a lecture is if it is placed, and if it has a room. Equal lists have the same address.
  std::span<const PeriodId> Starts(LectureId lecture) const { return tables_->Starts(lecture); }
  std::span<const RoomId> Rooms(LectureId lecture) const { return tables_->Rooms(lecture); }
  bool MayStart(LectureId lecture, PeriodId start) const {
    return tables_->MayStart(lecture, start);
  }
  bool MayUse(LectureId lecture, RoomId room) const { return tables_->MayUse(lecture, room); }

  // For a teacher, a group or a room. A teacher is closed only to the classes that name them.
  template <typename IdType>
  const PeriodSet& Closed(IdType who) const {
    return tables_->Closed(who);
  }
  bool IsOpen(RoomId room, PeriodId start, int length) const {
    return tables_->IsOpen(room, start, length);
  }
  const LoadLimits& LoadOf(TeacherId teacher) const { return loads_[teacher]; }

  // No two lectures of the classes, which may be the same, overlap.
  bool AreApart(ClassId a, ClassId b) const { return tables_->conflicts().Weight(a, b) != 0; }
  // The classes that have a lecture under way as this one starts; its own comes first.
  std::vector<ClassId> UnderWayAtStartOf(LectureId lecture) const;

 private:
  const Problem& problem_;
  std::array<IdSet<ClassId>, 4> demanded_;
  IdVector<TeacherId, LoadLimits> loads_;
  // Only those between classes that are sure to be placed.
  IdVector<LectureId, std::vector<Companion>> companions_;
  std::shared_ptr<const Domains> tables_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_DOMAINS_CERTAINTIES_H_
