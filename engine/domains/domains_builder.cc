#include "engine/domains/domains_builder.h"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "absl/hash/hash.h"
#include "engine/domains/companions.h"

namespace slotmend {
namespace {

using Basic = Narrowing::Basic;

template <typename Predicate>
bool EraseIf(PeriodSet& starts, const Predicate& drop) {
  bool changed = false;
  for (const PeriodId start : starts.ids()) {
    if (!drop(start)) continue;
    starts.erase(start);
    changed = true;
  }
  return changed;
}

// The one list in `lists` for each of `sets`.
template <typename IdType, typename List>
IdVector<LectureId, List*> Share(const IdVector<LectureId, IdSet<IdType>>& sets,
                                 std::deque<List>& lists) {
  std::unordered_map<IdSet<IdType>, List*, absl::Hash<IdSet<IdType>>> known;
  IdVector<LectureId, List*> shared;
  for (const IdSet<IdType>& set : sets) {
    List*& list = known[set];
    if (list == nullptr) list = &lists.emplace_back(List{set, set.ids()});
    shared.Add(list);
  }
  return shared;
}

}  // namespace

class DomainsBuilder {
 public:
  DomainsBuilder(const Claims& claims, Purpose purpose)
      : claims_(claims),
        problem_(claims.problem),
        purpose_(purpose),
        starts_(claims.starts),
        rooms_(claims.rooms) {}

  Domains Build() &&;

 private:
  bool Assumes(ClassId id, Basic basic) const {
    return purpose_ == Purpose::kSearch || claims_.Demands(id, basic);
  }
  bool Assumes(LectureId lecture, Basic basic) const {
    return Assumes(problem_.lectures[lecture].class_id, basic);
  }

  void TakeClaims();
  void ApplyClosures(LectureId lecture);
  void CloseTies();
  void Propagate();
  bool PropagateOrder(LectureId earlier, LectureId later);
  bool PropagateStep(LectureId lecture, int offset, const PeriodSet& periods);
  ClassGraph Conflicts() const;
  void ListOptions();

  const Claims& claims_;
  const Problem& problem_;
  const Purpose purpose_;
  Domains domains_;
  StartSets starts_;
  IdVector<LectureId, IdSet<RoomId>> rooms_;
};

Domains DomainsBuilder::Build() && {
  TakeClaims();
  for (const LectureId lecture : problem_.lectures.ids()) ApplyClosures(lecture);
  Propagate();
  domains_.conflicts_ = Conflicts();
  if (purpose_ == Purpose::kSearch && !(claims_.ties.empty() && claims_.companions.empty())) {
    for (const auto& [a, b, offset] : GuessTies(claims_, starts_, domains_.conflicts_)) {
      domains_.ties_[a].push_back({b, offset});
      domains_.ties_[b].push_back({a, -offset});
    }
    CloseTies();
    Propagate();
  }
  ListOptions();
  return std::move(domains_);
}

void DomainsBuilder::TakeClaims() {
  domains_.closed_teachers_ = claims_.closed_teachers;
  domains_.closed_attendees_ = claims_.closed_attendees;
  domains_.closed_rooms_ = claims_.closed_rooms;
  domains_.seats_ = claims_.seats;
  for (const LectureId lecture : problem_.lectures.ids()) {
    domains_.ties_.Add({});
    domains_.earlier_.Add({});
    domains_.later_.Add({});
    if (Assumes(lecture, Basic::kOneTeacher)) continue;
    starts_[lecture] = FittingStarts(problem_, lecture);
    rooms_[lecture] = IdSet<RoomId>(problem_.rooms.size(), problem_.ClassOf(lecture).needs_room);
  }
  for (const auto& [earlier, later] : claims_.orders) {
    domains_.later_[earlier].push_back(later);
    domains_.earlier_[later].push_back(earlier);
  }
}

void DomainsBuilder::ApplyClosures(LectureId lecture) {
  const Class& entry = problem_.ClassOf(lecture);
  const int length = problem_.lectures[lecture].length;
  const std::vector<RoomId> rooms = rooms_[lecture].ids();
  PeriodSet closed(problem_.periods.size());
  for (const AttendeeId attendee : entry.attendees) closed.Unite(domains_.Closed(attendee));
  for (const TeacherId teacher : entry.co_teachers) closed.Unite(domains_.Closed(teacher));
  const bool takes_teacher = !entry.teachers.empty() && Assumes(lecture, Basic::kOneTeacher);
  const bool takes_room = entry.needs_room && Assumes(lecture, Basic::kFreeRoom);
  EraseIf(starts_[lecture], [&](PeriodId start) {
    for (const PeriodId period : IdRange(start, length)) {
      if (closed.contains(period)) return true;
    }
    const auto is_open = [&](auto who) { return domains_.IsOpen(who, start, length); };
    return (takes_teacher && std::ranges::none_of(entry.teachers, is_open)) ||
           (takes_room && std::ranges::none_of(rooms, is_open));
  });
}

// Lets each lecture know all that it is tied to. Of offsets that contradict, the first stands.
void DomainsBuilder::CloseTies() {
  IdSet<LectureId> done(problem_.lectures.size());
  for (const LectureId root : problem_.lectures.ids()) {
    if (done.contains(root) || domains_.ties_[root].empty()) continue;
    std::vector<Domains::Tie> group = {{root, 0}};
    done.insert(root);
    for (size_t i = 0; i < group.size(); ++i) {
      for (const Domains::Tie& tie : domains_.ties_[group[i].other]) {
        if (done.contains(tie.other)) continue;
        done.insert(tie.other);
        group.push_back({tie.other, group[i].offset + tie.offset});
      }
    }
    for (const auto& [lecture, offset] : group) {
      std::vector<Domains::Tie>& ties = domains_.ties_[lecture];
      ties.clear();
      for (const Domains::Tie& tie : group) {
        if (tie.other != lecture) ties.push_back({tie.other, tie.offset - offset});
      }
    }
  }
}

void DomainsBuilder::Propagate() {
  const StartSets before = starts_;
  for (bool changed = true; changed;) {
    changed = false;
    for (const LectureId lecture : problem_.lectures.ids()) {
      for (const LectureId later : domains_.later_[lecture])
        changed |= PropagateOrder(lecture, later);
      for (const auto& [other, offset] : domains_.ties_[lecture])
        changed |= PropagateStep(lecture, offset, starts_[other]);
    }
    for (const auto& [lecture, companion] : claims_.companions) {
      if (Assumes(lecture, Basic::kPlaced) && Assumes(companion.class_id, Basic::kPlaced))
        changed |=
            PropagateStep(lecture, companion.offset, MomentsOf(problem_, companion, starts_));
    }
  }
  // Where not all can be placed, leaving one out frees the others, so none of this follows.
  if (std::any_of(starts_.begin(), starts_.end(), [](const PeriodSet& s) { return s.empty(); })) {
    starts_ = before;
  }
}

bool DomainsBuilder::PropagateOrder(LectureId earlier, LectureId later) {
  const std::vector<PeriodId> first = starts_[earlier].ids();
  const std::vector<PeriodId> second = starts_[later].ids();
  if (first.empty() || second.empty() || !Assumes(earlier, Basic::kPlaced) ||
      !Assumes(later, Basic::kPlaced))
    return false;
  const int length = problem_.lectures[earlier].length;
  const bool too_early =
      EraseIf(starts_[later], [&](PeriodId p) { return p < first.front() + length; });
  const bool too_late =
      EraseIf(starts_[earlier], [&](PeriodId p) { return p + length > second.back(); });
  return too_early || too_late;
}

bool DomainsBuilder::PropagateStep(LectureId lecture, int offset, const PeriodSet& periods) {
  return EraseIf(starts_[lecture],
                 [&](PeriodId start) { return !Reaches(problem_, start, offset, periods); });
}

void DomainsBuilder::ListOptions() {
  const auto starts = Share(starts_, domains_.start_lists_);
  const auto rooms = Share(rooms_, domains_.room_lists_);
  std::unordered_map<const Domains::List<RoomId>*, int> users;
  for (const auto* list : rooms) ++users[list];
  IdVector<RoomId, int64_t> attractiveness(problem_.rooms.size());
  for (const auto& list : domains_.room_lists_) {
    const int lectures = users[&list];
    for (const RoomId room : list.ids) attractiveness[room] += lectures;
  }
  constexpr int kUnlimited = std::numeric_limits<int>::max();
  const auto rank = [&](RoomId room) {
    return std::tuple(attractiveness[room], problem_.rooms[room].seats.value_or(kUnlimited), room);
  };
  for (auto& list : domains_.room_lists_) {
    std::sort(list.ids.begin(), list.ids.end(),
              [&](RoomId a, RoomId b) { return rank(a) < rank(b); });
  }
  for (const LectureId id : problem_.lectures.ids()) {
    domains_.options_.Add({starts[id]->ids, rooms[id]->ids, &starts[id]->set, &rooms[id]->set});
  }
}

ClassGraph DomainsBuilder::Conflicts() const {
  std::vector<ClassLink> links = claims_.apart;
  IdVector<TeacherId, std::vector<ClassId>> by_teacher(problem_.teachers.size());
  IdVector<RoomId, std::vector<ClassId>> by_only_room(problem_.rooms.size());
  for (const ClassId id : problem_.classes.ids()) {
    const Class& entry = problem_.classes[id];
    if (entry.lectures.empty()) continue;
    if (Assumes(id, Basic::kFreeTeacher)) {
      if (entry.teachers.size() == 1 && Assumes(id, Basic::kOneTeacher))
        by_teacher[entry.teachers.front()].push_back(id);
      for (const TeacherId teacher : entry.co_teachers) by_teacher[teacher].push_back(id);
    }

    const IdSet<RoomId>& rooms = rooms_[entry.lectures[0]];
    bool has_one_room = rooms.size() == 1 && !problem_.rooms[rooms.ids().front()].shared &&
                        Assumes(id, Basic::kFreeRoom);
    for (const LectureId lecture : entry.lectures) has_one_room &= rooms_[lecture] == rooms;
    if (has_one_room) by_only_room[rooms.ids().front()].push_back(id);

    if (entry.lectures.size() != 1) continue;
    for (const LectureId later : domains_.later_[entry.lectures[0]]) {
      if (problem_.ClassOf(later).lectures.size() == 1)
        links.push_back({id, problem_.lectures[later].class_id});
    }
  }
  const auto keep_all_apart = [&](const std::vector<ClassId>& classes) {
    // More classes than periods can never fit, and their pairs would only fill the memory.
    if (std::ssize(classes) > 2 * problem_.periods.size()) return;
    for (size_t i = 0; i < classes.size(); ++i) {
      for (size_t j = i; j < classes.size(); ++j) links.push_back({classes[i], classes[j]});
    }
  };
  std::for_each(by_teacher.begin(), by_teacher.end(), keep_all_apart);
  std::for_each(by_only_room.begin(), by_only_room.end(), keep_all_apart);
  return {problem_.classes.size(), links};
}

Domains BuildDomains(const Claims& claims, Purpose purpose) {
  return DomainsBuilder(claims, purpose).Build();
}

}  // namespace slotmend
