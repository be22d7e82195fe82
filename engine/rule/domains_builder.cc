#include "engine/rule/domains_builder.h"

#include <algorithm>
#include <limits>
#include <map>
#include <unordered_map>

#include "absl/hash/hash.h"

namespace slotmend {
namespace {

constexpr int kUnlimited = std::numeric_limits<int>::max();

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

DomainsBuilder::DomainsBuilder(const Problem& problem) : problem_(problem) {
  const PeriodSet never(problem.periods.size());
  domains_.closed_teachers_ = IdVector<TeacherId, PeriodSet>(problem.teachers.size(), never);
  domains_.closed_attendees_ = IdVector<AttendeeId, PeriodSet>(problem.attendees.size(), never);
  domains_.closed_rooms_ = IdVector<RoomId, PeriodSet>(problem.rooms.size(), never);
  domains_.seats_ = IdVector<RoomId, int>(problem.rooms.size(), kUnlimited);
  for (const LectureId lecture : problem.lectures.ids()) {
    PeriodSet starts = never;
    for (const PeriodId start : problem.periods.ids()) {
      if (problem.Fits(lecture, start)) starts.insert(start);
    }
    starts_.Add(std::move(starts));
    rooms_.Add(IdSet<RoomId>(problem.rooms.size(), problem.ClassOf(lecture).needs_room));
    domains_.ties_.Add({});
    domains_.earlier_.Add({});
    domains_.later_.Add({});
  }
}

void DomainsBuilder::Tie(LectureId a, LectureId b, int offset) {
  domains_.ties_[a].push_back({b, offset});
  domains_.ties_[b].push_back({a, -offset});
}

void DomainsBuilder::Order(LectureId earlier, LectureId later) {
  domains_.later_[earlier].push_back(later);
  domains_.earlier_[later].push_back(earlier);
}

void DomainsBuilder::LimitToSeats(RoomId room) {
  domains_.seats_[room] = problem_.rooms[room].seats.value_or(kUnlimited);
}

Domains DomainsBuilder::Build() && {
  for (const LectureId lecture : problem_.lectures.ids()) ApplyClosures(lecture);
  CloseTies();
  Propagate();
  ListOptions();
  AddImpliedConflicts();
  domains_.conflicts_ = ClassGraph(problem_.classes.size(), conflicts_);
  return std::move(domains_);
}

void DomainsBuilder::ApplyClosures(LectureId lecture) {
  const Class& entry = problem_.ClassOf(lecture);
  const int length = problem_.lectures[lecture].length;
  const std::vector<RoomId> rooms = rooms_[lecture].ids();
  PeriodSet closed(problem_.periods.size());
  for (const AttendeeId attendee : entry.attendees) closed.Unite(domains_.Closed(attendee));
  for (const TeacherId teacher : entry.co_teachers) closed.Unite(domains_.Closed(teacher));
  EraseIf(starts_[lecture], [&](PeriodId start) {
    for (const PeriodId period : IdRange(start, length)) {
      if (closed.contains(period)) return true;
    }
    const auto is_open = [&](auto who) { return domains_.IsOpen(who, start, length); };
    return (!entry.teachers.empty() &&
            std::none_of(entry.teachers.begin(), entry.teachers.end(), is_open)) ||
           (entry.needs_room && std::none_of(rooms.begin(), rooms.end(), is_open));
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
  const IdVector<LectureId, PeriodSet> before = starts_;
  for (bool changed = true; changed;) {
    changed = false;
    for (const LectureId lecture : problem_.lectures.ids()) {
      for (const LectureId later : domains_.later_[lecture])
        changed |= PropagateOrder(lecture, later);
      for (const Domains::Tie& tie : domains_.ties_[lecture]) changed |= PropagateTie(lecture, tie);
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
  if (first.empty() || second.empty()) return false;
  const int length = problem_.lectures[earlier].length;
  const bool too_early =
      EraseIf(starts_[later], [&](PeriodId p) { return p < first.front() + length; });
  const bool too_late =
      EraseIf(starts_[earlier], [&](PeriodId p) { return p + length > second.back(); });
  return too_early || too_late;
}

bool DomainsBuilder::PropagateTie(LectureId lecture, const Domains::Tie& tie) {
  return EraseIf(starts_[lecture], [&](PeriodId start) {
    const IdRange<PeriodId> day = problem_.days[problem_.periods[start].day].periods;
    return std::abs(tie.offset) >= day.size() || !day.contains(start + tie.offset) ||
           !starts_[tie.other].contains(start + tie.offset);
  });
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

void DomainsBuilder::AddImpliedConflicts() {
  IdVector<TeacherId, std::vector<ClassId>> by_teacher(problem_.teachers.size());
  IdVector<RoomId, std::vector<ClassId>> by_only_room(problem_.rooms.size());
  for (const ClassId id : problem_.classes.ids()) {
    const Class& entry = problem_.classes[id];
    if (entry.lectures.empty()) continue;
    if (entry.teachers.size() == 1) by_teacher[entry.teachers.front()].push_back(id);
    for (const TeacherId teacher : entry.co_teachers) by_teacher[teacher].push_back(id);

    const std::span<const RoomId> rooms = domains_.Rooms(entry.lectures[0]);
    bool has_one_room = rooms.size() == 1 && !problem_.rooms[rooms.front()].shared;
    for (const LectureId lecture : entry.lectures) {
      has_one_room &= domains_.Rooms(lecture).data() == rooms.data();
    }
    if (has_one_room) by_only_room[rooms.front()].push_back(id);

    if (entry.lectures.size() != 1) continue;
    for (const LectureId later : domains_.later_[entry.lectures[0]]) {
      if (problem_.ClassOf(later).lectures.size() == 1) {
        KeepApart(id, problem_.lectures[later].class_id);
      }
    }
  }
  const auto keep_all_apart = [this](const std::vector<ClassId>& classes) {
    // More classes than periods can never fit, and their pairs would only fill the memory.
    if (std::ssize(classes) > 2 * problem_.periods.size()) return;
    for (size_t i = 0; i < classes.size(); ++i) {
      for (size_t j = i; j < classes.size(); ++j) KeepApart(classes[i], classes[j]);
    }
  };
  std::for_each(by_teacher.begin(), by_teacher.end(), keep_all_apart);
  std::for_each(by_only_room.begin(), by_only_room.end(), keep_all_apart);
}

}  // namespace slotmend
