// Why some classes have lost periods, traced to the rules and people that took them.
#ifndef SLOTMEND_ENGINE_EXPLAIN_COUNTING_CAUSES_H_
#define SLOTMEND_ENGINE_EXPLAIN_COUNTING_CAUSES_H_

#include <map>
#include <set>
#include <string>
#include <vector>

#include "engine/domains/partial_narrowing.h"
#include "engine/instance.h"

namespace slotmend {

class Causes final : private PartialNarrowing {
 public:
  // Asks every rule again, so it is made only once there is something to explain.
  explicit Causes(const Instance& instance);

  // "Set 2 runs with Set 1 in block M; Abbott is unavailable Mon to Thu". Empty if no rule has
  // taken any of the `lost` periods.
  std::string Of(const std::set<ClassId>& classes, const PeriodSet& lost) const;

 private:
  // What each rule has taken, in the order of the rules.
  using Losses = std::vector<std::pair<const Constraint*, PeriodSet>>;
  struct Link {
    const Constraint* rule;
    // The two meet in the same periods.
    bool is_in_step;
  };

  void ForbidStart(LectureId lecture, PeriodId start) override;
  void Close(TeacherId teacher, PeriodId period) override { Note(teachers_[teacher], period); }
  void Close(AttendeeId group, PeriodId period) override { Note(groups_[group], period); }
  void Close(RoomId room, PeriodId period) override { Note(rooms_[room], period); }
  void Accompany(LectureId lecture, const Companion& companion) override;
  void Order(LectureId earlier, LectureId later) override;

  void Note(Losses& losses, PeriodId period) const;
  void Tell(const std::string& name, const Losses& losses, const PeriodSet& lost,
            const char* own_state, std::vector<std::string>& causes) const;
  template <typename IdType, typename Things>
  void TellIfAllClosed(const std::vector<IdType>& choice, const Things& things,
                       const IdVector<IdType, Losses>& losses, PeriodSet lost,
                       const char* own_state, std::vector<std::string>& causes) const;
  std::vector<std::string> OwnCauses(ClassId id, const PeriodSet& lost) const;
  std::string TellLink(ClassId own, ClassId other, const Link& link) const;

  const Problem& problem_;
  const Certainties& certain_;
  const Constraint* speaker_ = nullptr;
  IdVector<ClassId, Losses> classes_;
  IdVector<TeacherId, Losses> teachers_;
  IdVector<AttendeeId, Losses> groups_;
  IdVector<RoomId, Losses> rooms_;
  IdVector<ClassId, std::map<ClassId, Link>> links_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXPLAIN_COUNTING_CAUSES_H_
