// The Encoder that rules see.
#include <algorithm>

#include "engine/exact/encoding/encoding.h"

namespace slotmend {

bool Encoding::NeedPeriods() {
  lacks_detail_ |= options_.detail == Detail::kRooms;
  return options_.detail != Detail::kRooms;
}

bool Encoding::NeedRooms() {
  lacks_detail_ |= options_.detail == Detail::kPeriods;
  return options_.detail != Detail::kPeriods;
}

std::span<const StartOption> Encoding::Starts(const Bundle& bundle) {
  NeedPeriods();
  return AsChoice(bundle).starts;
}

Literal Encoding::StartsAt(const Bundle& bundle, PeriodId start) {
  NeedPeriods();
  return AsChoice(bundle).StartsAt(start);
}

Literal Encoding::StartsIn(const Bundle& bundle, PeriodId start, RoomId room) {
  if (AsChoice(bundle).rooms.empty() || !NeedPeriods() || !NeedRooms()) return kNever;
  return AsChoice(bundle).StartsIn(start, room);
}

Literal Encoding::Uses(const Bundle& bundle, RoomId room) {
  if (AsChoice(bundle).rooms.empty() || !NeedRooms()) return kNever;
  return formula_.AnyOf(AsChoice(bundle).In(room));
}

Literal Encoding::HasTeacher(const Bundle& bundle, TeacherId teacher) {
  // The bound from rooms alone is added to that from periods, so no cost may be in both.
  NeedPeriods();
  return AsChoice(bundle).HasTeacher(teacher);
}

Sum Encoding::Placed(const Bundle& bundle) {
  const Choice& choice = AsChoice(bundle);
  if (NeedPeriods() && options_.premises.all_placed && choice.freedom == Freedom::kAll)
    return {{kAlways, choice.size()}};
  Sum placed;
  for (const StartOption& start : choice.starts) placed.push_back({start.literal});
  return placed;
}

Literal Encoding::LacksTeacher(LectureId lecture) {
  if (options_.premises.free_teachers || !NeedPeriods()) return kNever;
  // Who is refused would depend on which of the other teachers a lecture has gone to.
  is_left_out_ |= !options_.premises.qualified_teachers;
  if (is_left_out_) return kNever;
  if (lacks_teacher_.empty())
    lacks_teacher_ = RefusedBookings(problem(), Resource::kTeacher, choices_, formula_);
  return lacks_teacher_[lecture];
}

Literal Encoding::LacksRoom(LectureId lecture) {
  if (options_.premises.free_rooms || !NeedPeriods() || !NeedRooms()) return kNever;
  if (lacks_room_.empty())
    lacks_room_ = RefusedBookings(problem(), Resource::kRoom, choices_, formula_);
  return lacks_room_[lecture];
}

bool Encoding::IsOneAtATime(const Agenda& agenda) const {
  if (agenda.teacher) return options_.premises.free_teachers;
  if (!options_.premises.certainties || options_.neighbourhood != nullptr) return false;
  std::vector<ClassId> taught = agenda.classes;
  std::erase_if(taught, [this](ClassId id) { return problem().classes[id].load == 0; });
  for (auto a = taught.begin(); a != taught.end(); ++a) {
    for (auto b = a + (problem().classes[*a].lectures.size() < 2); b != taught.end(); ++b) {
      if (!instance_.certainties().AreApart(*a, *b)) return false;
    }
  }
  return true;
}

Literals Encoding::Busy(const Agenda& agenda, DayId day) {
  const bool one_at_a_time = IsOneAtATime(agenda);
  const IdRange<PeriodId> periods = problem().days[day].periods;
  std::vector<Literals> ways(periods.size());
  for (const ClassId id : agenda.classes) {
    for (const Bundle* bundle : choices_.Of(id)) {
      const Literal counts = IsIn(agenda, *bundle);
      for (const auto& [start, starts] : Starts(*bundle)) {
        if (!periods.contains(start)) continue;
        const Literal way = counts == kAlways ? starts : formula_.AllOf({starts, counts});
        for (int i = 0; i < bundle->length; ++i) ways[start - periods[0] + i].push_back(way);
      }
    }
  }
  Literals busy;
  for (Literals& slot : ways) busy.push_back(formula_.AnyOf(std::move(slot), one_at_a_time));
  return busy;
}

Literal Encoding::AnyOf(Literals literals) { return formula_.AnyOf(std::move(literals)); }

Literal Encoding::Exceeds(Sum sum, int64_t most) { return formula_.Exceeds(std::move(sum), most); }

void Encoding::Count(Literals all_of, int violations) {
  if (violations <= 0 || std::ranges::count(all_of, kNever) != 0) return;
  // One scope can be too large by itself.
  constexpr int64_t kBytesForCount = 400;
  too_large_ |= std::ssize(counts_) * kBytesForCount > options_.memory_bytes;
  if (!too_large_) counts_.emplace_back(std::move(all_of), violations);
}

void Encoding::CountExcess(Sum sum, int64_t most) { excesses_.emplace_back(std::move(sum), most); }

void Encoding::CountByRoom(const Bundle& bundle, const IdVector<RoomId, int>& violations) {
  const Choice& choice = AsChoice(bundle);
  if (std::ranges::none_of(choice.rooms, [&](RoomId room) { return violations[room] != 0; }))
    return;
  if (options_.detail == Detail::kPeriods) {
    // A lecture of a split bundle shares its prices with the others.
    lacks_detail_ |=
        !options_.premises.free_rooms || &choice != &choices_.Of(choice.lectures.front());
    room_tables_.emplace_back(&choice, violations);
    return;
  }
  for (const RoomId room : choice.rooms) {
    if (violations[room] == 0) continue;
    for (const Literal there : choice.In(room)) Count({there}, violations[room]);
  }
}

}  // namespace slotmend
