#include "engine/mend/mending.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "engine/domains/certainties.h"
#include "engine/mend/numbering.h"
#include "engine/mend/walk_back.h"
#include "model/counted.h"

namespace slotmend {
namespace {

// Prices are whole numbers, and a surcharge is a small share of one.
constexpr int64_t kGrain = 16;

Timetable PatchedForOwnTeachers(const Instance& instance, std::vector<OldLesson> lessons) {
  for (OldLesson& lesson : lessons) {
    const std::vector<TeacherId>& own = instance.problem().classes[lesson.class_id].teachers;
    if (std::ranges::count(own, lesson.teacher) == 0 &&
        instance.certainties().Holds(lesson.class_id, Narrowing::Basic::kOneTeacher))
      lesson.teacher = TeacherId();
  }
  return Patched(instance.problem(), lessons);
}

}  // namespace

Mending::Mending(const Instance& instance, const std::vector<OldLesson>& old,
                 const MendOptions& options)
    : instance(instance),
      options(options),
      published(instance, old),
      budget(options.search, [this] { TellProgress(); }),
      whole(budget.Slice(budget.whole())),
      patched(PatchedForOwnTeachers(instance, old)),
      standings(published, budget, options.most_moves, patched),
      nearest(published, {.distance = kGrain}),
      old_(old) {}

bool Mending::Offer(const Timetable& timetable, const char* source) {
  const bool is_best = standings.Offer(timetable, source);
  proven.Confront({best().cost.hard, best().cost.firm, best().moved});
  return is_best;
}

void Mending::TakeBack(double slice) {
  WalkBack(
      published, best().timetable,
      [this](const Timetable& timetable) { return Offer(timetable, "walking back"); },
      budget.Slice(slice));
}

bool Mending::IsOver() const {
  return is_settled || !status.ok() || budget.is_over() || proven.is_infeasible() ||
         (options.search.stop_when_feasible && standings.is_feasible()) ||
         (options.search.stop_when_stalled && HasStalled()) ||
         (options.most_moves && proven.bound() > *options.most_moves);
}

bool Mending::HasStalled() const {
  constexpr double kPatience = 8;
  constexpr double kLeastSeconds = 0.5;
  return standings.is_feasible() && !is_settled &&
         budget.spent() >= kPatience * std::max(kLeastSeconds, standings.gained_at());
}

Timetable Mending::Answer() const {
  return HasTooManyMoves() ? patched : NumberedAsPublished(published, best().timetable);
}

void Mending::TellProgress() {
  constexpr double kSecondsBetween = 0.1;
  if (!options.search.on_progress || budget.seconds() < told_at_ + kSecondsBetween) return;
  told_at_ = budget.seconds();
  const Improvement& latest =
      standings.history()[HasTooManyMoves() ? 0 : standings.history().size() - 1];
  options.search.on_progress({.seconds = told_at_,
                              .fraction = std::min(1.0, budget.spent() / budget.whole()),
                              .best = latest.cost,
                              .improved_at_seconds = latest.seconds,
                              .moves_evaluated = moves_evaluated,
                              .best_timetable = [this] { return Answer(); }});
}

MendResult Mending::Result() const {
  MendResult result = {.solved = {.timetable = Answer(), .cost = {}}, .changes = {}};
  SolveResult& solved = result.solved;
  solved.cost = Recount(instance, solved.timetable);
  solved.moves_evaluated = moves_evaluated;
  solved.history = standings.history();
  solved.seconds_to_feasible = standings.seconds_to_feasible();
  solved.proven_infeasible = proven.is_infeasible();
  solved.stalled = HasStalled();
  solved.withdrew_a_proof = proven.is_withdrawn();
  if (proven.is_withdrawn()) solved.remarks.emplace_back(kProofWithdrawn);
  if (HasTooManyMoves()) {
    solved.history.resize(1);
    solved.seconds_to_feasible.reset();
  }
  if (HasTooManyMoves() && standings.is_feasible())
    solved.remarks.push_back(
        absl::StrCat("The timetable can be mended by moving ", Counted(best().moved, "lecture"),
                     best().moved > proven.bound() ? ", or perhaps fewer." : "."));
  result.changes = FindChanges(instance, old_, solved.timetable);
  result.lectures_moved =
      static_cast<int>(std::ranges::count(result.changes, Change::Kind::kMoved, &Change::kind));
  result.least_lectures_moved = static_cast<int>(proven.bound());
  solved.seconds = budget.seconds();
  return result;
}

}  // namespace slotmend
