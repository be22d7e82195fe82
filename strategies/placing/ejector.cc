#include "strategies/placing/ejector.h"

#include <algorithm>

namespace slotmend {

bool Ejector::Place(LectureId first, PeriodId start, const std::optional<Restaffing>& change,
                    const LectureWeights& weights, Move& move) {
  GatherGroup(domains_, first, group_);
  Draft& draft = builder_.draft();
  draft.Begin();
  for (const Domains::Tie& member : group_) draft.Lift(member.other);
  if (change) Restaff(*change, problem_, domains_, draft);
  for (const auto& [lecture, offset] : group_) {
    if (!problem_.periods.ids().contains(start + offset) ||
        !domains_.MayStart(lecture, start + offset)) {
      return false;
    }
    ClearTheWay(lecture, start + offset);
  }
  // One whose teacher is closed then, or teaches another of the group, stays out.
  for (const auto& [lecture, offset] : group_) {
    const TeacherId teacher = draft[lecture].teacher;
    if (teacher && !domains_.IsOpen(teacher, start + offset, problem_.lectures[lecture].length))
      continue;
    PutEjectingForRoom(lecture, start + offset, weights);
  }
  return draft[first].placed() && draft.Finish(move);
}

void Ejector::ClearTheWay(LectureId lecture, PeriodId start) {
  Draft& draft = builder_.draft();
  const int length = problem_.lectures[lecture].length;
  builder_.ForEachClash(lecture, TeacherId(), start, [&](LectureId other) { draft.Lift(other); });
  for (const PeriodId period : IdRange(start, draft[lecture].teacher ? length : 0)) {
    if (const LectureId holder = draft.Holder(draft[lecture].teacher, period)) draft.Lift(holder);
  }
  if (builder_.lenient()) return;
  for (const LectureId other : domains_.Earlier(lecture)) {
    const PeriodId there = draft[other].period;
    if (there && there + problem_.lectures[other].length > start) draft.Lift(other);
  }
  for (const LectureId other : domains_.Later(lecture)) {
    if (draft[other].placed() && draft[other].period < start + length) draft.Lift(other);
  }
}

void Ejector::PutEjectingForRoom(LectureId lecture, PeriodId start, const LectureWeights& weights) {
  Draft& draft = builder_.draft();
  const std::span<const RoomId> rooms = domains_.Rooms(lecture);
  if (draft.Put(lecture, start, timetable_[lecture].room) || rooms.empty()) return;
  if (builder_.lenient()) {
    Placement roomless = Placement::At(start, draft[lecture].teacher, RoomId());
    roomless.virtual_room = true;
    draft.PutExactly(lecture, roomless);
    return;
  }
  const auto lighter = [&](LectureId a, LectureId b) { return weights[a] < weights[b]; };
  rivals_ = draft.room_rivals();
  if (!rivals_.empty()) {
    random_.Shuffle(rivals_);
    draft.Lift(*std::min_element(rivals_.begin(), rivals_.end(), lighter));
    if (draft.Put(lecture, start, RoomId())) return;
  }
  // A shared room, or one that several short lectures hold, is emptied as far as need be.
  const RoomId room = random_.Pick(rooms);
  const int length = problem_.lectures[lecture].length;
  if (!domains_.IsOpen(room, start, length)) return;
  rivals_.clear();
  for (const PeriodId period : IdRange(start, length)) {
    for (const LectureId other : timetable_.During(period)) {
      if (draft[other].room == room) rivals_.push_back(other);
    }
  }
  random_.Shuffle(rivals_);
  std::stable_sort(rivals_.begin(), rivals_.end(), lighter);
  for (const LectureId other : rivals_) {
    if (draft.HasSpace(lecture, room, start)) break;
    draft.Lift(other);
  }
  draft.Put(lecture, start, room);
}

}  // namespace slotmend
