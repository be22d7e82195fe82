#include "engine/search/moves/openings.h"

#include <optional>

#include "engine/search/moves/first_fit.h"

namespace slotmend {
namespace {

// A random one of `ids` that `accept` takes, or none.
template <typename IdType, typename Accept>
IdType AnyOf(IdRange<IdType> ids, Random& random, const Accept& accept) {
  const int first = random.Below(ids.size());
  for (int i = 0; i < ids.size(); ++i) {
    const IdType id = ids[(first + i) % ids.size()];
    if (accept(id)) return id;
  }
  return {};
}

Placement RandomPlacement(const Timetable& timetable, LectureId lecture, TeacherId teacher,
                          bool uncoupled, Random& random) {
  const Problem& problem = timetable.problem();
  const bool needs_room = problem.ClassOf(lecture).needs_room;
  const auto any_start = [&](const auto& accept) {
    return AnyOf(problem.periods.ids(), random,
                 [&](PeriodId start) { return problem.Fits(lecture, start) && accept(start); });
  };
  const auto free_room = [&](PeriodId start) {
    return AnyOf(problem.rooms.ids(), random,
                 [&](RoomId room) { return timetable.RoomIsFree(lecture, room, start); });
  };
  const auto has_teachers = [&](PeriodId p) {
    return timetable.TeachersAreFree(lecture, teacher, p);
  };
  const auto has_room = [&](PeriodId p) { return !needs_room || free_room(p); };

  PeriodId start =
      any_start([&](PeriodId p) { return has_teachers(p) && (uncoupled || has_room(p)); });
  if (!start) start = any_start(has_teachers);
  if (!start) start = any_start([](PeriodId) { return true; });
  Placement at = Placement::At(start, teacher, RoomId());
  at.virtual_teacher = !has_teachers(start);
  if (!needs_room) return at;
  if (const PeriodId other = uncoupled ? any_start(has_room) : PeriodId()) at.room_period = other;
  at.room = free_room(at.room_period);
  at.virtual_room = !at.room;
  return at;
}

// The move that unplaces the culprit whose absence mends the scope most, and else costs least.
std::optional<Move> BestRemoval(SearchState& state, Overlay& overlay, const Constraint& constraint,
                                ScopeId scope, int violations) {
  const Timetable& timetable = state.timetable();
  std::vector<LectureId> culprits;
  constraint.Blame(timetable, scope, culprits);
  std::optional<Move> best;
  std::pair<int, Cost> least;
  for (const LectureId lecture : culprits) {
    const Placement& at = timetable[lecture];
    if (!at.placed()) continue;
    Move move;
    move.Add(timetable.problem(), lecture, at, Placement::Unplaced(at.teacher));
    const int left =
        overlay.Show(move, [&](const View& view) { return constraint.Violations(view, scope); });
    if (left >= violations) continue;
    const std::pair<int, Cost> outcome(left, state.ledger().Delta(move));
    if (best && outcome >= least) continue;
    best = move;
    least = outcome;
  }
  return best;
}

}  // namespace

void AssignAtRandom(SearchState& state, bool uncoupled, Random& random) {
  const Timetable& timetable = state.timetable();
  const Problem& problem = timetable.problem();
  std::vector<ClassId> order;
  for (const ClassId id : problem.classes.ids()) order.push_back(id);
  random.Shuffle(order);
  Move move;
  for (const ClassId id : order) {
    const Class& entry = problem.classes[id];
    TeacherId teacher = entry.teachers.empty() ? TeacherId() : random.Pick(entry.teachers);
    for (const LectureId lecture : entry.lectures) {
      if (timetable[lecture].placed()) teacher = timetable[lecture].teacher;
    }
    for (const LectureId lecture : entry.lectures) {
      if (timetable[lecture].placed()) continue;
      move.Clear();
      move.Add(problem, lecture, timetable[lecture],
               RandomPlacement(timetable, lecture, teacher, uncoupled, random));
      state.Commit(move);
    }
  }
}

void AssignFirstFit(SearchState& state, bool redraw, Draft& draft, Random& random) {
  const Timetable& timetable = state.timetable();
  const Domains& domains = state.instance().domains();
  FirstFit first_fit(timetable, domains, draft);
  Move move;
  std::vector<PeriodId> starts;
  for (const LectureId lecture : timetable.placements().ids()) {
    if (timetable[lecture].placed()) continue;
    starts.assign(domains.Starts(lecture).begin(), domains.Starts(lecture).end());
    random.Shuffle(starts);
    for (const PeriodId start : starts) {
      move.Clear();
      if (first_fit.Shift(lecture, start, move)) {
        state.Commit(move);
        break;
      }
      const bool is_full = std::ssize(timetable.During(start)) >= timetable.problem().rooms.size();
      if (!redraw && !is_full) break;
    }
  }
}

void UnplaceAll(SearchState& state) {
  Placements target = state.timetable().placements();
  for (Placement& at : target) at = Placement::Unplaced(at.teacher);
  state.JumpTo(target);
}

void UnplaceBroken(SearchState& state) {
  const Timetable& timetable = state.timetable();
  if (state.unplaced() == timetable.placements().size()) return;
  Overlay overlay(timetable);
  for (const auto& constraint : state.instance().constraints()) {
    if (constraint->strength() != Strength::kHard) continue;
    for (const ScopeId scope : constraint->scopes()) {
      while (state.cost().hard != 0 && state.status().ok()) {
        const int violations = constraint->Violations(timetable, scope);
        if (violations == 0) break;
        const std::optional<Move> move =
            BestRemoval(state, overlay, *constraint, scope, violations);
        if (!move) break;
        state.Commit(*move);
      }
    }
  }
}

}  // namespace slotmend
