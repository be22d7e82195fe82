#include "engine/rule/compile/selection.h"

#include <algorithm>

#include "model/problem.pb.h"

namespace slotmend {
namespace {

constexpr size_t kMostWrongInAList = 20;

template <typename IdType, typename Ids>
void AddAll(std::optional<IdSet<IdType>>& set, int universe, const Ids& ids) {
  if (!set) set.emplace(universe);
  for (const IdType id : ids) set->insert(id);
}

// Calls `add` with each id that `names` stands for.
template <typename IdType, typename Add>
void ForEachNamed(const google::protobuf::RepeatedPtrField<std::string>& names,
                  const NameIndex<IdType>& index, const std::string& path, Mistakes& mistakes,
                  const Add& add) {
  const size_t most_mistakes = mistakes.list().size() + kMostWrongInAList;
  for (int i = 0; i < names.size() && mistakes.list().size() < most_mistakes; ++i) {
    if (const IdType id = index.Find(names[i])) {
      add(id);
    } else if (names[i] == "*") {
      for (const IdType each : IdRange(IdType(0), index.size())) add(each);
    } else {
      mistakes.Add(Indexed(path, i), index.Unknown(names[i]));
    }
  }
}

IdSet<ClassId> ClassesOf(const Problem& problem, const IdSet<AttendeeId>& leaves) {
  IdSet<ClassId> classes(problem.classes.size());
  for (const AttendeeId leaf : leaves.ids()) {
    for (const ClassId id : problem.attendees[leaf].classes) classes.insert(id);
  }
  return classes;
}

IdSet<ClassId> ClassesOf(const Problem& problem, const IdSet<TeacherId>& teachers) {
  const auto selected = [&](TeacherId teacher) { return teachers.contains(teacher); };
  IdSet<ClassId> classes(problem.classes.size());
  for (const TeacherId teacher : teachers.ids()) {
    for (const ClassId id : problem.teachers[teacher].classes) {
      const Class& entry = problem.classes[id];
      if (std::any_of(entry.co_teachers.begin(), entry.co_teachers.end(), selected) ||
          std::all_of(entry.teachers.begin(), entry.teachers.end(), selected)) {
        classes.insert(id);
      }
    }
  }
  return classes;
}

// The classes that the names of courses and classes alone allow.
IdSet<ClassId> Lessons(const Problem& problem, const Named& who, const Named& except) {
  IdSet<ClassId> classes(problem.classes.size(), /*full=*/true);
  if (who.courses) classes.Intersect(*who.courses);
  if (who.classes) classes.Intersect(*who.classes);
  if (except.courses) classes.Subtract(*except.courses);
  if (except.classes) classes.Subtract(*except.classes);
  return classes;
}

template <typename IdType>
std::vector<IdType> Difference(const std::optional<IdSet<IdType>>& who, IdSet<IdType> by_default,
                               const std::optional<IdSet<IdType>>& except) {
  IdSet<IdType> chosen = who ? *who : std::move(by_default);
  if (except) chosen.Subtract(*except);
  return chosen.ids();
}

}  // namespace

SelectorResolver::SelectorResolver(const Problem& problem) : problem_(problem) {
  const auto index = [this](const auto& things, auto Tagged::*list) {
    for (const auto id : things.ids()) {
      for (const std::string& tag : things[id].tags) (tags_[tag].*list).push_back(id);
    }
  };
  index(problem.teachers, &Tagged::teachers);
  index(problem.attendees, &Tagged::groups);
  index(problem.classes, &Tagged::classes);
  index(problem.rooms, &Tagged::rooms);
}

Named SelectorResolver::Resolve(const proto::Selector& selector, const std::string& path,
                                Mistakes& mistakes) const {
  Named named;
  const auto add_teacher = [&](TeacherId id) {
    AddAll(named.teachers, problem_.teachers.size(), IdRange(id, 1));
  };
  const auto add_group = [&](AttendeeId id) {
    AddAll(named.leaves, problem_.attendees.size(), problem_.attendees[id].leaves);
  };
  const auto add_course = [&](CourseId id) {
    AddAll(named.courses, problem_.classes.size(), problem_.courses[id].classes);
  };
  const auto add_class = [&](ClassId id) {
    AddAll(named.classes, problem_.classes.size(), IdRange(id, 1));
  };
  const auto add_room = [&](RoomId id) {
    AddAll(named.rooms, problem_.rooms.size(), IdRange(id, 1));
  };
  // "*" of a kind that the problem lacks selects nothing, which differs from not mentioning it.
  if (!selector.teachers().empty()) named.teachers.emplace(problem_.teachers.size());
  if (!selector.groups().empty()) named.leaves.emplace(problem_.attendees.size());
  ForEachNamed(selector.teachers(), problem_.teacher_names, path + ".teachers", mistakes,
               add_teacher);
  ForEachNamed(selector.groups(), problem_.attendee_names, path + ".groups", mistakes, add_group);
  ForEachNamed(selector.courses(), problem_.course_names, path + ".courses", mistakes, add_course);
  ForEachNamed(selector.classes(), problem_.class_names, path + ".classes", mistakes, add_class);
  ForEachNamed(selector.rooms(), problem_.room_names, path + ".rooms", mistakes, add_room);

  const size_t most_mistakes = mistakes.list().size() + kMostWrongInAList;
  for (int i = 0; i < selector.tags_size() && mistakes.list().size() < most_mistakes; ++i) {
    const auto found = tags_.find(selector.tags(i));
    if (found == tags_.end()) {
      std::vector<std::string> known;
      for (const auto& [tag, things] : tags_) known.push_back(tag);
      mistakes.Add(Indexed(path + ".tags", i), UnknownName("tag", selector.tags(i), known));
      continue;
    }
    const Tagged& tagged = found->second;
    std::for_each(tagged.teachers.begin(), tagged.teachers.end(), add_teacher);
    std::for_each(tagged.groups.begin(), tagged.groups.end(), add_group);
    std::for_each(tagged.classes.begin(), tagged.classes.end(), add_class);
    std::for_each(tagged.rooms.begin(), tagged.rooms.end(), add_room);
  }
  return named;
}

std::vector<ClassId> SelectClasses(const Problem& problem, const Named& who, const Named& except) {
  IdSet<ClassId> classes = Lessons(problem, who, except);
  if (who.teachers) classes.Intersect(ClassesOf(problem, *who.teachers));
  if (who.leaves) classes.Intersect(ClassesOf(problem, *who.leaves));
  if (except.teachers) classes.Subtract(ClassesOf(problem, *except.teachers));
  if (except.leaves) classes.Subtract(ClassesOf(problem, *except.leaves));
  return classes.ids();
}

std::vector<RoomId> SelectRooms(const Problem& problem, const Named& who, const Named& except) {
  return Difference(who.rooms, IdSet<RoomId>(problem.rooms.size(), true), except.rooms);
}

std::vector<Agenda> SelectAgendas(const Problem& problem, const Named& who, const Named& except,
                                  Whose by_default) {
  std::vector<Agenda> agendas;
  const bool names_people = who.teachers || who.leaves;
  const bool names_lessons = who.courses || who.classes;
  if (by_default == Whose::kClasses ||
      (by_default == Whose::kEveryone && names_lessons && !names_people)) {
    for (const ClassId id : SelectClasses(problem, who, except))
      agendas.push_back({.classes = {id}});
    return agendas;
  }

  const IdSet<ClassId> lessons = Lessons(problem, who, except);
  const auto add = [&](Agenda agenda, const std::vector<ClassId>& own) {
    std::copy_if(own.begin(), own.end(), std::back_inserter(agenda.classes),
                 [&](ClassId id) { return lessons.contains(id); });
    agenda.whole = agenda.classes.size() == own.size();
    if (agenda.whole || !agenda.classes.empty()) agendas.push_back(std::move(agenda));
  };
  const IdSet<TeacherId> all_teachers(problem.teachers.size(),
                                      !names_people && by_default != Whose::kGroups);
  for (const TeacherId id : Difference(who.teachers, all_teachers, except.teachers)) {
    add({.teacher = id}, problem.teachers[id].classes);
  }
  const IdSet<AttendeeId> all_groups(problem.attendees.size(),
                                     !names_people && by_default != Whose::kTeachers);
  for (const AttendeeId id : Difference(who.leaves, all_groups, except.leaves)) {
    const Attendee& group = problem.attendees[id];
    if (!group.leaves.empty() && group.leaves.front() == id) add({.attendee = id}, group.classes);
  }
  return agendas;
}

}  // namespace slotmend
