// Public. What the hard rules leave open, as tables that strategies read without knowing any rule.
// They are hints for moves, and prove nothing: they take for granted that every lecture is placed
// with a qualified teacher and a room, and guess which lectures of two tied classes go together.
#ifndef SLOTMEND_ENGINE_RULE_DOMAINS_H_
#define SLOTMEND_ENGINE_RULE_DOMAINS_H_

#include <deque>
#include <span>
#include <vector>

#include "model/class_graph.h"
#include "model/problem.h"

namespace slotmend {

class Domains {
 public:
  // `other` starts `offset` periods after the lecture that has this tie.
  struct Tie {
    LectureId other;
    int offset;
  };

  Domains(Domains&&) = default;

  // In rising order. Empty if the lecture can go nowhere.
  std::span<const PeriodId> Starts(LectureId lecture) const { return options_[lecture].starts; }
  bool MayStart(LectureId lecture, PeriodId start) const {
    return options_[lecture].start_set->contains(start);
  }
  // Those that fewest other lectures could use come first, then the smaller ones. Empty for a
  // lecture that needs no room.
  std::span<const RoomId> Rooms(LectureId lecture) const { return options_[lecture].rooms; }
  bool MayUse(LectureId lecture, RoomId room) const {
    return options_[lecture].room_set->contains(room);
  }
  // Such a lecture gives way to any other, since whatever room is left will do.
  bool FitsAnyRoom(LectureId lecture) const { return std::ssize(Rooms(lecture)) == seats_.size(); }

  const PeriodSet& Closed(TeacherId teacher) const { return closed_teachers_[teacher]; }
  const PeriodSet& Closed(AttendeeId attendee) const { return closed_attendees_[attendee]; }
  const PeriodSet& Closed(RoomId room) const { return closed_rooms_[room]; }
  // For a teacher or a room.
  template <typename IdType>
  bool IsOpen(IdType who, PeriodId start, int length) const {
    for (const PeriodId period : IdRange(start, length)) {
      if (Closed(who).contains(period)) return false;
    }
    return true;
  }
  // How many students a shared room takes at once.
  int Seats(RoomId room) const { return seats_[room]; }

  // Links the classes that cannot overlap, for whatever reason: students, a fixed teacher, an
  // order, or an only room that they have in common.
  const ClassGraph& conflicts() const { return conflicts_; }
  // Every other lecture that is tied to this one, directly or not.
  const std::vector<Tie>& Ties(LectureId lecture) const { return ties_[lecture]; }
  // The lectures that must end before this one starts, and start after it ends.
  const std::vector<LectureId>& Earlier(LectureId lecture) const { return earlier_[lecture]; }
  const std::vector<LectureId>& Later(LectureId lecture) const { return later_[lecture]; }

 private:
  friend class DomainsBuilder;

  struct Options {
    std::span<const PeriodId> starts;
    std::span<const RoomId> rooms;
    const PeriodSet* start_set;
    const IdSet<RoomId>* room_set;
  };
  template <typename IdType>
  struct List {
    IdSet<IdType> set;
    std::vector<IdType> ids;
  };

  Domains() = default;

  IdVector<LectureId, Options> options_;
  // Lectures with the same options share one list.
  std::deque<List<PeriodId>> start_lists_;
  std::deque<List<RoomId>> room_lists_;
  IdVector<TeacherId, PeriodSet> closed_teachers_;
  IdVector<AttendeeId, PeriodSet> closed_attendees_;
  IdVector<RoomId, PeriodSet> closed_rooms_;
  IdVector<RoomId, int> seats_;
  ClassGraph conflicts_;
  IdVector<LectureId, std::vector<Tie>> ties_;
  IdVector<LectureId, std::vector<LectureId>> earlier_;
  IdVector<LectureId, std::vector<LectureId>> later_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_DOMAINS_H_
