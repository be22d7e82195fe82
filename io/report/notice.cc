#include "io/report/notice.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/report/traits.h"

namespace slotmend {
namespace {

template <typename IdType>
void AddOnce(IdType id, std::vector<IdType>& ids) {
  if (id && std::ranges::count(ids, id) == 0) ids.push_back(id);
}

std::string PlaceInWords(const std::string& when, const std::string& room,
                         const std::string& teacher) {
  return absl::StrCat(when, room.empty() ? "" : " in ", room, teacher.empty() ? "" : " with ",
                      teacher);
}

class NoticeMaker {
 public:
  NoticeMaker(const OldTimetable& old, const Timetable& timetable)
      : old_(old), timetable_(timetable), problem_(timetable.problem()) {}

  Notice::Entry Of(const Change& change) const {
    Notice::Entry entry = {.kind = change.kind, .lecture = change.lecture, .cause = change.cause};
    const Class& taught = change.lecture ? problem_.ClassOf(change.lecture)
                                         : problem_.classes[old_.lessons[change.lesson].class_id];
    entry.class_name = taught.name;
    const Placement at = change.lecture ? timetable_[change.lecture] : Placement();
    std::string teacher = at.teacher ? problem_.teachers[at.teacher].name : "";
    if (change.lesson >= 0) {
      const WrittenLesson& written = old_.written[change.lesson];
      const OldLesson& lesson = old_.lessons[change.lesson];
      const TeacherId known = problem_.teacher_names.Find(written.teacher);
      AddOnce(known, entry.teachers);
      std::string earlier = known ? problem_.teachers[known].name : written.teacher;
      std::vector<std::string> causes;
      if (!change.cause.empty()) causes.push_back(change.cause);
      if (change.kind == Change::Kind::kTakenOver && !earlier.empty() && earlier != teacher) {
        causes.push_back(teacher.empty() ? earlier + " no longer teaches it"
                                         : absl::StrCat(teacher, " takes over from ", earlier));
      }
      if (change.lecture) TellCoTeachers(written, taught, at.teacher, causes, entry);
      entry.cause = absl::StrJoin(causes, "; ");
      if (earlier == teacher || earlier.empty()) earlier = teacher = "";
      entry.was = PlaceInWords(
          lesson.period ? problem_.PeriodName(lesson.period) : written.when,
          lesson.room && !written.room.empty() ? problem_.rooms[lesson.room].name : written.room,
          earlier);
    }
    if (change.lecture) {
      entry.now = at.placed() ? PlaceInWords(problem_.PeriodName(at.period),
                                             at.room ? problem_.rooms[at.room].name : "", teacher)
                              : "not placed";
    }
    AddOnce(at.teacher, entry.teachers);
    for (const TeacherId other : taught.co_teachers) AddOnce(other, entry.teachers);
    for (const AttendeeId group : taught.groups) AddGroup(group, entry);
    return entry;
  }

  Notice::Entry OfGoneClass(const WrittenLesson& written) const {
    Notice::Entry entry = {.kind = Change::Kind::kDropped,
                           .class_name = written.class_name,
                           .was = PlaceInWords(written.when, written.room, written.teacher),
                           .cause = "there is no such class now"};
    AddOnce(problem_.teacher_names.Find(written.teacher), entry.teachers);
    for (const std::string& name : written.co_teachers)
      AddOnce(problem_.teacher_names.Find(name), entry.teachers);
    for (const std::string& name : written.groups)
      AddGroup(problem_.attendee_names.Find(name), entry);
    return entry;
  }

  // The lecture that stands where the lesson stood, or none.
  LectureId InPlaceOf(size_t index) const {
    const OldLesson& lesson = old_.lessons[index];
    for (const LectureId lecture : problem_.classes[lesson.class_id].lectures) {
      if (timetable_[lecture].period == lesson.period &&
          problem_.lectures[lecture].length == lesson.length)
        return lecture;
    }
    return {};
  }

 private:
  void TellCoTeachers(const WrittenLesson& written, const Class& taught, TeacherId teacher,
                      std::vector<std::string>& causes, Notice::Entry& entry) const {
    if (!old_.names_co_teachers) return;
    std::vector<TeacherId> joining = taught.co_teachers;
    std::erase(joining, problem_.teacher_names.Find(written.teacher));
    for (const std::string& name : written.co_teachers) {
      const TeacherId known = problem_.teacher_names.Find(name);
      if (std::erase(joining, known) != 0 || (known && known == teacher)) continue;
      causes.push_back(name + " leaves");
      AddOnce(known, entry.teachers);
    }
    for (const TeacherId other : joining)
      causes.push_back(problem_.teachers[other].name + " joins");
  }

  void AddGroup(AttendeeId group, Notice::Entry& entry) const {
    if (group && !IsSingleStudent(problem_.attendees[group])) entry.groups.push_back(group);
  }

  const OldTimetable& old_;
  const Timetable& timetable_;
  const Problem& problem_;
};

}  // namespace

Notice MakeNotice(const OldTimetable& old, const std::vector<Change>& changes,
                  const Timetable& timetable) {
  const NoticeMaker maker(old, timetable);
  Notice notice = {.renames = old.renames};
  std::vector<bool> is_told(old.lessons.size());
  for (const Change& change : changes) {
    notice.entries.push_back(maker.Of(change));
    if (change.lesson >= 0) is_told[change.lesson] = true;
  }
  for (int i = 0; i < std::ssize(old.lessons); ++i) {
    const LectureId lecture = is_told[i] ? LectureId() : maker.InPlaceOf(i);
    if (!lecture) continue;
    Notice::Entry entry = maker.Of({Change::Kind::kTakenOver, lecture, i});
    if (!entry.cause.empty()) notice.entries.push_back(std::move(entry));
  }
  for (const WrittenLesson& written : old.unmatched)
    notice.entries.push_back(maker.OfGoneClass(written));
  std::ranges::stable_sort(notice.entries, {}, &Notice::Entry::kind);
  return notice;
}

}  // namespace slotmend
