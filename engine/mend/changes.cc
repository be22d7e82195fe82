// How a timetable stands to the old lessons.
#include <algorithm>

#include "engine/mend/published.h"
#include "engine/mend/trial.h"
#include "model/listed.h"
#include "model/settled.h"

namespace slotmend {
namespace {

std::string InWords(const Timetable& timetable, const Violation& violation) {
  std::string told = violation.constraint->Tell(timetable, violation.scope);
  if (!told.empty()) return told;
  const Constraint& rule = *violation.constraint;
  return absl::StrCat("the rule ", Quoted(rule.label()), " for ",
                      Describe(timetable.problem(), rule.SubjectOf(violation.scope)));
}

// Puts each lesson back by itself, and reads the cause from what that breaks.
class CauseFinder {
 public:
  CauseFinder(const Published& published, const Timetable& timetable)
      : ways_back_(WaysBack(published, timetable)), trial_(published.instance(), timetable) {}

  std::string CauseOf(LectureId lecture, const OldLesson& lesson, const IdSet<LectureId>& changed) {
    if (!lesson.period || !trial_.timetable().problem().Fits(lecture, lesson.period))
      return "its period is gone";
    if (lesson.has_lost_its_room) return "its room is gone";
    if (!ways_back_.contains(lecture)) return "";
    const std::vector<Violation> broken = trial_.Try({*ways_back_.find(lecture)});
    const Timetable& timetable = trial_.timetable();
    const Problem& problem = timetable.problem();
    // What the other changes have no part in comes first, a clash with a lesson that has stayed
    // before all. Then comes who is in its old place.
    std::pair<int, std::string> best = {0, ""};
    for (const Violation& violation : broken) {
      std::vector<std::string> in_the_way;
      bool involves_others = false;
      bool is_all_at_once = true;
      for (const LectureId other : violation.culprits) {
        const bool overlaps = Overlap(timetable[other].period, problem.lectures[other].length,
                                      lesson.period, lesson.length) != 0;
        is_all_at_once &= overlaps;
        if (other == lecture || !changed.contains(other)) continue;
        involves_others = true;
        const std::string& name = problem.ClassOf(other).name;
        if (overlaps && std::ranges::count(in_the_way, name) == 0) in_the_way.push_back(name);
      }
      const int rank = !involves_others ? 3 + is_all_at_once : in_the_way.empty() ? 1 : 2;
      if (rank > best.first)
        best = {rank, rank == 2 ? "to make room for " + Listed(in_the_way)
                                : InWords(timetable, violation)};
    }
    trial_.TakeBack();
    return best.second;
  }

 private:
  const Rebookings ways_back_;
  Trial trial_;
};

}  // namespace

std::vector<OldLesson> LessonsOf(const Timetable& timetable) {
  std::vector<OldLesson> lessons;
  for (const LectureId lecture : timetable.placements().ids()) {
    const Placement& at = timetable[lecture];
    const auto [class_id, length] = timetable.problem().lectures[lecture];
    if (at.placed())
      lessons.push_back({class_id, length, at.period, at.teacher, at.room, false, lecture});
  }
  return lessons;
}

Timetable Patched(const Problem& problem, const std::vector<OldLesson>& old) {
  Placements placements = Timetable(problem).placements();
  std::vector<bool> is_done(old.size());
  for (const bool by_number : {true, false}) {
    for (size_t i = 0; i < old.size(); ++i) {
      const OldLesson& lesson = old[i];
      for (const LectureId lecture : problem.classes[lesson.class_id].lectures) {
        if (is_done[i] || !lesson.period || (by_number && lecture != lesson.lecture) ||
            placements[lecture].placed() || problem.lectures[lecture].length != lesson.length ||
            !problem.Fits(lecture, lesson.period))
          continue;
        is_done[i] = true;
        placements[lecture] = Placement::At(
            lesson.period, lesson.teacher ? lesson.teacher : placements[lecture].teacher,
            lesson.room);
      }
    }
  }
  // A new lecture has the teacher of its class.
  for (const Class& entry : problem.classes) {
    for (const LectureId placed : entry.lectures) {
      if (!placements[placed].placed()) continue;
      for (const LectureId other : entry.lectures) {
        if (!placements[other].placed()) placements[other].teacher = placements[placed].teacher;
      }
      break;
    }
  }
  return Settled(problem, placements);
}

std::vector<Change> FindChanges(const Instance& instance, const std::vector<OldLesson>& old,
                                const Timetable& timetable) {
  const Problem& problem = instance.problem();
  const Published published(instance, old);
  std::vector<Change> changes;
  IdSet<LectureId> changed(problem.lectures.size(), /*full=*/true);
  IdSet<LectureId> is_new = changed;
  for (const Series& series : published.series()) {
    const std::vector<int> matches = published.Match(series, timetable);
    for (size_t k = 0; k < matches.size(); ++k) {
      if (matches[k] < 0) continue;
      const LectureId lecture = series.lectures[k];
      const int index = series.indices[matches[k]];
      is_new.erase(lecture);
      if (!Published::Keeps(series.lessons[matches[k]], timetable[lecture])) {
        changes.push_back({Change::Kind::kMoved, lecture, index});
        continue;
      }
      changed.erase(lecture);
      if (old[index].teacher && old[index].teacher != timetable[lecture].teacher)
        changes.push_back({Change::Kind::kTakenOver, lecture, index});
    }
    for (int i = 0; i < std::ssize(series.lessons); ++i) {
      if (std::ranges::count(matches, i) == 0)
        changes.push_back({Change::Kind::kDropped, LectureId(), series.indices[i]});
    }
  }
  for (const LectureId lecture : is_new.ids()) {
    if (timetable[lecture].placed()) changes.push_back({Change::Kind::kAdded, lecture});
  }
  std::ranges::stable_sort(changes, {}, [&](const Change& change) {
    return change.lecture ? problem.lectures[change.lecture].class_id : old[change.lesson].class_id;
  });
  if (!Recount(instance, timetable).feasible()) return changes;
  CauseFinder finder(published, timetable);
  for (Change& change : changes) {
    if (change.kind == Change::Kind::kMoved)
      change.cause = finder.CauseOf(change.lecture, old[change.lesson], changed);
  }
  return changes;
}

}  // namespace slotmend
