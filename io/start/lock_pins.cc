#include "io/start/lock_pins.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"

namespace slotmend {
namespace {

// A teacher is the whole class's.
bool HoldsALecture(Lock lock) { return lock.time || lock.room; }

bool MayTeach(const Class& entry, TeacherId teacher) {
  return std::ranges::count(entry.teachers, teacher) != 0;
}

// Those of its class and length.
std::vector<LectureId> LecturesFor(const Problem& problem, const OldLesson& lesson) {
  std::vector<LectureId> lectures;
  for (const LectureId lecture : problem.classes[lesson.class_id].lectures) {
    if (problem.lectures[lecture].length == lesson.length) lectures.push_back(lecture);
  }
  return lectures;
}

class Pinner {
 public:
  Pinner(const Problem& problem, OldTimetable& old) : problem_(problem), old_(old) {
    for (size_t i = 0; i < old.lessons.size(); ++i) by_class_[old.lessons[i].class_id].push_back(i);
  }

  std::vector<proto::Rule> Pin(size_t index) {
    const WrittenLesson& written = old_.written[index];
    const OldLesson& lesson = old_.lessons[index];
    const Class& entry = problem_.classes[lesson.class_id];
    const Lock lock = written.lock;
    const std::vector<LectureId> lectures = LecturesFor(problem_, lesson);
    if (lectures.empty()) {
      old_.warnings.push_back(written.where + ": this lesson is dropped, though it is locked");
      return {};
    }
    std::string obstacle = Obstacle(written, lesson);
    // Without a number any lecture may keep it, whatever other rules ask of which one.
    const bool may_be_any = lock.time && std::ssize(lectures) == entry.lectures.size();
    if (obstacle.empty() && !lesson.lecture && !may_be_any && !Number(index, lectures) &&
        HoldsALecture(lock))
      obstacle = absl::StrCat("at ", written.when, ", but other locks hold all its lectures");
    if (!obstacle.empty()) {
      old_.impossible_locks.push_back(
          absl::StrCat("the lock in ", written.where, " holds ", entry.name, " ", obstacle));
      return {};
    }

    proto::Rule rule;
    auto& parameters = *rule.mutable_parameters();
    if (lock.time) parameters["period"] = JoinList({problem_.PeriodName(lesson.period)});
    if (lock.room && lesson.room) parameters["room"] = JoinList({problem_.rooms[lesson.room].name});
    if (lock.teacher && MayTeach(entry, lesson.teacher))
      parameters["teacher"] = JoinList({problem_.teachers[lesson.teacher].name});
    if (parameters.empty()) return {};
    std::vector<proto::Rule> pins = {Headed(std::move(rule), index, lesson.lecture)};
    if (lock.room && lesson.room && !lock.time) BarTrading(index, lectures, pins);
    return pins;
  }

 private:
  proto::Rule Headed(proto::Rule rule, size_t index, LectureId lecture) const {
    const Class& entry = problem_.classes[old_.lessons[index].class_id];
    if (lecture && entry.lectures.size() > 1)
      (*rule.mutable_parameters())["lecture"] = absl::StrCat(lecture - entry.lectures[0] + 1);
    rule.set_rule("pinned");
    rule.set_label("lock in " + old_.written[index].where);
    rule.mutable_who()->add_classes(entry.name);
    return rule;
  }

  // Empty if the problem still has all that is locked.
  std::string Obstacle(const WrittenLesson& written, const OldLesson& lesson) const {
    const Lock lock = written.lock;
    if (lock.time && !lesson.period)
      return absl::StrCat("at ", written.when, ", and there is no such period");
    if (lock.time && lesson.length > problem_.periods[lesson.period].slots_left)
      return absl::StrCat("at ", written.when, ", where it runs past the end of the day");
    if (lock.room && lesson.has_lost_its_room)
      return absl::StrCat("in ", written.room, ", and there is no such room");
    // A plain yes leaves it to the problem to hand a class to someone else.
    if (lock.teacher && !lock.all() && !written.teacher.empty() &&
        !MayTeach(problem_.classes[lesson.class_id], lesson.teacher)) {
      return absl::StrCat("with ", written.teacher, ", who is not among its teachers");
    }
    return "";
  }

  // Gives the lesson the free lecture that is its due by the order of the rows, or else that of one
  // without a lock.
  bool Number(size_t index, std::vector<LectureId> lectures) {
    OldLesson& lesson = old_.lessons[index];
    OldLesson* unlocked = nullptr;
    size_t rows_before = 0;
    for (const size_t other : by_class_[lesson.class_id]) {
      OldLesson& twin = old_.lessons[other];
      rows_before += other < index && !twin.lecture && twin.length == lesson.length;
      if (std::erase(lectures, twin.lecture) != 0 && !HoldsALecture(old_.written[other].lock))
        unlocked = &twin;
    }
    if (!lectures.empty()) {
      lesson.lecture = lectures[std::min(rows_before, lectures.size() - 1)];
    } else if (unlocked != nullptr && HoldsALecture(old_.written[index].lock)) {
      std::swap(lesson.lecture, unlocked->lecture);
    }
    return static_cast<bool>(lesson.lecture);
  }

  // Whichever lecture stands at a lesson's old period is that lesson. So a lecture could slip a
  // lock on its room by trading numbers: it must not take a twin's period, nor a twin its own.
  void BarTrading(size_t index, std::vector<LectureId> twins,
                  std::vector<proto::Rule>& pins) const {
    const OldLesson& lesson = old_.lessons[index];
    std::vector<PeriodId> of_twins;
    for (const size_t other : by_class_.at(lesson.class_id)) {
      const OldLesson& twin = old_.lessons[other];
      if (twin.period == lesson.period ||
          (twin.room == lesson.room && old_.written[other].lock.room)) {
        std::erase(twins, twin.lecture);
        if (!twin.lecture && twin.length == lesson.length) twins.clear();
      } else if (twin.length == lesson.length && twin.period) {
        of_twins.push_back(twin.period);
      }
    }
    const auto bar = [&](LectureId lecture, const std::vector<PeriodId>& periods) {
      std::vector<std::string> others;
      for (const PeriodId period : problem_.periods.ids()) {
        if (std::ranges::count(periods, period) == 0) others.push_back(problem_.PeriodName(period));
      }
      if (others.empty() || std::ssize(others) == problem_.periods.size()) return;
      proto::Rule rule;
      (*rule.mutable_parameters())["period"] = JoinList(others);
      pins.push_back(Headed(std::move(rule), index, lecture));
    };
    bar(lesson.lecture, of_twins);
    for (const LectureId twin : twins) bar(twin, {lesson.period});
  }

  const Problem& problem_;
  OldTimetable& old_;
  std::map<ClassId, std::vector<size_t>> by_class_;
};

bool KeepsLock(const Timetable& timetable, LectureId lecture, const OldLesson& lesson, Lock lock) {
  const Placement& at = timetable[lecture];
  return (!lock.time || at.period == lesson.period) &&
         (!lock.room || !lesson.room || at.room == lesson.room);
}

}  // namespace

std::vector<proto::Rule> PinLocks(const Problem& problem, OldTimetable& old) {
  Pinner pinner(problem, old);
  std::vector<proto::Rule> pins;
  for (size_t i = 0; i < old.lessons.size(); ++i) {
    if (!old.written[i].lock.any()) continue;
    std::ranges::move(pinner.Pin(i), std::back_inserter(pins));
  }
  return pins;
}

Locks LocksOn(const Timetable& timetable, const OldTimetable& old) {
  std::vector<size_t> waiting;
  for (size_t i = 0; i < old.lessons.size(); ++i) {
    if (old.written[i].lock.any()) waiting.push_back(i);
  }
  if (waiting.empty()) return {};
  Locks locks(timetable.placements().size());
  // Only an infeasible timetable leaves any for the last two rounds.
  for (const bool must_keep : {true, false}) {
    for (const bool by_number : {true, false}) {
      std::erase_if(waiting, [&](size_t i) {
        const OldLesson& lesson = old.lessons[i];
        for (const LectureId lecture : LecturesFor(timetable.problem(), lesson)) {
          if (locks[lecture].any() || (by_number && lecture != lesson.lecture) ||
              (must_keep && !KeepsLock(timetable, lecture, lesson, old.written[i].lock))) {
            continue;
          }
          locks[lecture] = old.written[i].lock;
          return true;
        }
        return false;
      });
    }
  }
  return locks;
}

}  // namespace slotmend
