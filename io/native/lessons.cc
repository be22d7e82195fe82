#include "io/native/lessons.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "io/native/bells.h"
#include "io/native/sheets/cells.h"
#include "model/limits.h"
#include "model/periods.h"

namespace slotmend {
namespace {

struct Booking {
  const LessonLine* line = nullptr;
  int number = 0;
  PeriodId start = {};
  TeacherId teacher = {};
  RoomId room = {};
};

constexpr char kNeedsAClass[] = "a lesson needs a class";
constexpr char kNeedsDayAndSlot[] = "a lesson needs both a day and a slot, or neither";

// None if there is no such period.
PeriodId PeriodOf(const LessonLine& line, const Problem& problem) {
  const DayId day = FindDay(problem, line.lesson.day());
  if (!day || line.has_lost_its_slot) return {};
  if (const PeriodId start = FindSlot(problem, day, line.lesson.slot())) return start;
  const auto phrase = ParsePeriods(problem, problem.days[day].name + " " + line.lesson.slot());
  const bool is_one = phrase.ok() && phrase->size() == 1;
  return is_one && problem.periods[phrase->ids()[0]].day == day ? phrase->ids()[0] : PeriodId();
}

const std::string& SlotInWords(const LessonLine& line) {
  return line.has_lost_its_slot ? line.lesson.bell() : line.lesson.slot();
}

PeriodId FindStart(const LessonLine& line, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  const proto::Lesson& lesson = line.lesson;
  if (lesson.day().empty() != lesson.slot().empty()) builder.Mismatch(line.where, kNeedsDayAndSlot);
  if (lesson.day().empty() || lesson.slot().empty()) return {};
  if (const PeriodId start = PeriodOf(line, problem)) return start;
  const DayId day = FindDay(problem, lesson.day());
  builder.Mismatch(line.where, day ? absl::StrCat("day ", Quoted(problem.days[day].name),
                                                  " has no slot ", Quoted(SlotInWords(line)))
                                   : problem.day_names.Unknown(lesson.day()));
  return {};
}

// A spreadsheet may have made "101.0" of "101".
template <typename IdType>
std::string AsTyped(const NameIndex<IdType>& names, const std::string& name) {
  const bool rewritten = !names.Find(name) && names.Find(WithoutZeroDecimals(name));
  return rewritten ? WithoutZeroDecimals(name) : name;
}

// None for an empty name.
template <typename IdType>
IdType FindIfNamed(const LessonLine& line, const NameIndex<IdType>& names, const std::string& name,
                   TimetableBuilder& builder) {
  return name.empty() ? IdType() : builder.Find(line.where, names, AsTyped(names, name));
}

Booking Resolve(const LessonLine& line, const Class& owner, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  Booking booking{
      .line = &line,
      .number = line.lesson.lecture(),
      .start = FindStart(line, builder),
      .teacher = FindIfNamed(line, problem.teacher_names, line.lesson.teacher(), builder),
      .room = FindIfNamed(line, problem.room_names, line.lesson.room(), builder)};
  if (booking.room && !owner.needs_room) {
    builder.Mismatch(line.where, Quoted(owner.name) + " takes no room");
    booking.room = {};
  }
  if (line.lesson.length() != 0 && booking.number >= 1 && booking.number <= owner.lectures.size()) {
    const int length = problem.lectures[owner.lectures[booking.number - 1]].length;
    if (length != line.lesson.length()) {
      builder.Mismatch(line.where,
                       absl::StrCat("lecture ", booking.number, " of ", Quoted(owner.name),
                                    " has length ", length, ", not ", line.lesson.length()));
      booking.number = 0;
    }
  }
  return booking;
}

// A booking that finds no free lecture of its length keeps the number 0.
void NumberByLength(const Problem& problem, const Class& owner, std::vector<Booking>& bookings) {
  std::map<int, int> free;  // Length by number.
  for (int i = 0; i < owner.lectures.size(); ++i) {
    free[i + 1] = problem.lectures[owner.lectures[i]].length;
  }
  for (const Booking& booking : bookings) free.erase(booking.number);
  for (Booking& booking : bookings) {
    if (booking.number != 0 || booking.line->lesson.length() == 0) continue;
    const auto found = std::ranges::find_if(
        free, [&](const auto& lecture) { return lecture.second == booking.line->lesson.length(); });
    if (found == free.end()) continue;
    booking.number = found->first;
    free.erase(found);
  }
}

void BookClass(ClassId id, std::vector<Booking>& bookings, TimetableBuilder& builder) {
  const Class& owner = builder.problem().classes[id];
  NumberByLength(builder.problem(), owner, bookings);
  std::stable_partition(bookings.begin(), bookings.end(),
                        [](const Booking& one) { return one.number != 0; });
  const auto named =
      std::ranges::find_if(bookings, [](const Booking& one) { return one.teacher.value() >= 0; });
  const TeacherId usual = named == bookings.end() ? TeacherId() : named->teacher;
  for (const Booking& booking : bookings) {
    const LessonLine& line = *booking.line;
    if (booking.number == 0 && line.lesson.length() != 0) {
      builder.Mismatch(line.where,
                       absl::StrCat(Quoted(owner.name), " has no further lecture of length ",
                                    line.lesson.length()));
      continue;
    }
    if (!usual && booking.start && line.lesson.teacher().empty() && owner.teachers.size() > 1) {
      builder.Mismatch(line.where,
                       Quoted(owner.name) + " has a choice of teachers, so one must be named");
    }
    builder.Book(line.where, id, booking.number, booking.start,
                 booking.teacher ? booking.teacher : usual, booking.room, LockOf(line.lesson));
  }
}

}  // namespace

Lock LockOf(const proto::Lesson& lesson) {
  return {.time = lesson.locked() || lesson.time_locked(),
          .room = lesson.locked() || lesson.room_locked(),
          .teacher = lesson.locked() || lesson.teacher_locked()};
}

void SetLock(Lock lock, proto::Lesson& lesson) {
  lesson.set_locked(lock.all());
  lesson.set_time_locked(lock.time && !lock.all());
  lesson.set_room_locked(lock.room && !lock.all());
  lesson.set_teacher_locked(lock.teacher && !lock.all());
}

proto::Timetable ToProto(const Timetable& timetable, const Locks& locks) {
  const Problem& problem = timetable.problem();
  proto::Timetable result;
  result.set_format_version(kFormatVersion);
  result.set_problem(problem.name);
  for (const LectureId lecture : problem.lectures.ids()) {
    const Class& owner = problem.ClassOf(lecture);
    const Placement& at = timetable[lecture];
    proto::Lesson& lesson = *result.add_lessons();
    lesson.set_class_name(owner.name);
    lesson.set_lecture(lecture - owner.lectures[0] + 1);
    lesson.set_course(problem.courses[owner.course].name);
    for (const AttendeeId group : owner.groups) lesson.add_groups(problem.attendees[group].name);
    for (const TeacherId other : owner.co_teachers)
      lesson.add_co_teachers(problem.teachers[other].name);
    lesson.set_length(problem.lectures[lecture].length);
    if (!locks.empty()) SetLock(locks[lecture], lesson);
    if (at.teacher) lesson.set_teacher(problem.teachers[at.teacher].name);
    if (!at.placed()) continue;
    lesson.set_day(problem.days[problem.periods[at.period].day].name);
    lesson.set_slot(problem.periods[at.period].slot_name);
    lesson.set_bell(BellOf(problem.periods[at.period]));
    if (at.room) lesson.set_room(problem.rooms[at.room].name);
  }
  return result;
}

void BookLessons(const std::vector<LessonLine>& lines, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  IdVector<ClassId, std::vector<Booking>> bookings(problem.classes.size());
  for (const LessonLine& line : lines) {
    if (line.lesson.class_name().empty()) builder.Mismatch(line.where, kNeedsAClass);
    const ClassId id = FindIfNamed(line, problem.class_names, line.lesson.class_name(), builder);
    if (id) bookings[id].push_back(Resolve(line, problem.classes[id], builder));
  }
  // Class by class, so that the order of the lines does not decide who is booked twice.
  for (const ClassId id : bookings.ids()) BookClass(id, bookings[id], builder);
}

void ListLines(const std::vector<LessonLine>& lines, const Problem& problem, LessonList& list) {
  std::vector<Finding> slips;
  for (const LessonLine& line : lines) {
    const proto::Lesson& lesson = line.lesson;
    if (lesson.class_name().empty()) {
      slips.push_back(FindingAt(line.where, kNeedsAClass));
      continue;
    }
    WrittenLesson written = {
        .where = line.where,
        .class_name = AsTyped(problem.class_names, lesson.class_name()),
        .course = AsTyped(problem.course_names, lesson.course()),
        .lecture = lesson.lecture(),
        .length = std::max(0, lesson.length()),
        .teacher = AsTyped(problem.teacher_names, lesson.teacher()),
        .co_teachers = {lesson.co_teachers().begin(), lesson.co_teachers().end()},
        .room = AsTyped(problem.room_names, lesson.room()),
        .lock = LockOf(lesson)};
    for (const std::string& group : lesson.groups())
      written.groups.push_back(AsTyped(problem.attendee_names, group));
    if (lesson.day().empty() != lesson.slot().empty()) {
      slips.push_back(FindingAt(line.where, kNeedsDayAndSlot));
    } else if (!lesson.day().empty()) {
      written.period = PeriodOf(line, problem);
      written.when = absl::StrCat(lesson.day(), " ", SlotInWords(line));
    }
    list.lessons.push_back(std::move(written));
  }
  constexpr int kMostTold = 2;
  std::ranges::move(OneLinePerCause(slips, kMostTold), std::back_inserter(list.warnings));
}

}  // namespace slotmend
