#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "absl/strings/str_cat.h"
#include "engine/domains/certainties.h"
#include "engine/explain/counting/causes.h"
#include "engine/explain/explain.h"
#include "model/counted.h"
#include "model/listed.h"

namespace slotmend {
namespace {

using Basic = Narrowing::Basic;

// "A, B, C and 4 more".
template <typename IdType, typename Things>
std::string Names(const std::vector<IdType>& ids, const Things& things) {
  constexpr size_t kMostNamed = 4;
  return Listed(NamesOf(ids, things), kMostNamed);
}

// Lessons that compete for the same teachers or rooms.
struct Demand {
  int64_t lessons = 0;
  PeriodSet periods;  // In which any of them can be.
  std::set<ClassId> classes;

  void Add(const Demand& other) {
    if (lessons == 0) periods = other.periods;
    lessons += other.lessons;
    periods.Unite(other.periods);
    classes.insert(other.classes.begin(), other.classes.end());
  }
};

// By the sorted teachers or rooms that can meet each.
template <typename IdType>
using Demands = std::map<std::vector<IdType>, Demand>;

// Hall's condition for each pool that some lesson draws on: all the lessons that have no choice
// outside it, against what `supply(member, periods)` can give. Calls `report(pool, demand, supply)`
// for those that fall short, unless a part of the pool does already.
template <typename IdType, typename Supply, typename Report>
void FindShortages(const Demands<IdType>& demands, const Supply& supply, const Report& report) {
  using Entry = typename Demands<IdType>::value_type;
  // Past this many steps for each member of a pool, the larger pools are left to the search.
  constexpr int64_t kStepsForEachMember = 100;
  int64_t steps_left = 1'000'000;
  std::vector<const Entry*> by_size;
  std::map<IdType, std::vector<const Entry*>> by_first_member;
  for (const Entry& entry : demands) {
    by_size.push_back(&entry);
    by_first_member[entry.first.front()].push_back(&entry);
    steps_left += kStepsForEachMember * std::ssize(entry.first);
  }
  std::ranges::stable_sort(by_size, {}, [](const Entry* entry) { return entry->first.size(); });
  std::set<const Entry*> reported;
  for (const Entry* entry : by_size) {
    if (steps_left < 0) return;
    const std::vector<IdType>& pool = entry->first;
    const auto in_pool = [&](IdType member) {
      --steps_left;
      return std::ranges::binary_search(pool, member);
    };
    Demand total;
    bool explained = false;
    for (const IdType member : pool) {
      for (const Entry* part : by_first_member[member]) {
        if (!std::ranges::all_of(part->first, in_pool)) continue;
        total.Add(part->second);
        explained |= reported.contains(part);
      }
    }
    int64_t supplied = 0;
    for (const IdType member : pool) supplied += supply(member, total.periods);
    if (explained || supplied >= total.lessons) continue;
    reported.insert(entry);
    report(pool, total, supplied);
  }
}

template <typename IdType>
std::vector<IdType> Sorted(std::span<const IdType> ids) {
  std::vector<IdType> sorted(ids.begin(), ids.end());
  std::ranges::sort(sorted);
  return sorted;
}

class Finder {
 public:
  explicit Finder(const Instance& instance)
      : instance_(instance),
        problem_(instance.problem()),
        certain_(instance.certainties()),
        teaching_(problem_.periods.size()) {
    for (const PeriodId period : problem_.periods.ids()) {
      if (!problem_.periods[period].is_break) teaching_.insert(period);
    }
  }

  std::vector<std::string> Run() && {
    for (const ClassId id : problem_.classes.ids()) CheckClass(id);
    for (const AttendeeId id : problem_.attendees.ids()) CheckGroup(id);
    CheckTeachers();
    CheckRooms();
    IdSet<ClassId> checked(problem_.classes.size());
    for (const LectureId lecture : problem_.lectures.ids()) CheckSimultaneous(lecture, checked);
    return std::move(found_);
  }

 private:
  template <typename... Parts>
  void Report(const Parts&... parts) {
    std::string text = absl::StrCat(parts...);
    if (told_.insert(text).second) found_.push_back(std::move(text));
  }

  // A shortage that has a cause elsewhere is likely to follow from what has been told.
  template <typename... Parts>
  void ReportUnlessFollows(const std::string& since, const Parts&... parts) {
    if (since.empty() || found_.empty()) Report(parts..., since);
  }

  std::string ClassNames(const Demand& demand) const {
    return Names(std::vector(demand.classes.begin(), demand.classes.end()), problem_.classes);
  }

  template <typename IdType>
  int OpenAmong(IdType who, PeriodSet periods) const {
    periods.Subtract(certain_.Closed(who));
    return periods.size();
  }

  template <typename IdType>
  PeriodSet ClosedForAll(const std::vector<IdType>& pool) const {
    PeriodSet closed(problem_.periods.size(), /*full=*/true);
    for (const IdType member : pool) closed.Intersect(certain_.Closed(member));
    return closed;
  }

  bool TakesRoom(ClassId id) const {
    return certain_.IsPlaced(id) && problem_.classes[id].needs_room &&
           certain_.Holds(id, Basic::kFreeRoom);
  }

  // The periods of the week, and any breaks in which the lessons may be.
  PeriodSet WeekOf(const Demand& demand) const {
    PeriodSet week = teaching_;
    week.Unite(demand.periods);
    return week;
  }

  // What has taken periods from the lessons, other than those in `known`.
  std::string Since(const Demand& demand, const PeriodSet& known) {
    PeriodSet lost = teaching_;
    lost.Subtract(demand.periods);
    lost.Subtract(known);
    if (lost.empty()) return "";
    if (!causes_) causes_.emplace(instance_);
    const std::string causes = causes_->Of(demand.classes, lost);
    return causes.empty() ? "" : ", since " + causes;
  }
  std::string Since(const Demand& demand) {
    return Since(demand, PeriodSet(problem_.periods.size()));
  }

  // A person is said to be unavailable only if that is the cause.
  template <typename IdType>
  std::string TooFewPeriods(IdType who, const Demand& demand) {
    const int own = OpenAmong(who, WeekOf(demand));
    if (own < demand.lessons) return " and is available for " + Counted(own, "period");
    return absl::StrCat(" and only ", Counted(OpenAmong(who, demand.periods), "period"),
                        " for them", Since(demand, certain_.Closed(who)));
  }

  Demand DemandOf(LectureId lecture) const {
    const auto [class_id, length] = problem_.lectures[lecture];
    // A lecture with no period at all has been reported, and should not be again for each person.
    const bool is_known = !certain_.Starts(lecture).empty();
    Demand demand = {length, PeriodSet(problem_.periods.size(), !is_known), {class_id}};
    for (const PeriodId start : certain_.Starts(lecture)) {
      for (const PeriodId period : IdRange(start, length)) demand.periods.insert(period);
    }
    return demand;
  }

  Demand DemandOf(ClassId id) const {
    Demand demand;
    for (const LectureId lecture : problem_.classes[id].lectures) demand.Add(DemandOf(lecture));
    return demand;
  }

  bool IsSelfExclusive(ClassId id) const {
    return problem_.classes[id].lectures.size() == 1 || certain_.AreApart(id, id);
  }

  void CheckClass(ClassId id) {
    const Class& entry = problem_.classes[id];
    class_demands_.Add(DemandOf(id));
    for (const LectureId lecture : entry.lectures) {
      if (TakesRoom(id) && certain_.Rooms(lecture).empty()) {
        std::string needs = Counted(entry.students, "student");
        for (const int feature : entry.features)
          absl::StrAppend(&needs, ", ", problem_.features[feature]);
        return Report("class ", entry.name, " has no room that it may use (", needs, ")");
      }
      if (certain_.IsPlaced(id) && certain_.Starts(lecture).empty()) {
        const int length = problem_.lectures[lecture].length;
        return Report("class ", entry.name, " has a lecture with no ",
                      length == 1 ? "period" : absl::StrCat(length, " periods in a row"),
                      " left in which it, its people and a room are all available",
                      Since({length, PeriodSet(problem_.periods.size()), {id}}));
      }
    }
    const int periods = class_demands_[id].periods.size();
    if (certain_.IsPlaced(id) && IsSelfExclusive(id) && entry.load > periods) {
      Report("class ", entry.name, " has ", Counted(entry.load, "lesson"), " and may use ",
             Counted(periods, "period"), Since(class_demands_[id]));
    }
  }

  // Counts classes that all exclude each other, so only the longest of a block.
  void CheckGroup(AttendeeId id) {
    const Attendee& group = problem_.attendees[id];
    if (group.leaves.front() != id) return;
    std::vector<ClassId> classes = group.classes;
    std::ranges::stable_sort(classes, std::greater(),
                             [&](ClassId of) { return problem_.classes[of].load; });
    Demand total;
    for (const ClassId next : classes) {
      const auto excludes = [&](ClassId other) { return certain_.AreApart(next, other); };
      if (problem_.classes[next].load > 0 && certain_.IsPlaced(next) && IsSelfExclusive(next) &&
          std::ranges::all_of(total.classes, excludes)) {
        total.Add(class_demands_[next]);
      }
    }
    if (total.classes.size() < 2 || total.lessons <= total.periods.size()) return;
    Report("group ", group.name, " has ", Counted(total.lessons, "lesson"),
           TooFewPeriods(id, total));
  }

  void AddStaffDemands(ClassId id, const Demand& demand, Demands<TeacherId>& demands) const {
    const Class& entry = problem_.classes[id];
    if (!certain_.IsPlaced(id) || !certain_.Holds(id, Basic::kFreeTeacher) || entry.load == 0)
      return;
    for (const TeacherId teacher : entry.co_teachers) demands[{teacher}].Add(demand);
    if (certain_.Holds(id, Basic::kOneTeacher) && !entry.teachers.empty())
      demands[Sorted<TeacherId>(entry.teachers)].Add(demand);
  }

  void CheckTeachers() {
    Demands<TeacherId> demands;
    for (const ClassId id : problem_.classes.ids()) {
      AddStaffDemands(id, class_demands_[id], demands);
    }
    const auto supply = [&](TeacherId teacher, const PeriodSet& periods) {
      return std::min(OpenAmong(teacher, periods), certain_.LoadOf(teacher).most);
    };
    FindShortages(demands, supply, [&](const auto& pool, const Demand& demand, int64_t periods) {
      if (pool.size() > 1) {
        return ReportUnlessFollows(
            Since(demand, ClosedForAll(pool)), "teachers ", Names(pool, problem_.teachers),
            " can give ", Counted(periods, "lesson"), " between them, and only they can give the ",
            demand.lessons, " of ", ClassNames(demand));
      }
      const bool by_load = periods < OpenAmong(pool[0], demand.periods);
      Report("teacher ", problem_.teachers[pool[0]].name, " has ",
             Counted(demand.lessons, "lesson"),
             by_load ? " and may teach at most " + Counted(periods, "period")
                     : TooFewPeriods(pool[0], demand));
    });
    for (const TeacherId id : problem_.teachers.ids()) {
      const Teacher& teacher = problem_.teachers[id];
      int possible = 0;
      for (const ClassId taught : teacher.classes) possible += problem_.classes[taught].load;
      if (certain_.LoadOf(id).least <= possible) continue;
      Report("teacher ", teacher.name, " must teach at least ",
             Counted(certain_.LoadOf(id).least, "period"), " and is qualified for ",
             Counted(possible, "lesson"));
    }
  }

  // A shared room holds any number of lectures.
  bool TakesWholeRoom(LectureId lecture) const {
    const auto is_shared = [&](RoomId room) { return problem_.rooms[room].shared; };
    const std::span<const RoomId> rooms = certain_.Rooms(lecture);
    return TakesRoom(problem_.lectures[lecture].class_id) && !rooms.empty() &&
           std::ranges::none_of(rooms, is_shared);
  }

  void CheckRooms() {
    // Lectures with the same rooms share one list, which need be sorted only once.
    std::map<const RoomId*, Demand*> by_list;
    Demands<RoomId> demands;
    for (const LectureId lecture : problem_.lectures.ids()) {
      if (!TakesWholeRoom(lecture)) continue;
      Demand*& demand = by_list[certain_.Rooms(lecture).data()];
      if (demand == nullptr) demand = &demands[Sorted(certain_.Rooms(lecture))];
      demand->Add(DemandOf(lecture));
    }
    const auto supply = [&](RoomId room, const PeriodSet& periods) {
      return OpenAmong(room, periods);
    };
    FindShortages(demands, supply, [&](const auto& pool, const Demand& demand, int64_t periods) {
      const bool one = pool.size() == 1;
      ReportUnlessFollows(
          Since(demand, ClosedForAll(pool)), one ? "room " : "rooms ", Names(pool, problem_.rooms),
          " can hold ", Counted(periods, "lesson"),
          one ? ", and only it suits the " : " between them, and only they suit the ",
          demand.lessons, " of ", ClassNames(demand));
    });
  }

  // Classes that are under way together each need a teacher and a room of their own. Those that go
  // with a class go with the first that it was found for too, so it is not checked again.
  void CheckSimultaneous(LectureId first, IdSet<ClassId>& checked) {
    const ClassId own = problem_.lectures[first].class_id;
    if (checked.contains(own)) return;
    const std::vector<ClassId> together = certain_.UnderWayAtStartOf(first);
    if (together.size() < 2) return;
    Demands<TeacherId> teachers;
    Demands<RoomId> rooms;
    for (const ClassId id : together) {
      checked.insert(id);
      const Demand one = {1, {}, {id}};
      AddStaffDemands(id, one, teachers);
      std::set<RoomId> pool;
      bool takes_one = true;
      for (const LectureId lecture : problem_.classes[id].lectures) {
        takes_one &= TakesWholeRoom(lecture);
        pool.insert(certain_.Rooms(lecture).begin(), certain_.Rooms(lecture).end());
      }
      if (takes_one) rooms[{pool.begin(), pool.end()}].Add(one);
    }
    const auto check = [&](const auto& demands, const auto& things, const char* kind) {
      FindShortages(
          demands, [](auto, const PeriodSet&) { return 1; },
          [&](const auto& pool, const Demand& demand, int64_t) {
            Report("classes ", ClassNames(demand), " run at the same time and have only ", kind,
                   pool.size() == 1 ? " " : "s ", Names(pool, things), " between them");
          });
    };
    check(teachers, problem_.teachers, "teacher");
    check(rooms, problem_.rooms, "room");
  }

  const Instance& instance_;
  const Problem& problem_;
  const Certainties& certain_;
  PeriodSet teaching_;
  std::optional<Causes> causes_;
  IdVector<ClassId, Demand> class_demands_;
  std::vector<std::string> found_;
  std::set<std::string> told_;
};

}  // namespace

std::vector<std::string> FindImpossibilities(const Instance& instance) {
  return Finder(instance).Run();
}

}  // namespace slotmend
