// Courses, with their classes and lectures.
#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "model/compile_problem.h"
#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend::compiling {
namespace {

// A class has the same name whether its groups are given by name or by code.
std::vector<std::string> GroupNames(const Compilation& work, const proto::Class& entry) {
  std::vector<std::string> names;
  for (const std::string& given : entry.groups()) {
    const AttendeeId id = work.problem.attendee_names.Find(given);
    names.push_back(id ? work.problem.attendees[id].name : given);
  }
  return names;
}

void AddStaff(Compilation& work, const std::string& path, const proto::Class& entry,
              const std::vector<TeacherId>& qualified, ClassId id, Class& result) {
  const auto& names = work.problem.teacher_names;
  result.teachers = entry.teachers().empty()
                        ? qualified
                        : work.ResolveAll(names, path + ".teachers", entry.teachers());
  result.co_teachers = work.ResolveAll(names, path + ".co_teachers", entry.co_teachers());
  for (const TeacherId co_teacher : result.co_teachers) {
    if (std::erase(result.teachers, co_teacher) != 0 && result.teachers.empty()) {
      work.mistakes.Add(
          path + ".co_teachers",
          absl::StrCat(Quoted(work.problem.teachers[co_teacher].name),
                       " cannot be both the teacher and a co-teacher of ", Quoted(result.name)));
    }
    work.problem.teachers[co_teacher].classes.push_back(id);
  }
  for (const TeacherId teacher : result.teachers)
    work.problem.teachers[teacher].classes.push_back(id);
}

void AddStudents(Compilation& work, const std::string& path, const proto::Class& entry, ClassId id,
                 Class& result) {
  result.groups = work.ResolveAll(work.problem.attendee_names, path + ".groups", entry.groups());
  for (const AttendeeId group : result.groups) {
    const auto& leaves = work.problem.attendees[group].leaves;
    if (!work.RoomFor(path, leaves.size())) return;
    result.attendees.insert(result.attendees.end(), leaves.begin(), leaves.end());
  }
  const size_t with_repeats = result.attendees.size();
  SortAndMerge(result.attendees);
  for (const AttendeeId leaf : result.attendees) work.problem.attendees[leaf].classes.push_back(id);
  // Groups that overlap are counted by their subgroups, so that nobody counts twice.
  const bool overlap = with_repeats != result.attendees.size();
  result.students =
      entry.has_students()
          ? work.InRange(path + ".students", "students", entry.students(), 0, kMaxStudents)
          : work.Headcount(overlap ? result.attendees : result.groups);
}

void AddLectures(Compilation& work, const std::string& path, const proto::Class& entry, ClassId id,
                 Class& result) {
  std::vector<int> lengths(
      work.InRange(path + ".lectures", "lectures", entry.lectures(), 0, kMaxLectures), 1);
  int longest_day = 0;
  for (const Day& day : work.problem.days) longest_day = std::max(longest_day, day.periods.size());
  for (int i = 0; i < entry.long_lectures_size(); ++i) {
    lengths.push_back(work.InRange(Indexed(path + ".long_lectures", i), "the length of a lecture",
                                   entry.long_lectures(i), 1, longest_day));
  }
  result.lectures = {LectureId(work.problem.lectures.size()), static_cast<int>(lengths.size())};
  for (const int length : lengths) {
    work.problem.lectures.Add({.class_id = id, .length = length});
    result.load += length;
  }
}

void AddRoomNeeds(Compilation& work, const std::string& path, const proto::Class& entry,
                  Class& result) {
  // A problem that lists no rooms is about times alone.
  result.needs_room = !entry.no_room() && !work.problem.rooms.empty();
  result.features = work.Features(entry.features());
  result.rooms = work.ResolveAll(work.problem.room_names, path + ".rooms", entry.rooms());
  SortAndMerge(result.rooms);
}

void AddClass(Compilation& work, const std::string& path, const proto::Course& course, int index,
              const std::vector<TeacherId>& qualified, std::map<std::string, int>& block_ids) {
  const proto::Class& entry = course.classes(index);
  const ClassId id(work.problem.classes.size());
  Class result;
  result.name = ClassName(course, index, GroupNames(work, entry));
  // A course that is nameless or listed twice has been reported already.
  if (result.name == course.name() &&
      (course.name().empty() ||
       work.problem.course_names.Find(course.name()).value() != work.problem.courses.size() - 1)) {
    work.problem.class_names.Add(result.name);
  } else {
    work.Declare(work.problem.class_names, path, result.name);
  }
  result.course = CourseId(work.problem.courses.size() - 1);
  result.tags.assign(course.tags().begin(), course.tags().end());
  result.tags.insert(result.tags.end(), entry.tags().begin(), entry.tags().end());
  result.minutes = work.InRange(path + ".minutes", "minutes", entry.minutes(), 0, kMaxMinutes);
  if (!work.RoomFor(path, course.tags_size() + (entry.teachers().empty() ? qualified.size() : 0))) {
    return;
  }
  AddStaff(work, path, entry, qualified, id, result);
  AddStudents(work, path, entry, id, result);
  AddLectures(work, path, entry, id, result);
  AddRoomNeeds(work, path, entry, result);
  if (!entry.block().empty()) {
    const auto [block, is_new] = block_ids.emplace(entry.block(), work.problem.blocks.size());
    if (is_new) work.problem.blocks.push_back({.name = entry.block(), .classes = {}});
    result.block = block->second;
    work.problem.blocks[result.block].classes.push_back(id);
  }
  work.problem.classes.Add(std::move(result));
}

}  // namespace

void AddCourses(Compilation& work) {
  std::map<std::string, int> block_ids;
  for (int i = 0; i < work.source.courses_size(); ++i) {
    const proto::Course& entry = work.source.courses(i);
    const std::string path = Indexed("courses", i);
    work.Declare(work.problem.course_names, path, entry.name());
    const std::vector<TeacherId> qualified =
        work.ResolveAll(work.problem.teacher_names, path + ".teachers", entry.teachers());
    work.problem.courses.Add(
        {.name = entry.name(),
         .classes = {ClassId(work.problem.classes.size()), entry.classes_size()}});
    for (int j = 0; j < entry.classes_size(); ++j) {
      AddClass(work, Indexed(path + ".classes", j), entry, j, qualified, block_ids);
      if (work.too_large()) return;
    }
  }
  for (Attendee& group : work.problem.attendees) {
    if (!group.classes.empty()) continue;
    std::vector<ClassId> classes;
    for (const AttendeeId leaf : group.leaves) {
      const auto& own = work.problem.attendees[leaf].classes;
      if (!work.RoomFor("groups", own.size())) return;
      classes.insert(classes.end(), own.begin(), own.end());
    }
    SortAndMerge(classes);
    group.classes = std::move(classes);
  }
}

}  // namespace slotmend::compiling
