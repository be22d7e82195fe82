#include "model/compile_problem.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/limits.h"
#include "model/periods.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

using Strings = google::protobuf::RepeatedPtrField<std::string>;

// These bound what a short file can imply. docs/formats.md states them.
constexpr int64_t kMaxMemberships = 10'000'000;
constexpr int64_t kMaxClassPairs = 100'000'000;
constexpr int64_t kMaxLectureRoomPairs = 5'000'000'000;
constexpr size_t kMostUnknownNames = 200;
constexpr size_t kMostMistakes = 10'000;

template <typename T>
void SortAndMerge(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

class Compiler {
 public:
  Compiler(const proto::Problem& source, Mistakes& mistakes)
      : source_(source), mistakes_(mistakes) {}

  std::optional<Problem> Run() && {
    if (source_.format_version() > kFormatVersion || source_.format_version() < 0) {
      mistakes_.Add("format_version", UnreadableVersion(source_.format_version()));
      return std::nullopt;
    }
    problem_.name = source_.name();
    if (!AddDays() || !WithinLimits()) return std::nullopt;
    AddRooms();
    AddTeachers();
    AddGroups();
    AddCourses();
    if (too_large_ || !FewEnoughPairs()) return std::nullopt;
    return std::move(problem_);
  }

 private:
  // Past the limits nobody reads them, and seeking what each name meant would take long.
  bool EnoughMistakes(const std::string& path) {
    if (gave_up_) return true;
    gave_up_ = causes_.size() >= kMostUnknownNames || mistakes_.list().size() >= kMostMistakes;
    if (gave_up_) mistakes_.Add(path, "too many mistakes; further names were not checked");
    return gave_up_;
  }

  // Whether that many more entries may go into the lists of who belongs to what.
  bool RoomFor(const std::string& path, size_t entries) {
    memberships_ += static_cast<int64_t>(entries);
    too_large_ = too_large_ ||
                 !AtMost(path, "memberships of groups and classes", memberships_, kMaxMemberships);
    return !too_large_;
  }

  bool FewEnoughPairs() {
    int64_t pairs = 0;
    for (const AttendeeId id : problem_.attendees.ids()) {
      const Attendee& group = problem_.attendees[id];
      if (group.leaves.empty() || group.leaves.front() != id) continue;
      pairs += std::ssize(group.classes) * (std::ssize(group.classes) - 1) / 2;
      if (pairs <= kMaxClassPairs) continue;
      return AtMost(Indexed("groups", id.value()), "pairs of classes with a group in common", pairs,
                    kMaxClassPairs);
    }
    return true;
  }

  bool AtMost(const std::string& path, const std::string& what, int64_t count, int64_t limit) {
    if (count <= limit) return true;
    mistakes_.Add(path, absl::StrCat(count, " ", what, " are more than the limit of ", limit));
    return false;
  }

  int InRange(const std::string& path, const std::string& what, int value, int least, int most) {
    if (value < least || value > most) {
      mistakes_.Add(path,
                    absl::StrCat(what, " must be from ", least, " to ", most, ", not ", value));
    }
    return std::clamp(value, least, most);
  }

  template <typename IdType>
  void Declare(NameIndex<IdType>& index, const std::string& path, const std::string& name) {
    const bool is_new = index.Add(name);
    if (name.empty()) {
      mistakes_.Add(path, absl::StrCat("a ", index.kind(), " needs a name"));
    } else if (!is_new) {
      mistakes_.Add(path + ".name",
                    absl::StrCat(index.kind(), " ", Quoted(name), " is listed twice"));
    }
  }

  template <typename IdType>
  IdType Resolve(const NameIndex<IdType>& index, const std::string& path, const std::string& name) {
    const IdType id = index.Find(name);
    if (id || EnoughMistakes(path)) return id;
    std::string& cause = causes_[{index.kind(), name}];
    if (cause.empty()) cause = index.Unknown(name);
    mistakes_.Add(path, cause);
    return id;
  }

  // After all the names, so that a code never hides one.
  template <typename IdType, typename Things>
  void DeclareCodes(NameIndex<IdType>& index, const std::string& field, const Things& things) {
    for (int i = 0; i < things.size(); ++i) {
      const std::string& code = things[i].code();
      if (code.empty() || index.AddCode(code, IdType(i))) continue;
      mistakes_.Add(Indexed(field, i) + ".code",
                    absl::StrCat("code ", Quoted(code), " already stands for ", index.kind(), " ",
                                 Quoted(things[index.Find(code).value()].name())));
    }
  }

  // In the order given, without repeats.
  template <typename IdType>
  std::vector<IdType> ResolveAll(const NameIndex<IdType>& index, const std::string& path,
                                 const Strings& names) {
    std::vector<IdType> ids;
    std::set<IdType> seen;
    for (int i = 0; i < names.size(); ++i) {
      const IdType id = Resolve(index, Indexed(path, i), names[i]);
      if (id && seen.insert(id).second) ids.push_back(id);
    }
    return ids;
  }

  RoomId HomeRoom(const std::string& path, const std::string& name) {
    return name.empty() ? RoomId() : Resolve(problem_.room_names, path + ".home_room", name);
  }

  PeriodSet Periods(const std::string& path, const Strings& texts) {
    PeriodSet all(problem_.periods.size());
    for (int i = 0; i < texts.size() && !gave_up_; ++i) {
      const absl::StatusOr<PeriodSet> periods = ParsePeriods(problem_, texts[i]);
      if (periods.ok()) {
        all.Unite(*periods);
      } else if (!EnoughMistakes(path)) {
        mistakes_.Add(Indexed(path, i),
                      causes_[{"period", texts[i]}] = std::string(periods.status().message()));
      }
    }
    return all;
  }

  static int Intern(const std::string& name, std::map<std::string, int>& ids,
                    std::vector<std::string>& names) {
    const auto [entry, is_new] = ids.emplace(name, names.size());
    if (is_new) names.push_back(name);
    return entry->second;
  }

  std::vector<int> Features(const Strings& names) {
    std::vector<int> features;
    for (const std::string& name : names) {
      features.push_back(Intern(name, feature_ids_, problem_.features));
    }
    SortAndMerge(features);
    return features;
  }

  bool WithinLimits() {
    int64_t classes = 0;
    int64_t lectures = 0;
    for (int i = 0; i < source_.courses_size(); ++i) {
      for (int j = 0; j < source_.courses(i).classes_size(); ++j) {
        const proto::Class& entry = source_.courses(i).classes(j);
        const int64_t own = int64_t{std::max(0, entry.lectures())} + entry.long_lectures_size();
        lectures += own;
        const std::string path = Indexed(Indexed("courses", i) + ".classes", j);
        if (!AtMost(path, "lectures", lectures, kMaxLectures) ||
            !AtMost(path, "lectures of one class", own, kMaxPeriods)) {
          return false;
        }
        ++classes;
      }
    }
    const int64_t rows = std::max<int64_t>(
        {lectures, classes, source_.teachers_size(), source_.groups_size(), source_.rooms_size()});
    return AtMost("teachers", "teachers", source_.teachers_size(), kMaxThings) &&
           AtMost("groups", "groups", source_.groups_size(), kMaxThings) &&
           AtMost("rooms", "rooms", source_.rooms_size(), kMaxThings) &&
           AtMost("courses", "classes", classes, kMaxThings) &&
           AtMost("rules", "rules", source_.rules_size(), kMaxThings) &&
           AtMost("rooms", "pairs of a lecture and a room", lectures * source_.rooms_size(),
                  kMaxLectureRoomPairs) &&
           AtMost("days", "pairs of a period and a lecture, person or room",
                  rows * problem_.periods.size(), kMaxTableCells);
  }

  bool AddDays() {
    if (source_.days().empty()) {
      mistakes_.Add("days", "a problem needs at least one day");
      return false;
    }
    if (!AtMost("days", "days", source_.days_size(), kMaxDays)) return false;
    CheckSlots("slots", source_.slots());
    for (int i = 0; i < source_.days_size(); ++i) AddDay(Indexed("days", i), source_.days(i));
    return AtMost("days", "periods", problem_.periods.size(), kMaxPeriods);
  }

  static std::string SlotName(const proto::Slot& slot, int index) {
    return slot.name().empty() ? absl::StrCat(index + 1) : slot.name();
  }

  void CheckSlots(const std::string& path,
                  const google::protobuf::RepeatedPtrField<proto::Slot>& slots) {
    NameIndex<PeriodId> names("slot");
    for (int i = 0; i < std::min(slots.size(), kMaxSlotsPerDay); ++i) {
      Declare(names, Indexed(path, i), SlotName(slots[i], i));
      InRange(Indexed(path, i) + ".minutes", "minutes", slots[i].minutes(), 0, kMaxMinutes);
    }
  }

  void AddDay(const std::string& path, const proto::Day& entry) {
    Declare(problem_.day_names, path, entry.name());
    CheckSlots(path + ".slots", entry.slots());
    const auto& slots = entry.slots().empty() ? source_.slots() : entry.slots();
    const int most = slots.empty() ? kMaxSlotsPerDay : std::min(slots.size(), kMaxSlotsPerDay);
    const int count = InRange(path + ".slot_count", "the slots of day " + Quoted(entry.name()),
                              entry.slot_count() != 0 ? entry.slot_count() : slots.size(), 1, most);
    Day day{.name = entry.name(), .periods = {PeriodId(problem_.periods.size()), count}};
    for (int i = 0; i < count; ++i) {
      const proto::Slot& slot = slots.empty() ? proto::Slot::default_instance() : slots[i];
      if (slot.is_break()) day.breaks |= SlotRun(i, 1);
      problem_.periods.Add({.day = DayId(problem_.days.size()),
                            .slot = i,
                            .slots_left = count - i,
                            .is_break = slot.is_break(),
                            .minutes = slot.minutes(),
                            .slot_name = SlotName(slot, i),
                            .start = slot.start(),
                            .end = slot.end()});
    }
    problem_.days.Add(std::move(day));
  }

  void AddRooms() {
    std::map<std::string, int> site_ids;
    for (int i = 0; i < source_.rooms_size(); ++i) {
      const proto::Room& entry = source_.rooms(i);
      const std::string path = Indexed("rooms", i);
      Declare(problem_.room_names, path, entry.name());
      Room room;
      room.name = entry.name();
      room.tags.assign(entry.tags().begin(), entry.tags().end());
      if (entry.has_seats()) {
        room.seats = InRange(path + ".seats", "seats", entry.seats(), 0, kMaxStudents);
      }
      room.features = Features(entry.features());
      room.site = Intern(entry.site(), site_ids, problem_.sites);
      room.shared = entry.shared();
      room.closed = Periods(path + ".closed", entry.closed());
      problem_.rooms.Add(std::move(room));
    }
    DeclareCodes(problem_.room_names, "rooms", source_.rooms());
  }

  void AddTeachers() {
    for (int i = 0; i < source_.teachers_size(); ++i) {
      const proto::Teacher& entry = source_.teachers(i);
      const std::string path = Indexed("teachers", i);
      Declare(problem_.teacher_names, path, entry.name());
      Teacher teacher;
      teacher.name = entry.name();
      teacher.tags.assign(entry.tags().begin(), entry.tags().end());
      teacher.unavailable = Periods(path + ".unavailable", entry.unavailable());
      teacher.home_room = HomeRoom(path, entry.home_room());
      if (entry.has_least_load()) {
        teacher.least_load =
            InRange(path + ".least_load", "the least load", entry.least_load(), 0, kMaxPeriods);
      }
      if (entry.has_most_load()) {
        teacher.most_load = InRange(path + ".most_load", "the most load", entry.most_load(),
                                    teacher.least_load.value_or(0), kMaxPeriods);
      }
      problem_.teachers.Add(std::move(teacher));
    }
    DeclareCodes(problem_.teacher_names, "teachers", source_.teachers());
  }

  void AddGroups() {
    for (int i = 0; i < source_.groups_size(); ++i) {
      const proto::Group& entry = source_.groups(i);
      const std::string path = Indexed("groups", i);
      Declare(problem_.attendee_names, path, entry.name());
      Attendee group;
      group.name = entry.name();
      group.tags.assign(entry.tags().begin(), entry.tags().end());
      group.students = InRange(path + ".students", "students", entry.students(), 0, kMaxStudents);
      group.unavailable = Periods(path + ".unavailable", entry.unavailable());
      group.home_room = HomeRoom(path, entry.home_room());
      problem_.attendees.Add(std::move(group));
    }
    DeclareCodes(problem_.attendee_names, "groups", source_.groups());
    LinkSubgroups();
  }

  // Visits subgroups before the groups that they are part of; what is never reached is a cycle.
  void LinkSubgroups() {
    auto& groups = problem_.attendees;
    IdVector<AttendeeId, std::vector<AttendeeId>> parents(groups.size());
    IdVector<AttendeeId, int> children_left(groups.size());
    for (const AttendeeId id : groups.ids()) {
      parents[id] = ResolveAll(problem_.attendee_names, Indexed("groups", id.value()) + ".part_of",
                               source_.groups(id.value()).part_of());
      for (const AttendeeId parent : parents[id]) ++children_left[parent];
    }
    std::vector<AttendeeId> order;
    for (const AttendeeId id : groups.ids()) {
      if (children_left[id] != 0) continue;
      groups[id].leaves = {id};
      order.push_back(id);
    }
    for (size_t i = 0; i < order.size(); ++i) {
      Attendee& group = groups[order[i]];
      SortAndMerge(group.leaves);
      if (group.students == 0) group.students = Headcount(group.leaves);
      for (const AttendeeId parent : parents[order[i]]) {
        if (!RoomFor(Indexed("groups", parent.value()), group.leaves.size())) return;
        auto& leaves = groups[parent].leaves;
        leaves.insert(leaves.end(), group.leaves.begin(), group.leaves.end());
        if (--children_left[parent] == 0) order.push_back(parent);
      }
    }
    for (auto id = order.rbegin(); id != order.rend(); ++id) {
      for (const AttendeeId parent : parents[*id]) {
        groups[*id].unavailable.Unite(groups[parent].unavailable);
      }
    }
    for (const AttendeeId id : groups.ids()) {
      if (children_left[id] == 0 || parents[id].empty()) continue;
      mistakes_.Add(Indexed("groups", id.value()) + ".part_of",
                    absl::StrCat("group ", Quoted(groups[id].name),
                                 " is in a circle of groups that are part of each other"));
    }
  }

  int Headcount(const std::vector<AttendeeId>& groups) const {
    int64_t students = 0;
    for (const AttendeeId id : groups) students += problem_.attendees[id].students;
    return static_cast<int>(std::min<int64_t>(students, kMaxStudents));
  }

  void AddCourses() {
    for (int i = 0; i < source_.courses_size(); ++i) {
      const proto::Course& entry = source_.courses(i);
      const std::string path = Indexed("courses", i);
      Declare(problem_.course_names, path, entry.name());
      const std::vector<TeacherId> qualified =
          ResolveAll(problem_.teacher_names, path + ".teachers", entry.teachers());
      problem_.courses.Add({.name = entry.name(),
                            .classes = {ClassId(problem_.classes.size()), entry.classes_size()}});
      for (int j = 0; j < entry.classes_size(); ++j) {
        AddClass(Indexed(path + ".classes", j), entry, j, qualified);
        if (too_large_) return;
      }
    }
    for (Attendee& group : problem_.attendees) {
      if (!group.classes.empty()) continue;
      std::vector<ClassId> classes;
      for (const AttendeeId leaf : group.leaves) {
        const auto& own = problem_.attendees[leaf].classes;
        if (!RoomFor("groups", own.size())) return;
        classes.insert(classes.end(), own.begin(), own.end());
      }
      SortAndMerge(classes);
      group.classes = std::move(classes);
    }
  }

  // A class has the same name whether its groups are given by name or by code.
  std::vector<std::string> GroupNames(const proto::Class& entry) const {
    std::vector<std::string> names;
    for (const std::string& given : entry.groups()) {
      const AttendeeId id = problem_.attendee_names.Find(given);
      names.push_back(id ? problem_.attendees[id].name : given);
    }
    return names;
  }

  void AddClass(const std::string& path, const proto::Course& course, int index,
                const std::vector<TeacherId>& qualified) {
    const proto::Class& entry = course.classes(index);
    const ClassId id(problem_.classes.size());
    Class result;
    result.name = ClassName(course, index, GroupNames(entry));
    // A course that is nameless or listed twice has been reported already.
    if (result.name == course.name() &&
        (course.name().empty() ||
         problem_.course_names.Find(course.name()).value() != problem_.courses.size() - 1)) {
      problem_.class_names.Add(result.name);
    } else {
      Declare(problem_.class_names, path, result.name);
    }
    result.course = CourseId(problem_.courses.size() - 1);
    result.tags.assign(course.tags().begin(), course.tags().end());
    result.tags.insert(result.tags.end(), entry.tags().begin(), entry.tags().end());
    result.minutes = InRange(path + ".minutes", "minutes", entry.minutes(), 0, kMaxMinutes);
    if (!RoomFor(path, course.tags_size() + (entry.teachers().empty() ? qualified.size() : 0))) {
      return;
    }
    AddStaff(path, entry, qualified, id, result);
    AddStudents(path, entry, id, result);
    AddLectures(path, entry, id, result);
    AddRoomNeeds(path, entry, result);
    if (!entry.block().empty()) {
      const auto [block, is_new] = block_ids_.emplace(entry.block(), problem_.blocks.size());
      if (is_new) problem_.blocks.push_back({.name = entry.block(), .classes = {}});
      result.block = block->second;
      problem_.blocks[result.block].classes.push_back(id);
    }
    problem_.classes.Add(std::move(result));
  }

  void AddStaff(const std::string& path, const proto::Class& entry,
                const std::vector<TeacherId>& qualified, ClassId id, Class& result) {
    const auto& names = problem_.teacher_names;
    result.teachers = entry.teachers().empty()
                          ? qualified
                          : ResolveAll(names, path + ".teachers", entry.teachers());
    result.co_teachers = ResolveAll(names, path + ".co_teachers", entry.co_teachers());
    for (const TeacherId co_teacher : result.co_teachers) {
      if (std::erase(result.teachers, co_teacher) != 0 && result.teachers.empty()) {
        mistakes_.Add(
            path + ".co_teachers",
            absl::StrCat(Quoted(problem_.teachers[co_teacher].name),
                         " cannot be both the teacher and a co-teacher of ", Quoted(result.name)));
      }
      problem_.teachers[co_teacher].classes.push_back(id);
    }
    for (const TeacherId teacher : result.teachers)
      problem_.teachers[teacher].classes.push_back(id);
  }

  void AddStudents(const std::string& path, const proto::Class& entry, ClassId id, Class& result) {
    result.groups = ResolveAll(problem_.attendee_names, path + ".groups", entry.groups());
    for (const AttendeeId group : result.groups) {
      const auto& leaves = problem_.attendees[group].leaves;
      if (!RoomFor(path, leaves.size())) return;
      result.attendees.insert(result.attendees.end(), leaves.begin(), leaves.end());
    }
    const size_t with_repeats = result.attendees.size();
    SortAndMerge(result.attendees);
    for (const AttendeeId leaf : result.attendees) problem_.attendees[leaf].classes.push_back(id);
    // Groups that overlap are counted by their subgroups, so that nobody counts twice.
    const bool overlap = with_repeats != result.attendees.size();
    result.students = entry.has_students() ? InRange(path + ".students", "students",
                                                     entry.students(), 0, kMaxStudents)
                                           : Headcount(overlap ? result.attendees : result.groups);
  }

  void AddLectures(const std::string& path, const proto::Class& entry, ClassId id, Class& result) {
    std::vector<int> lengths(
        InRange(path + ".lectures", "lectures", entry.lectures(), 0, kMaxLectures), 1);
    int longest_day = 0;
    for (const Day& day : problem_.days) longest_day = std::max(longest_day, day.periods.size());
    for (int i = 0; i < entry.long_lectures_size(); ++i) {
      lengths.push_back(InRange(Indexed(path + ".long_lectures", i), "the length of a lecture",
                                entry.long_lectures(i), 1, longest_day));
    }
    result.lectures = {LectureId(problem_.lectures.size()), static_cast<int>(lengths.size())};
    for (const int length : lengths) {
      problem_.lectures.Add({.class_id = id, .length = length});
      result.load += length;
    }
  }

  void AddRoomNeeds(const std::string& path, const proto::Class& entry, Class& result) {
    // A problem that lists no rooms is about times alone.
    result.needs_room = !entry.no_room() && !problem_.rooms.empty();
    result.features = Features(entry.features());
    result.rooms = ResolveAll(problem_.room_names, path + ".rooms", entry.rooms());
    SortAndMerge(result.rooms);
  }

  const proto::Problem& source_;
  Mistakes& mistakes_;
  Problem problem_;
  std::map<std::string, int> feature_ids_;
  std::map<std::string, int> block_ids_;
  // What was said of each unknown name, by its kind and itself.
  std::map<std::pair<std::string, std::string>, std::string> causes_;
  bool gave_up_ = false;
  int64_t memberships_ = 0;
  bool too_large_ = false;
};

}  // namespace

std::optional<Problem> CompileProblem(const proto::Problem& source, Mistakes& mistakes) {
  return Compiler(source, mistakes).Run();
}

std::string ClassName(const proto::Course& course, int index,
                      const std::vector<std::string>& groups) {
  if (!course.classes(index).name().empty()) return course.classes(index).name();
  if (course.classes_size() == 1) return course.name();
  return absl::StrCat(course.name(), " ",
                      groups.empty() ? absl::StrCat(index + 1) : absl::StrJoin(groups, "+"));
}

}  // namespace slotmend
