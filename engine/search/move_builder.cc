#include "engine/search/move_builder.h"

#include <algorithm>
#include <cstdlib>

namespace slotmend {

MoveBuilder::MoveBuilder(const Timetable& timetable, const Domains& domains, Random& random)
    : problem_(timetable.problem()),
      timetable_(timetable),
      domains_(domains),
      random_(random),
      draft_(timetable, domains),
      found_(problem_.lectures.size()),
      in_chain_(problem_.lectures.size()) {
  constexpr int64_t kMostBits = 128'000'000;
  for (const ClassId id : problem_.classes.ids()) {
    if (int64_t{problem_.classes.size()} * problem_.lectures.size() > kMostBits) break;
    IdSet<LectureId> rivals(problem_.lectures.size());
    for (const ClassGraph::Neighbour& rival : domains.conflicts().Neighbours(id)) {
      for (const LectureId lecture : problem_.classes[rival.class_id].lectures)
        rivals.insert(lecture);
    }
    rivals_.Add(std::move(rivals));
  }
  for (const Class& entry : problem_.classes) {
    lectures_.Add(entry.lectures);
    plain_ &= entry.load == entry.lectures.size() && entry.teachers.size() <= 1 &&
              entry.co_teachers.empty();
  }
  for (const RoomId room : problem_.rooms.ids()) {
    plain_ &= domains.Closed(room).empty();
    any_shared_ |= problem_.rooms[room].shared;
  }
}

inline bool MoveBuilder::MayGo(LectureId lecture, PeriodId start) const {
  if (!domains_.MayStart(lecture, start)) return false;
  const TeacherId teacher = timetable_[lecture].teacher;
  return plain_ || !teacher || domains_.IsOpen(teacher, start, problem_.lectures[lecture].length);
}

inline bool MoveBuilder::HasSeats(LectureId lecture, RoomId room, PeriodId start) const {
  return !any_shared_ || timetable_.Seated(room, start) + problem_.ClassOf(lecture).students <=
                             domains_.Seats(room);
}

bool MoveBuilder::ToPeriod(LectureId lecture, PeriodId start, Move& move) {
  const Placement& at = timetable_[lecture];
  if (uncoupled_ && at.placed()) return SwapTeacherTuples(lecture, start, move);
  const std::span<const RoomId> rooms = domains_.Rooms(lecture);
  const uint64_t coins = random_.Bits();
  if (at.placed() && at.period != start && ((coins & 6) == 0 || !domains_.Ties(lecture).empty())) {
    constexpr int kShortChain = 24;
    return Chain(lecture, start - at.period, Rooms::kMatch, kShortChain, move);
  }
  const bool keep_room = rooms.empty() || (at.room && (coins & 1) != 0);
  return Swap(lecture, start, keep_room ? at.room : random_.Pick(rooms), move);
}

// What the draft would do, for the case that makes up nearly all of a typical search.
[[gnu::always_inline]] inline bool MoveBuilder::QuickSwap(LectureId lecture, PeriodId start,
                                                          RoomId room, Move& move) {
  const Placement& from = timetable_[lecture];
  const LectureId holder = timetable_.Holder(room, start);
  // With no holder, the lecture stands in, so that one branch decides all.
  const LectureId other = holder ? holder : lecture;
  const Placement& there = timetable_[other];
  const auto is_busy = [&](TeacherId teacher, PeriodId period) {
    const LectureId busy = teacher ? timetable_.Holder(teacher, period) : LectureId();
    return static_cast<bool>(busy) & (busy != lecture) & (busy != other);
  };
  const bool is_twin = problem_.lectures[other].class_id == problem_.lectures[lecture].class_id;
  const bool cannot_return = is_twin | there.virtual_teacher | (there.period != start) |
                             !domains_.MayStart(other, from.period) |
                             !domains_.MayUse(other, from.room) |
                             is_busy(there.teacher, from.period);
  const bool stays = (start == from.period) & (room == from.room);
  if (stays | is_busy(from.teacher, start) | (static_cast<bool>(holder) & cannot_return))
    return false;
  move.Add(problem_, lecture, from, Placement::At(start, from.teacher, room));
  if (holder)
    move.Add(problem_, other, there, Placement::At(from.period, there.teacher, from.room));
  return true;
}

bool MoveBuilder::Swap(LectureId lecture, PeriodId start, RoomId room, Move& move) {
  const Placement& from = timetable_[lecture];
  if (!MayGo(lecture, start) || (room && !domains_.MayUse(lecture, room))) return false;
  if (plain_ && room && from.room && from.regular() && HasSeats(lecture, room, start)) {
    return QuickSwap(lecture, start, room, move);
  }

  const LectureId other = room ? timetable_.Holder(room, start) : LectureId();
  if (other && other != lecture && from.placed()) return Trade(lecture, other, move);
  draft_.Begin();
  draft_.Lift(lecture);
  return draft_.Put(lecture, start, room) && draft_.Finish(move);
}

bool MoveBuilder::Trade(LectureId a, LectureId b, Move& move) {
  const Placement& first = timetable_[a];
  const Placement& second = timetable_[b];
  if (a == b || !first.placed() || !second.placed() || !MayGo(a, second.period) ||
      !MayGo(b, first.period)) {
    return false;
  }
  draft_.Begin();
  draft_.Lift(a);
  draft_.Lift(b);
  return draft_.Put(a, second.period, second.room) && draft_.Put(b, first.period, first.room) &&
         draft_.Finish(move);
}

bool MoveBuilder::SwapTeacherTuples(LectureId lecture, PeriodId start, Move& move) {
  const Placement& from = timetable_[lecture];
  if (!from.placed() || !problem_.Fits(lecture, start)) return false;
  const LectureId other = from.teacher ? timetable_.Holder(from.teacher, start) : LectureId();
  const bool trades = other && other != lecture;
  if (trades && !problem_.Fits(other, from.period)) return false;
  const auto moved = [&](LectureId id, PeriodId period, bool virtual_teacher) {
    Placement to = timetable_[id];
    to.period = period;
    if (!to.room) to.room_period = period;
    to.virtual_teacher = virtual_teacher;
    return to;
  };
  draft_.Begin();
  draft_.Lift(lecture);
  if (trades) draft_.Lift(other);
  return draft_.PutExactly(lecture, moved(lecture, start, false)) &&
         (!trades || draft_.PutExactly(other, moved(other, from.period, from.virtual_teacher))) &&
         draft_.Finish(move);
}

bool MoveBuilder::SwapRoomTuples(LectureId lecture, RoomId room, PeriodId start, Move& move) {
  const Placement& from = timetable_[lecture];
  if (!from.placed() || !problem_.Fits(lecture, start) || !domains_.MayUse(lecture, room)) {
    return false;
  }
  if (plain_ && from.room && from.regular() && start == from.period && !uncoupled_) {
    return QuickSwap(lecture, start, room, move);
  }
  const LectureId other = timetable_.Holder(room, start);
  const bool trades = other && other != lecture;
  Placement to = from;
  to.room = room;
  to.room_period = start;
  to.virtual_room = false;
  draft_.Begin();
  draft_.Lift(lecture);
  if (trades) draft_.Lift(other);
  if (!draft_.PutExactly(lecture, to)) return false;
  if (trades) {
    Placement back = timetable_[other];
    back.room = from.room;
    back.virtual_room = from.virtual_room;
    if (start != from.room_period) back.room_period = from.room_period;
    if (!problem_.Fits(other, back.room_period) || !draft_.PutExactly(other, back)) return false;
  }
  return draft_.Finish(move);
}

inline bool MoveBuilder::Join(LectureId lecture, int shift) {
  if (std::exchange(in_chain_[lecture], chain_stamp_) == chain_stamp_) return true;
  const int start = timetable_[lecture].period.value() + shift;
  if (start < 0 || start >= problem_.periods.size() || !MayGo(lecture, PeriodId(start)))
    return false;
  chain_.push_back({lecture, PeriodId(start)});
  return true;
}

bool MoveBuilder::Chain(LectureId first, int shift, Rooms rooms, int longest, Move& move) {
  ++chain_stamp_;
  chain_.clear();
  bool possible = shift != 0 && timetable_[first].placed() && Join(first, shift);
  for (size_t i = 0; possible && i < chain_.size(); ++i) {
    const auto [lecture, start] = chain_[i];
    const Placement& at = timetable_[lecture];
    const int length = problem_.lectures[lecture].length;
    const int forth = start - at.period;
    // A long lecture that shifts by less than its length frees only its far end.
    const int back = (forth > 0 ? -1 : 1) * std::max(std::abs(forth), length);
    for (const Domains::Tie& tie : domains_.Ties(lecture)) {
      if (timetable_[tie.other].placed()) possible &= Join(tie.other, forth);
    }
    const auto displace = [&](LectureId other) {
      possible = possible && Join(other, back) && std::ssize(chain_) <= longest;
    };
    ForEachClash(lecture, at.teacher, start, displace);
    for (int j = 0; rooms == Rooms::kKeep && at.room && j < length; ++j) {
      if (const LectureId holder = timetable_.Holder(at.room, start + j)) displace(holder);
    }
    possible &= std::ssize(chain_) <= longest;
  }
  if (!possible) return false;

  draft_.Begin();
  for (const Link& link : chain_) draft_.Lift(link.lecture);
  // Those that can keep their rooms go first, lest another take one.
  size_t homeless = 0;
  for (const Link& link : chain_) {
    const RoomId room = timetable_[link.lecture].room;
    if (room && !draft_.HasSpace(link.lecture, room, link.start)) {
      chain_[homeless++] = link;
    } else if (!draft_.Put(link.lecture, link.start, room)) {
      return false;
    }
  }
  for (const Link& link : std::span(chain_).first(homeless)) {
    if (!draft_.Put(link.lecture, link.start, RoomId())) return false;
  }
  return draft_.Finish(move);
}

}  // namespace slotmend
