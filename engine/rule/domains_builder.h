// Gathers what the hard rules rule out, and draws the consequences. These are the preprocessing
// steps of Ceschia, Di Gaspero and Schaerf (2012), for any problem.
#ifndef SLOTMEND_ENGINE_RULE_DOMAINS_BUILDER_H_
#define SLOTMEND_ENGINE_RULE_DOMAINS_BUILDER_H_

#include <vector>

#include "engine/rule/domains.h"
#include "engine/rule/narrowing.h"

namespace slotmend {

class DomainsBuilder final : public Narrowing {
 public:
  explicit DomainsBuilder(const Problem& problem);

  void ForbidStart(LectureId lecture, PeriodId start) override { starts_[lecture].erase(start); }
  void ForbidRooms(LectureId lecture, const IdSet<RoomId>& rooms) override {
    rooms_[lecture].Subtract(rooms);
  }
  void Close(TeacherId teacher, PeriodId period) override {
    domains_.closed_teachers_[teacher].insert(period);
  }
  void Close(AttendeeId attendee, PeriodId period) override {
    domains_.closed_attendees_[attendee].insert(period);
  }
  void Close(RoomId room, PeriodId period) override { domains_.closed_rooms_[room].insert(period); }
  void KeepApart(ClassId a, ClassId b) override { conflicts_.push_back({a, b}); }
  void Tie(LectureId a, LectureId b, int offset) override;
  void Order(LectureId earlier, LectureId later) override;
  void LimitToSeats(RoomId room) override;

  Domains Build() &&;

 private:
  void ApplyClosures(LectureId lecture);
  void CloseTies();
  void Propagate();
  bool PropagateOrder(LectureId earlier, LectureId later);
  bool PropagateTie(LectureId lecture, const Domains::Tie& tie);
  void AddImpliedConflicts();
  void ListOptions();

  const Problem& problem_;
  Domains domains_;
  IdVector<LectureId, PeriodSet> starts_;
  IdVector<LectureId, IdSet<RoomId>> rooms_;
  std::vector<ClassLink> conflicts_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_DOMAINS_BUILDER_H_
