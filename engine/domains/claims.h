// All that the rules of a problem say through Narrowing, before any consequence is drawn.
#ifndef SLOTMEND_ENGINE_DOMAINS_CLAIMS_H_
#define SLOTMEND_ENGINE_DOMAINS_CLAIMS_H_

#include <array>
#include <limits>
#include <tuple>
#include <utility>
#include <vector>

#include "engine/rule/narrowing.h"
#include "model/class_graph.h"
#include "model/problem.h"

namespace slotmend {

struct LoadLimits {
  int least = 0;
  int most = std::numeric_limits<int>::max();

  bool operator==(const LoadLimits&) const = default;
};

// The starts from which a lecture ends within the day.
PeriodSet FittingStarts(const Problem& problem, LectureId lecture);

struct Claims final : Narrowing {
  explicit Claims(const Problem& of);

  void ForbidStart(LectureId lecture, PeriodId start) override { starts[lecture].erase(start); }
  void ForbidRooms(LectureId lecture, const IdSet<RoomId>& forbidden) override {
    rooms[lecture].Subtract(forbidden);
  }
  void Close(TeacherId id, PeriodId period) override { closed_teachers[id].insert(period); }
  void Close(AttendeeId id, PeriodId period) override { closed_attendees[id].insert(period); }
  void Close(RoomId id, PeriodId period) override { closed_rooms[id].insert(period); }
  void KeepApart(ClassId a, ClassId b) override { apart.push_back({a, b}); }
  void Accompany(LectureId lecture, const Companion& companion) override {
    companions.emplace_back(lecture, companion);
  }
  void Tie(LectureId a, LectureId b, int offset) override { ties.emplace_back(a, b, offset); }
  void Order(LectureId earlier, LectureId later) override { orders.emplace_back(earlier, later); }
  void LimitToSeats(RoomId room) override;
  void LimitLoad(TeacherId teacher, int least, int most) override;
  void Demand(ClassId id, Basic basic) override { demanded[static_cast<int>(basic)].insert(id); }

  bool Demands(ClassId id, Basic basic) const {
    return demanded[static_cast<int>(basic)].contains(id);
  }

  const Problem& problem;
  IdVector<LectureId, PeriodSet> starts;
  IdVector<LectureId, IdSet<RoomId>> rooms;
  IdVector<TeacherId, PeriodSet> closed_teachers;
  IdVector<AttendeeId, PeriodSet> closed_attendees;
  IdVector<RoomId, PeriodSet> closed_rooms;
  IdVector<RoomId, int> seats;
  IdVector<TeacherId, LoadLimits> loads;
  std::vector<ClassLink> apart;
  std::vector<std::pair<LectureId, Companion>> companions;
  std::vector<std::tuple<LectureId, LectureId, int>> ties;
  std::vector<std::pair<LectureId, LectureId>> orders;
  // By Basic.
  std::array<IdSet<ClassId>, 4> demanded;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_DOMAINS_CLAIMS_H_
