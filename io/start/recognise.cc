#include "io/start/recognise.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "io/findings.h"
#include "io/start/class_matching.h"
#include "io/start/successors.h"
#include "io/unknown_names.h"
#include "model/counted.h"

namespace slotmend {
namespace {

class Recogniser {
 public:
  Recogniser(const LessonList& list, const proto::Problem& source, const Problem& problem)
      : list_(list),
        problem_(problem),
        classes_(MatchClasses(list, source, problem)),
        teachers_(FindNewTeachers(list, classes_, problem)),
        rooms_(FindRenamedRooms(list, classes_, problem)) {}

  OldTimetable Run() && {
    old_.names_co_teachers = std::ranges::any_of(
        list_.lessons, [](const WrittenLesson& row) { return !row.co_teachers.empty(); });
    IdVector<ClassId, std::vector<const WrittenLesson*>> by_class(problem_.classes.size());
    for (const WrittenLesson& written : list_.lessons) {
      if (const auto match = classes_.find(written.class_name); match != classes_.end()) {
        by_class[match->second].push_back(&written);
      } else if (!written.when.empty()) {
        Drop(written);
      }
    }
    // Class by class, so that the order of the rows decides nothing.
    for (const ClassId id : by_class.ids()) {
      if (!by_class[id].empty()) AddClass(id, by_class[id]);
    }
    for (const auto& [name, room] : rooms_)
      old_.renames.push_back(
          absl::StrCat("Room ", name, " is now called ", problem_.rooms[room].name, "."));
    old_.fits &= !list_.slots_have_changed;
    std::ranges::stable_sort(findings_, {}, &Finding::line);
    constexpr int kMostTold = 20;
    old_.warnings = list_.warnings;
    std::ranges::move(OneLinePerCause(findings_, kMostTold), std::back_inserter(old_.warnings));
    return std::move(old_);
  }

 private:
  void Misfit(const WrittenLesson& written, const std::string& cause) {
    old_.fits = false;
    findings_.push_back(FindingAt(written.where, cause));
  }

  void Drop(const WrittenLesson& written) {
    old_.unmatched.push_back(written);
    Misfit(written, absl::StrCat("unknown class ", Quoted(written.class_name),
                                 ", and none is like it, so its lesson is dropped",
                                 written.lock.any() ? ", though it is locked" : ""));
  }

  // The length and lecture of each row. Rows without a number take what the others leave.
  std::vector<OldLesson> Numbered(ClassId id, const std::vector<const WrittenLesson*>& rows) const {
    const IdRange<LectureId> lectures = problem_.classes[id].lectures;
    std::set<LectureId> free;
    int singles = 0;
    for (const LectureId lecture : lectures) {
      free.insert(lecture);
      singles += problem_.lectures[lecture].length == 1;
    }
    int highest = 0;
    for (const WrittenLesson* row : rows) highest = std::max(highest, row->lecture);
    // Long lectures are numbered last. Where no length shows it, the cut ones are taken for
    // singles.
    const int cut = std::max(0, highest - lectures.size());
    std::vector<OldLesson> lessons;
    for (const WrittenLesson* row : rows) {
      OldLesson& lesson = lessons.emplace_back(OldLesson{.class_id = id, .length = row->length});
      int number = row->lecture;
      if (row->length == 0 && number > singles) number = number - cut > singles ? number - cut : -1;
      if (number < 1 || number > lectures.size()) {
        if (lesson.length == 0 && number != 0) lesson.length = 1;
        continue;
      }
      const LectureId lecture = lectures[number - 1];
      if (lesson.length == 0) lesson.length = problem_.lectures[lecture].length;
      if (lesson.length == problem_.lectures[lecture].length && free.erase(lecture) != 0)
        lesson.lecture = lecture;
    }
    for (const OldLesson& lesson : lessons) {
      if (lesson.lecture) continue;
      const auto same = std::ranges::find_if(
          free, [&](LectureId each) { return problem_.lectures[each].length == lesson.length; });
      if (same != free.end()) free.erase(same);
    }
    const int usual = lectures.empty() ? 1 : problem_.lectures[lectures[0]].length;
    for (OldLesson& lesson : lessons) {
      if (lesson.length != 0) continue;
      lesson.length =
          free.empty() ? usual : problem_.lectures[free.extract(free.begin()).value()].length;
    }
    return lessons;
  }

  TeacherId TeacherOf(const WrittenLesson& written, const Class& entry) {
    const auto has = [](const std::vector<TeacherId>& some, TeacherId one) {
      return std::ranges::count(some, one) != 0;
    };
    if (const TeacherId known = problem_.teacher_names.Find(written.teacher))
      return has(entry.co_teachers, known) && !has(entry.teachers, known) ? TeacherId() : known;
    const auto successor = teachers_.find(written.teacher);
    if (successor == teachers_.end() || !has(entry.teachers, successor->second)) {
      Misfit(written, unknown_names_.Cause(problem_.teacher_names, written.teacher));
      return {};
    }
    Misfit(written, absl::StrCat("teacher ", Quoted(written.teacher), " is gone, and ",
                                 Quoted(problem_.teachers[successor->second].name), " takes over"));
    return successor->second;
  }

  bool HasOtherCoTeachers(const WrittenLesson& written, const Class& entry) const {
    std::set<TeacherId> before;
    for (const std::string& name : written.co_teachers)
      before.insert(problem_.teacher_names.Find(name));
    return before != std::set(entry.co_teachers.begin(), entry.co_teachers.end());
  }

  void FindRoom(const WrittenLesson& written, const Class& entry, OldLesson& lesson) {
    if (written.room.empty()) {
      const RoomId none = problem_.room_names.Find(list_.room_of_none);
      if (none && std::ranges::binary_search(entry.rooms, none)) lesson.room = none;
    } else if (!entry.needs_room) {
      Misfit(written, Quoted(entry.name) + " takes no room");
    } else if (const RoomId known = problem_.room_names.Find(written.room)) {
      lesson.room = known;
    } else if (const auto renamed = rooms_.find(written.room); renamed != rooms_.end()) {
      lesson.room = renamed->second;
      Misfit(written, absl::StrCat("room ", Quoted(written.room), " is taken to be ",
                                   Quoted(problem_.rooms[lesson.room].name), " now"));
    } else {
      lesson.has_lost_its_room = true;
      Misfit(written, unknown_names_.Cause(problem_.room_names, written.room));
    }
  }

  void AddClass(ClassId id, const std::vector<const WrittenLesson*>& rows) {
    const Class& entry = problem_.classes[id];
    if (rows[0]->class_name != entry.name)
      Misfit(*rows[0], absl::StrCat("class ", Quoted(rows[0]->class_name), " is taken to be ",
                                    Quoted(entry.name), " now"));
    const auto named =
        std::ranges::find_if(rows, [](const WrittenLesson* row) { return !row->teacher.empty(); });
    std::map<int, int> lectures_left;  // By length.
    for (const LectureId lecture : entry.lectures)
      ++lectures_left[problem_.lectures[lecture].length];
    const std::map<int, int> lectures = lectures_left;
    std::vector<OldLesson> lessons = Numbered(id, rows);
    for (size_t i = 0; i < rows.size(); ++i) {
      WrittenLesson written = *rows[i];
      OldLesson& lesson = lessons[i];
      if (written.when.empty()) {
        if (written.lock.any())
          findings_.push_back(
              FindingAt(written.where, "a lesson that is not placed cannot be locked"));
        continue;
      }
      if (written.teacher.empty() && named != rows.end()) written.teacher = (*named)->teacher;
      if (!written.teacher.empty()) lesson.teacher = TeacherOf(written, entry);
      if (old_.names_co_teachers && HasOtherCoTeachers(written, entry))
        Misfit(written, Quoted(entry.name) + " has other co-teachers now");
      FindRoom(written, entry, lesson);
      lesson.period = written.period;
      if (!lesson.period) {
        Misfit(written, absl::StrCat("there is no period ", Quoted(written.when)));
      } else if (lesson.length > problem_.periods[lesson.period].slots_left) {
        Misfit(written,
               absl::StrCat("a lesson of ", Quoted(entry.name), " runs past the end of the day"));
      }
      if (--lectures_left[lesson.length] < 0) {
        const int count = lectures.contains(lesson.length) ? lectures.at(lesson.length) : 0;
        Misfit(written, absl::StrCat(Quoted(entry.name), " now has ", Counted(count, "lecture"),
                                     " of length ", lesson.length, ", so one of these is dropped"));
      }
      old_.lessons.push_back(lesson);
      old_.written.push_back(std::move(written));
    }
  }

  const LessonList& list_;
  const Problem& problem_;
  const ClassMatches classes_;
  const std::map<std::string, TeacherId> teachers_;
  const std::map<std::string, RoomId> rooms_;
  UnknownNames unknown_names_;
  std::vector<Finding> findings_;
  OldTimetable old_;
};

}  // namespace

OldTimetable Recognise(const LessonList& list, const proto::Problem& source,
                       const Problem& problem) {
  return Recogniser(list, source, problem).Run();
}

}  // namespace slotmend
