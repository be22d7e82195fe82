#include "io/fet/locks.h"

#include <algorithm>
#include <map>
#include <vector>

#include "absl/strings/str_cat.h"
#include "io/fet/verbatim.h"
#include "model/counted.h"

namespace slotmend::fet {
namespace {

constexpr char kTimeLock[] = "ConstraintActivityPreferredStartingTime";
constexpr char kRoomLock[] = "ConstraintActivityPreferredRoom";

Node DayOf(Node lock) { return lock.child(lock.child("Day") ? "Day" : "Preferred_Day"); }
Node HourOf(Node lock) { return lock.child(lock.child("Hour") ? "Hour" : "Preferred_Hour"); }

struct ActivityLocks {
  Node time;
  Node room;
};

// By the activity's id. Of several, the last stands, since that is where a timetable is added.
std::map<int, ActivityLocks> FindLocks(Document& document) {
  std::map<int, ActivityLocks> locks;
  const auto holds = [&](Node lock) {
    return document.Flag(lock, "Active", true) && document.Percentage(lock) == 100;
  };
  for (const Node lock : document.root().child(kTimeList).children(kTimeLock)) {
    if (holds(lock) && !DayOf(lock).text().empty() && !HourOf(lock).text().empty())
      locks[document.Number(lock, "Activity_Id")].time = lock;
  }
  for (const Node lock : document.root().child(kSpaceList).children(kRoomLock)) {
    if (holds(lock)) locks[document.Number(lock, "Activity_Id")].room = lock;
  }
  return locks;
}

// Gathers the locks of one kind. Those that the file has already are not made again.
class LockList {
 public:
  LockList(const Verbatim& file, const char* list, const char* kind) : kind_(kind) {
    for (const Node lock : file.root().child(list).children(kind)) {
      if (!lock.child("Active").text().as_bool(true) ||
          lock.child("Weight_Percentage").text().as_double() != 100) {
        continue;
      }
      const int id = lock.child("Activity_Id").text().as_int();
      const Node room = lock.child("Room");
      if (room) {
        latest_[id] = Field("Room", file.Inside(room));
      } else if (!DayOf(lock).text().empty() && !HourOf(lock).text().empty()) {
        latest_[id] = Time(file.Inside(DayOf(lock)), file.Inside(HourOf(lock)));
      }
    }
  }

  static std::string Field(const char* name, const std::string& value) {
    return absl::StrCat("\t<", name, ">", value, "</", name, ">\n");
  }
  static std::string Time(const std::string& day, const std::string& hour) {
    return Field("Preferred_Day", day) + Field("Preferred_Hour", hour);
  }

  bool Has(int id) const { return latest_.contains(id); }
  void Add(int id, const std::string& fields, bool is_permanent) {
    if (latest_[id] == fields) return;
    absl::StrAppend(&text_, "<", kind_, ">\n", Field("Weight_Percentage", "100"),
                    Field("Activity_Id", absl::StrCat(id)), fields,
                    Field("Permanently_Locked", is_permanent ? "true" : "false"),
                    Field("Active", "true"), Field("Comments", ""), "</", kind_, ">\n");
  }
  const std::string& text() const { return text_; }

 private:
  const char* kind_;
  std::map<int, std::string> latest_;
  std::string text_;
};

// The locks that a school's own file has.
struct OwnLocks {
  explicit OwnLocks(const Verbatim& file)
      : times(file, kTimeList, kTimeLock), rooms(file, kSpaceList, kRoomLock) {}

  // What a timetable locks permanently, unless the school says itself where the activity is.
  Lock Beyond(int id, const ActivityLocks& locks) const {
    const auto is_permanent = [](Node lock) {
      return lock.child("Permanently_Locked").text().as_bool();
    };
    return {.time = is_permanent(locks.time) && !times.Has(id),
            .room = is_permanent(locks.room) && !rooms.Has(id)};
  }

  LockList times;
  LockList rooms;
};

class LocksReader {
 public:
  LocksReader(Document& document, const School& school, TimetableBuilder& builder)
      : document_(document), school_(school), own_(Verbatim(school.bytes)), builder_(builder) {}

  void Run() {
    for (const auto& [id, locks] : FindLocks(document_)) {
      if (!locks.time) continue;
      const auto activity = school_.activity_with_id.find(id);
      if (activity == school_.activity_with_id.end()) {
        builder_.Mismatch(document_.Where(locks.time),
                          absl::StrCat("the problem has no activity ", id));
      } else if (activity->second != School::kInactive) {
        Book(school_.activities[activity->second], locks);
      }
    }
    if (needless_rooms_ == 0) return;
    document_.Warn(document_.root().child(kSpaceList),
                   absl::StrCat("the problem asks for no room for ",
                                Counted(needless_rooms_, "lesson"), " with one here"));
  }

 private:
  int Find(const Names& names, Node name) {
    const int number = names.Find(name.child_value());
    if (number < 0) builder_.Mismatch(document_.Where(name), names.Unknown(name.child_value()));
    return number;
  }

  void Book(const Activity& activity, const ActivityLocks& locks) {
    const Problem& problem = builder_.problem();
    const ClassId id = problem.class_names.Find(activity.name);
    const Class& entry = problem.classes[id];
    const int day = Find(school_.week.days(), DayOf(locks.time));
    const int hour = Find(school_.week.hours(), HourOf(locks.time));
    if (day < 0 || hour < 0) return;
    RoomId room;
    if (!entry.needs_room) {
      needless_rooms_ += locks.room ? 1 : 0;
    } else if (locks.room) {
      room = RoomId(Find(school_.rooms, locks.room.child("Room")));
    } else if (const RoomId none = problem.room_names.Find(school_.no_room);
               std::ranges::count(entry.rooms, none) != 0) {
      room = none;
    }
    builder_.Book(document_.Where(locks.time), id, 1, school_.week.At(day, hour), TeacherId(), room,
                  own_.Beyond(activity.id, locks));
  }

  Document& document_;
  const School& school_;
  const OwnLocks own_;
  TimetableBuilder& builder_;
  int needless_rooms_ = 0;
};

// Today's number for a day or an hour. A name that has replaced it in its place is the same one.
int TodaysNumber(const std::string& name, const Names& old, const Names& today) {
  if (const int same = today.Find(name); same >= 0) return same;
  const int place = old.Find(name);
  if (place < 0 || old.size() != today.size()) return -1;
  for (int i = 0; i < old.size(); ++i) {
    if (old[i] == today[place]) return -1;
  }
  return place;
}

WrittenLesson LessonOf(const Activity& activity, const ActivityLocks& locks, const School& old,
                       const School& today) {
  WrittenLesson lesson = {.class_name = activity.name,
                          .course = old.subjects[activity.subject],
                          .lecture = 1,
                          .length = activity.duration};
  for (const int set : activity.student_sets) lesson.groups.push_back(old.set_names[set]);
  for (const int teacher : activity.teachers)
    (lesson.teacher.empty() ? lesson.teacher : lesson.co_teachers.emplace_back()) =
        old.teachers[teacher];
  if (!locks.time) return lesson;
  const std::string day_name = DayOf(locks.time).child_value();
  const std::string hour_name = HourOf(locks.time).child_value();
  lesson.when = absl::StrCat(day_name, " ", hour_name);
  const int day = TodaysNumber(day_name, old.week.days(), today.week.days());
  const int hour = TodaysNumber(hour_name, old.week.hours(), today.week.hours());
  if (day >= 0 && hour >= 0) lesson.period = today.week.At(day, hour);
  if (!locks.room) return lesson;
  lesson.room = locks.room.child_value("Room");
  if (const int room = today.rooms.Find(lesson.room); room >= 0) lesson.room = today.rooms[room];
  return lesson;
}

}  // namespace

absl::Status ReadLocks(Document& document, const School& school, TimetableBuilder& builder) {
  LocksReader(document, school, builder).Run();
  return document.status();
}

absl::Status ListActivities(Document& document, const School& today, LessonList& list) {
  ProblemFile unused;
  // A file of nothing but locks is of today's school.
  const School old =
      document.root().child("Activities_List") ? ReadSchool(document, unused) : today;
  std::map<int, ActivityLocks> locks = FindLocks(document);
  if (!document.status().ok()) return document.status();
  for (const auto& [id, its] : locks) {
    if (its.time && !old.activity_with_id.contains(id))
      document.Warn(its.time, absl::StrCat("there is no activity ", id, ", so it is left out"));
  }
  list.naming = LessonList::Naming::kWithIds;
  list.room_of_none = today.no_room;
  for (int room = 0; room < old.rooms.size(); ++room) list.rooms.push_back(old.rooms[room]);
  list.rooms.push_back(today.no_room);
  const OwnLocks own((Verbatim(today.bytes)));
  for (const Activity& activity : old.activities) {
    const ActivityLocks& its = locks[activity.id];
    WrittenLesson& lesson = list.lessons.emplace_back(LessonOf(activity, its, old, today));
    lesson.where = FileLine(document.path(), its.time ? document.Line(its.time) : activity.line);
    lesson.lock = own.Beyond(activity.id, its);
  }
  return absl::OkStatus();
}

std::string WithLocks(const School& school, const Timetable& timetable, const Locks& permanent) {
  Verbatim file(school.bytes);
  const std::vector<Node> days = TimeNames(file.root().child("Days_List"));
  const std::vector<Node> hours = TimeNames(file.root().child("Hours_List"));
  const std::vector<Node> rooms = Items(file.root(), "Rooms_List", "Room");

  const Problem& problem = timetable.problem();
  OwnLocks locks(file);
  for (const Activity& activity : school.activities) {
    const LectureId lecture = problem.classes[problem.class_names.Find(activity.name)].lectures[0];
    const Placement& at = timetable[lecture];
    if (!at.placed()) continue;
    const Lock lock = permanent.empty() ? Lock() : permanent[lecture];
    const Period& start = problem.periods[at.period];
    locks.times.Add(
        activity.id,
        LockList::Time(file.Inside(days[start.day.value()]), file.Inside(hours[start.slot])),
        lock.time);
    if (!at.room || at.room.value() >= school.rooms.size()) continue;
    locks.rooms.Add(activity.id,
                    LockList::Field("Room", file.Inside(rooms[at.room.value()].child("Name"))),
                    lock.room);
  }
  file.Append(kTimeList, locks.times.text());
  file.Append(kSpaceList, locks.rooms.text());
  return file.Edited();
}

}  // namespace slotmend::fet
