// Public. Gives a school its timetable back after a change, with the fewest moves.
#ifndef SLOTMEND_ENGINE_MEND_MEND_H_
#define SLOTMEND_ENGINE_MEND_MEND_H_

#include <optional>
#include <string>
#include <vector>

#include "engine/solve.h"

namespace slotmend {

// A lesson of the old timetable, in the terms of the changed problem. A class may now have more or
// fewer lectures than it had lessons.
struct OldLesson {
  ClassId class_id;
  int length = 1;
  // None if its period is gone.
  PeriodId period{};
  // None for any.
  TeacherId teacher{};
  RoomId room{};
  bool has_lost_its_room = false;
  // The lecture whose number it had, if the class still has that one.
  LectureId lecture{};
};

// Those that are placed.
std::vector<OldLesson> LessonsOf(const Timetable& timetable);

// The old timetable as far as it fits.
Timetable Patched(const Problem& problem, const std::vector<OldLesson>& old);

struct Change {
  enum class Kind {
    // To another period, room or teacher, or out of the timetable.
    kMoved,
    kAdded,
    // Its class has fewer lectures now.
    kDropped,
    // It stays, but its teacher is no longer one of the class's. That is no move.
    kTakenOver,
  };

  Kind kind = Kind::kMoved;
  // Of the new timetable; none if dropped.
  LectureId lecture{};
  // An index into the old lessons; -1 if added.
  int lesson = -1;
  // What forced a move: "Ann is unavailable at Mon 1", or "to make room for Art 9B". May be empty.
  std::string cause{};
};

// By class. Lectures of a class that have only traded numbers are no change.
std::vector<Change> FindChanges(const Instance& instance, const std::vector<OldLesson>& old,
                                const Timetable& timetable);

struct MendOptions {
  // Its `start` is not read. Progress is told in the problem's own costs.
  SolveOptions search;
  // Asks for the best timetable that moves at most so many lectures, instead of for the fewest.
  std::optional<int> most_moves{};
  // Also places what a feasible timetable may leave out.
  bool completes = false;
  // The phases of the repair search; those of the method `mend` if null.
  const proto::SolverConfig* method = nullptr;
};

struct MendResult {
  // Its `lower_bound` is 0. It is infeasible if no mended timetable was found, within `most_moves`.
  SolveResult solved;
  std::vector<Change> changes;
  int lectures_moved = 0;
  // No feasible timetable moves fewer.
  int least_lectures_moved = 0;
};

// The fewest changes first, where a changed period or teacher counts as three changed rooms; then
// the fewest lectures moved; then the lowest soft cost. A feasible timetable stays as it is.
absl::StatusOr<MendResult> Mend(const Instance& instance, const std::vector<OldLesson>& old,
                                const MendOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_MEND_H_
