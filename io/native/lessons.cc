#include "io/native/lessons.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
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

PeriodId FindStart(const LessonLine& line, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  const proto::Lesson& lesson = line.lesson;
  if (lesson.day().empty() != lesson.slot().empty()) {
    builder.Mismatch(line.where, "a lesson needs both a day and a slot, or neither");
  }
  if (lesson.day().empty() || lesson.slot().empty()) return {};
  const DayId day = FindDay(problem, lesson.day());
  if (!day) {
    builder.Mismatch(line.where, problem.day_names.Unknown(lesson.day()));
    return {};
  }
  if (const PeriodId start = FindSlot(problem, day, lesson.slot())) return start;
  if (const auto phrase = ParsePeriods(problem, problem.days[day].name + " " + lesson.slot());
      phrase.ok() && phrase->size() == 1 && problem.periods[phrase->ids()[0]].day == day) {
    return phrase->ids()[0];
  }
  builder.Mismatch(line.where, absl::StrCat("day ", Quoted(problem.days[day].name), " has no slot ",
                                            Quoted(lesson.slot())));
  return {};
}

// None for an empty name. A spreadsheet may have made "101.0" of "101".
template <typename IdType>
IdType FindIfNamed(const LessonLine& line, const NameIndex<IdType>& names, const std::string& name,
                   TimetableBuilder& builder) {
  if (name.empty()) return {};
  const bool rewritten = !names.Find(name) && names.Find(WithoutZeroDecimals(name));
  return builder.Find(line.where, names, rewritten ? WithoutZeroDecimals(name) : name);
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
  if (line.length != 0 && booking.number >= 1 && booking.number <= owner.lectures.size()) {
    const int length = problem.lectures[owner.lectures[booking.number - 1]].length;
    if (length != line.length) {
      builder.Mismatch(line.where,
                       absl::StrCat("lecture ", booking.number, " of ", Quoted(owner.name),
                                    " has length ", length, ", not ", line.length));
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
    if (booking.number != 0 || booking.line->length == 0) continue;
    const auto found = std::ranges::find_if(
        free, [&](const auto& lecture) { return lecture.second == booking.line->length; });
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
    if (booking.number == 0 && line.length != 0) {
      builder.Mismatch(line.where, absl::StrCat(Quoted(owner.name),
                                                " has no further lecture of length ", line.length));
      continue;
    }
    if (!usual && booking.start && line.lesson.teacher().empty() && owner.teachers.size() > 1) {
      builder.Mismatch(line.where,
                       Quoted(owner.name) + " has a choice of teachers, so one must be named");
    }
    builder.Book(line.where, id, booking.number, booking.start,
                 booking.teacher ? booking.teacher : usual, booking.room);
  }
}

}  // namespace

proto::Timetable ToProto(const Timetable& timetable) {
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
    if (at.teacher) lesson.set_teacher(problem.teachers[at.teacher].name);
    if (!at.placed()) continue;
    lesson.set_day(problem.days[problem.periods[at.period].day].name);
    lesson.set_slot(problem.periods[at.period].slot_name);
    if (at.room) lesson.set_room(problem.rooms[at.room].name);
  }
  return result;
}

void BookLessons(const std::vector<LessonLine>& lines, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  IdVector<ClassId, std::vector<Booking>> bookings(problem.classes.size());
  for (const LessonLine& line : lines) {
    if (line.lesson.class_name().empty()) builder.Mismatch(line.where, "a lesson needs a class");
    const ClassId id = FindIfNamed(line, problem.class_names, line.lesson.class_name(), builder);
    if (id) bookings[id].push_back(Resolve(line, problem.classes[id], builder));
  }
  // Class by class, so that the order of the lines does not decide who is booked twice.
  for (const ClassId id : bookings.ids()) BookClass(id, bookings[id], builder);
}

}  // namespace slotmend
