// 1 for each lecture that is in none of the home rooms of its teacher and groups, if they have any.
// A home room that lacks the class's features, or is not among its rooms, does not count as one.
#include <set>
#include <tuple>

#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

struct Home {
  TeacherId teacher;  // None if it is a home whoever teaches.
  RoomId room;
};
using Homes = IdVector<ClassId, std::vector<Home>>;

// For each smallest subgroup, the home room of the smallest group around it that has one.
IdVector<AttendeeId, RoomId> GroupHomes(const Problem& problem) {
  IdVector<AttendeeId, RoomId> homes(problem.attendees.size());
  IdVector<AttendeeId, size_t> sizes(problem.attendees.size());
  for (const AttendeeId id : problem.attendees.ids()) {
    const Attendee& group = problem.attendees[id];
    if (!group.home_room) continue;
    for (const AttendeeId leaf : group.leaves) {
      if (homes[leaf] && leaf != id && sizes[leaf] <= group.leaves.size()) continue;
      homes[leaf] = group.home_room;
      sizes[leaf] = group.leaves.size();
    }
  }
  return homes;
}

bool Suits(const Problem& problem, const Class& entry, RoomId room) {
  return room && entry.needs_room &&
         std::ranges::includes(problem.rooms[room].features, entry.features) &&
         (entry.rooms.empty() || std::ranges::binary_search(entry.rooms, room));
}

Homes SelectedHomes(RuleSetup& setup) {
  const Problem& problem = setup.problem();
  const IdVector<AttendeeId, RoomId> group_homes = GroupHomes(problem);
  std::set<std::tuple<ClassId, TeacherId, RoomId>> found;
  for (const Agenda& agenda : setup.SelectedAgendas(Whose::kEveryone)) {
    const bool is_class = !agenda.teacher && !agenda.attendee;
    for (const ClassId id : agenda.classes) {
      const Class& entry = problem.classes[id];
      const auto add = [&](const Home& home) {
        if (Suits(problem, entry, home.room)) found.emplace(id, home.teacher, home.room);
      };
      for (const TeacherId teacher : entry.teachers) {
        if (is_class || teacher == agenda.teacher)
          add({teacher, problem.teachers[teacher].home_room});
      }
      if (agenda.attendee) add({TeacherId(), group_homes[agenda.attendee]});
      if (!is_class) continue;
      for (const AttendeeId leaf : entry.attendees) add({TeacherId(), group_homes[leaf]});
    }
  }
  Homes homes(problem.classes.size());
  for (const auto& [id, teacher, room] : found) homes[id].push_back({teacher, room});
  return homes;
}

std::vector<ClassId> ClassesWith(const Homes& homes) {
  std::vector<ClassId> classes;
  for (const ClassId id : homes.ids()) {
    if (!homes[id].empty()) classes.push_back(id);
  }
  return classes;
}

class HomeRoom final : public LectureConstraint {
 public:
  explicit HomeRoom(RuleSetup& setup) : HomeRoom(setup, SelectedHomes(setup)) {}

  int LectureViolations(LectureId lecture, const Placement& at) const override {
    return at.room && IsAway(lecture, at.teacher, at.room);
  }
  Aspects reads() const override { return kRoom | kTeacher; }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) == 0) continue;
      const LectureId lecture = lectures()[scope.value()];
      IdSet<RoomId> forbidden(problem().rooms.size());
      for (const RoomId room : problem().rooms.ids()) {
        const auto is_away = [&](TeacherId teacher) { return IsAway(lecture, teacher, room); };
        const std::vector<TeacherId>& teachers = problem().ClassOf(lecture).teachers;
        if (teachers.empty() ? is_away(TeacherId()) : std::ranges::all_of(teachers, is_away)) {
          forbidden.insert(room);
        }
      }
      narrowing.ForbidRooms(lecture, forbidden);
    }
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Bundle* bundle = BundleLedBy(scope, encoder);
    if (bundle == nullptr) return;
    const std::vector<TeacherId>& teachers = problem().classes[bundle->class_id].teachers;
    const auto away_for = [&](TeacherId teacher) {
      IdVector<RoomId, int> away;
      for (const RoomId room : problem().rooms.ids())
        away.Add(IsAway(bundle->lectures.front(), teacher, room));
      return away;
    };
    const IdVector<RoomId, int> usual = away_for(teachers.empty() ? TeacherId() : teachers.front());
    const auto is_usual = [&](TeacherId teacher) { return away_for(teacher) == usual; };
    if (std::ranges::all_of(teachers, is_usual) &&
        (is_usual(TeacherId()) || encoder.HasTeacher(*bundle, TeacherId()) == kNever)) {
      return encoder.CountByRoom(*bundle, usual);
    }
    LectureConstraint::Encode(scope, encoder);
  }

 private:
  HomeRoom(RuleSetup& setup, Homes homes)
      : LectureConstraint(setup, ClassesWith(homes)), homes_(std::move(homes)) {}

  bool IsAway(LectureId lecture, TeacherId teacher, RoomId room) const {
    bool has_home = false;
    for (const Home& home : homes_[problem().lectures[lecture].class_id]) {
      if (home.teacher && home.teacher != teacher) continue;
      if (home.room == room) return false;
      has_home = true;
    }
    return has_home;
  }

  const Homes homes_;
};

const bool kRegistered = RegisterRule<HomeRoom>({
    .name = "home_room",
    .summary = "A lecture is in the home room of its teacher or of one of its groups, unless it "
               "needs a specialist room.",
    .counts = "lectures away from the home room",
    .strategies = {"class_to_other_room", "class_to_same_room"},
    .notes = {{.says = "must be in the home room of a teacher or group",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kNamesTeachers}},
});

}  // namespace
}  // namespace slotmend
