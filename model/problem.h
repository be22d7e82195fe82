// Public. The things of a problem, with names resolved to ids. Its rules live in the engine.
#ifndef SLOTMEND_MODEL_PROBLEM_H_
#define SLOTMEND_MODEL_PROBLEM_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/id_set.h"
#include "model/ids.h"
#include "model/names.h"

namespace slotmend {

// The slots of one day; the first is bit 0.
using SlotMask = uint64_t;
using PeriodSet = IdSet<PeriodId>;

// `length` slots, at least one, from slot `first`.
constexpr SlotMask SlotRun(int first, int length) { return ~SlotMask{0} >> (64 - length) << first; }

struct Day {
  std::string name;
  IdRange<PeriodId> periods;
  SlotMask breaks = 0;
};

// Periods are numbered through the week, day after day.
struct Period {
  DayId day;
  int slot = 0;
  int slots_left = 0;  // In its day, itself included.
  bool is_break = false;
  int minutes = 0;  // 0 for no limit.
  std::string slot_name;
  std::string start;
  std::string end;
};

struct Teacher {
  std::string name;
  std::vector<std::string> tags;
  PeriodSet unavailable;
  RoomId home_room;
  std::optional<int> least_load;
  std::optional<int> most_load;
  std::vector<ClassId> classes;  // Those it may teach, and those it co-teaches.
};

// A group of students, or one student.
struct Attendee {
  std::string name;
  std::vector<std::string> tags;
  int students = 0;
  PeriodSet unavailable;  // Its own, and those of the groups that it is part of.
  RoomId home_room;
  // Its smallest subgroups; itself if it has none. Rules about students count these.
  std::vector<AttendeeId> leaves;
  std::vector<ClassId> classes;  // Those that any of its students attend.
};

struct Room {
  std::string name;
  std::vector<std::string> tags;
  std::optional<int> seats;
  std::vector<int> features;  // Sorted indices into Problem::features.
  int site = 0;               // An index into Problem::sites.
  bool shared = false;
  PeriodSet closed;
};

struct Course {
  std::string name;
  IdRange<ClassId> classes;
};

struct Class {
  std::string name;
  CourseId course;
  std::vector<std::string> tags;
  IdRange<LectureId> lectures;
  std::vector<TeacherId> teachers;  // The candidates.
  std::vector<TeacherId> co_teachers;
  std::vector<AttendeeId> groups;     // As the problem names them.
  std::vector<AttendeeId> attendees;  // The leaves of those groups, sorted.
  int students = 0;
  int load = 0;  // The periods of all its lectures.
  bool needs_room = true;
  std::vector<int> features;  // Sorted indices into Problem::features.
  std::vector<RoomId> rooms;  // Sorted; empty for any.
  int block = -1;             // An index into Problem::blocks, or -1.
  int minutes = 0;
};

struct Lecture {
  ClassId class_id;
  int length = 1;
};

struct Block {
  std::string name;
  std::vector<ClassId> classes;
};

struct Problem {
  std::string name;
  IdVector<DayId, Day> days;
  IdVector<PeriodId, Period> periods;
  IdVector<TeacherId, Teacher> teachers;
  IdVector<AttendeeId, Attendee> attendees;
  IdVector<RoomId, Room> rooms;
  IdVector<CourseId, Course> courses;
  IdVector<ClassId, Class> classes;
  IdVector<LectureId, Lecture> lectures;
  std::vector<Block> blocks;
  std::vector<std::string> features;
  std::vector<std::string> sites;

  NameIndex<DayId> day_names{"day"};
  NameIndex<TeacherId> teacher_names{"teacher"};
  NameIndex<AttendeeId> attendee_names{"group"};
  NameIndex<RoomId> room_names{"room"};
  NameIndex<CourseId> course_names{"course"};
  NameIndex<ClassId> class_names{"class"};

  const Class& ClassOf(LectureId lecture) const { return classes[lectures[lecture].class_id]; }
  // Whether the lecture, started then, ends within the day.
  bool Fits(LectureId lecture, PeriodId start) const {
    return lectures[lecture].length <= periods[start].slots_left;
  }
  // "Mon 3".
  std::string PeriodName(PeriodId period) const {
    return days[periods[period].day].name + " " + periods[period].slot_name;
  }
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PROBLEM_H_
