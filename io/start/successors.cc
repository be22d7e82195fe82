#include "io/start/successors.h"

#include <algorithm>
#include <set>

#include "absl/strings/ascii.h"
#include "io/start/likeness.h"

namespace slotmend {
namespace {

template <typename IdType>
struct Claim {
  std::string old_name;
  IdType today;
  // The lessons that speak for it, and then the letters.
  std::pair<int, int> strength;
};

// The strongest first, and each name and thing once.
template <typename IdType>
std::map<std::string, IdType> Grant(std::vector<Claim<IdType>> claims, bool guesses_in_a_tie) {
  std::ranges::stable_sort(claims, std::greater(), &Claim<IdType>::strength);
  std::map<std::string, IdType> granted;
  std::set<std::string> settled;
  std::set<IdType> taken;
  const auto is_open = [&](const Claim<IdType>& claim) {
    return !settled.contains(claim.old_name) && !taken.contains(claim.today);
  };
  for (auto claim = claims.begin(); claim != claims.end(); ++claim) {
    if (!is_open(*claim)) continue;
    const auto is_rival = [&](const Claim<IdType>& other) {
      return other.strength == claim->strength && other.old_name == claim->old_name &&
             is_open(other);
    };
    if (guesses_in_a_tie || std::none_of(claim + 1, claims.end(), is_rival)) {
      granted[claim->old_name] = claim->today;
      taken.insert(claim->today);
    }
    settled.insert(claim->old_name);
  }
  return granted;
}

// The classes of each lesson whose teacher or room is gone, by that name.
template <typename IdType>
std::map<std::string, std::vector<const Class*>> Orphans(const LessonList& list,
                                                         const ClassMatches& classes,
                                                         const Problem& problem,
                                                         std::string WrittenLesson::*name,
                                                         const NameIndex<IdType>& today) {
  std::map<std::string, std::vector<const Class*>> orphans;
  for (const WrittenLesson& lesson : list.lessons) {
    const auto match = classes.find(lesson.class_name);
    if (match != classes.end() && !(lesson.*name).empty() && !today.Find(lesson.*name))
      orphans[lesson.*name].push_back(&problem.classes[match->second]);
  }
  return orphans;
}

// As R1 and R2 do.
bool DifferOnlyInNumber(std::string a, std::string b) {
  std::erase_if(a, absl::ascii_isdigit);
  std::erase_if(b, absl::ascii_isdigit);
  return a == b;
}

bool CanHold(const Problem& problem, RoomId room, const Class& entry) {
  return !entry.needs_room ||
         ((entry.rooms.empty() || std::ranges::binary_search(entry.rooms, room)) &&
          std::ranges::includes(problem.rooms[room].features, entry.features));
}

bool IsHomeOf(const Problem& problem, RoomId room, const Class& entry) {
  const auto of_group = [&](AttendeeId id) { return problem.attendees[id].home_room == room; };
  const auto of_teacher = [&](TeacherId id) { return problem.teachers[id].home_room == room; };
  return std::ranges::any_of(entry.groups, of_group) ||
         std::ranges::any_of(entry.teachers, of_teacher);
}

}  // namespace

std::map<std::string, TeacherId> FindNewTeachers(const LessonList& list,
                                                 const ClassMatches& classes,
                                                 const Problem& problem) {
  std::set<TeacherId> used;
  for (const WrittenLesson& lesson : list.lessons) {
    used.insert(problem.teacher_names.Find(lesson.teacher));
    for (const std::string& other : lesson.co_teachers)
      used.insert(problem.teacher_names.Find(other));
  }
  std::vector<Claim<TeacherId>> claims;
  for (const auto& [name, taught] :
       Orphans(list, classes, problem, &WrittenLesson::teacher, problem.teacher_names)) {
    std::map<TeacherId, int> lessons;
    for (const Class* entry : taught) {
      for (const TeacherId teacher : entry->teachers) {
        if (!used.contains(teacher)) ++lessons[teacher];
      }
    }
    for (const auto& [teacher, count] : lessons)
      claims.push_back(
          {name, teacher, {count, SharedLetters(name, problem.teachers[teacher].name)}});
  }
  return Grant(std::move(claims), /*guesses_in_a_tie=*/true);
}

std::map<std::string, RoomId> FindRenamedRooms(const LessonList& list, const ClassMatches& classes,
                                               const Problem& problem) {
  if (list.naming == LessonList::Naming::kNone) return {};
  const auto orphans = Orphans(list, classes, problem, &WrittenLesson::room, problem.room_names);
  IdSet<RoomId> is_unused(problem.rooms.size(), /*full=*/true);
  const auto use = [&](const std::string& name) {
    if (const RoomId room = problem.room_names.Find(name)) is_unused.erase(room);
  };
  for (const WrittenLesson& lesson : list.lessons) use(lesson.room);
  for (const std::string& name : list.rooms) use(name);
  const std::vector<RoomId> unused = is_unused.ids();
  constexpr size_t kMostClaims = 100'000;
  if (orphans.size() * unused.size() > kMostClaims) return {};
  // A school that fills this many rooms has hardly left one empty all week.
  constexpr int kManyRooms = 5;
  const bool are_all_new = !list.rooms.empty() ||
                           (problem.rooms.size() >= kManyRooms && unused.size() <= orphans.size());
  std::vector<Claim<RoomId>> claims;
  for (const auto& [name, held] : orphans) {
    for (const RoomId room : unused) {
      const std::string& new_name = problem.rooms[room].name;
      const auto suits = [&](const Class* entry) { return CanHold(problem, room, *entry); };
      const auto is_home = [&](const Class* entry) { return IsHomeOf(problem, room, *entry); };
      if ((!are_all_new && DifferOnlyInNumber(name, new_name)) || !std::ranges::all_of(held, suits))
        continue;
      claims.push_back({name,
                        room,
                        {static_cast<int>(std::ranges::count_if(held, is_home)),
                         SharedLetters(name, new_name)}});
    }
  }
  return Grant(std::move(claims), /*guesses_in_a_tie=*/false);
}

}  // namespace slotmend
