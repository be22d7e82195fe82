#include "io/report/notice.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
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
      if (change.kind == Change::Kind::kTakenOver) {
        entry.cause = teacher.empty() ? earlier + " no longer teaches it"
                                      : absl::StrCat(teacher, " takes over from ", earlier);
      }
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

  // The lecture that stands where the lesson stood, if its teacher has left; else none.
  LectureId TakenOverAs(size_t index) const {
    const OldLesson& lesson = old_.lessons[index];
    const std::string& teacher = old_.written[index].teacher;
    if (teacher.empty() || problem_.teacher_names.Find(teacher)) return {};
    for (const LectureId lecture : problem_.classes[lesson.class_id].lectures) {
      if (timetable_[lecture].period == lesson.period &&
          problem_.lectures[lecture].length == lesson.length)
        return lecture;
    }
    return {};
  }

 private:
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
    if (const LectureId lecture = is_told[i] ? LectureId() : maker.TakenOverAs(i))
      notice.entries.push_back(maker.Of({Change::Kind::kTakenOver, lecture, i}));
  }
  for (const WrittenLesson& written : old.unmatched)
    notice.entries.push_back(maker.OfGoneClass(written));
  std::ranges::stable_sort(notice.entries, {}, &Notice::Entry::kind);
  return notice;
}

}  // namespace slotmend
