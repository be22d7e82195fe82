#include "engine/exact/encoding/bookings.h"

#include <algorithm>

namespace slotmend {
namespace {

// Tuples are numbered by teacher or room, then period.
size_t Tuples(const Problem& problem, Resource resource) {
  return static_cast<size_t>(resource == Resource::kRoom ? problem.rooms.size()
                                                         : problem.teachers.size()) *
         problem.periods.size();
}

// Calls `visit(tuple, literal)` for each way in which the choice can take a tuple.
template <typename Visit>
void ForEachClaim(const Problem& problem, Resource resource, const Choice& choice, Formula& formula,
                  const Visit& visit) {
  const std::vector<TeacherId>& co_teachers = problem.classes[choice.class_id].co_teachers;
  for (const StartOption& start : choice.starts) {
    const auto claim = [&](int who, Literal literal) {
      const size_t first = static_cast<size_t>(who) * problem.periods.size() + start.period.value();
      for (int i = 0; i < choice.length && literal != kNever; ++i) visit(first + i, literal);
    };
    if (resource == Resource::kRoom) {
      for (const RoomId room : choice.rooms) {
        if (!problem.rooms[room].shared) claim(room.value(), choice.StartsIn(start.period, room));
      }
      continue;
    }
    for (const TeacherId teacher : co_teachers) claim(teacher.value(), start.literal);
    for (const auto& [teacher, chosen] : choice.teachers) {
      if (teacher && std::ranges::count(co_teachers, teacher) == 0)
        claim(teacher.value(), formula.AllOf({start.literal, chosen}));
    }
  }
}

}  // namespace

void RequireSingleBookings(const Problem& problem, Resource resource, const Choices& choices,
                           Formula& formula) {
  std::vector<Sum> claims(Tuples(problem, resource));
  std::vector<bool> taken(claims.size());
  for (const ClassId id : problem.classes.ids()) {
    for (const Bundle* bundle : choices.Of(id)) {
      ForEachClaim(problem, resource, AsChoice(*bundle), formula,
                   [&](size_t tuple, Literal literal) {
                     // Lectures that stay may clash with each other: that is not for these
                     // variables to mend.
                     if (literal == kAlways) {
                       taken[tuple] = true;
                     } else {
                       claims[tuple].push_back({literal});
                     }
                   });
    }
  }
  for (size_t tuple = 0; tuple < claims.size(); ++tuple)
    formula.Require({.sum = std::move(claims[tuple]), .most = taken[tuple] ? 0 : 1});
}

IdVector<LectureId, Literal> RefusedBookings(const Problem& problem, Resource resource,
                                             Choices& choices, Formula& formula) {
  IdVector<LectureId, Literal> refused;
  Literals taken(Tuples(problem, resource), kNever);
  for (const LectureId lecture : problem.lectures.ids()) {
    const Choice& choice = choices.Alone(lecture);
    Literals reasons;
    ForEachClaim(problem, resource, choice, formula, [&](size_t tuple, Literal literal) {
      reasons.push_back(formula.AllOf({literal, taken[tuple]}));
    });
    for (const StartOption& start : choice.starts) {
      if (resource != Resource::kRoom || !problem.ClassOf(lecture).needs_room) break;
      Literals in_no_room = {start.literal};
      for (const RoomId room : choice.rooms)
        in_no_room.push_back(~choice.StartsIn(start.period, room));
      reasons.push_back(formula.AllOf(in_no_room));
    }
    const Literal is_refused = refused[refused.Add(formula.AnyOf(reasons))];
    ForEachClaim(problem, resource, choice, formula, [&](size_t tuple, Literal literal) {
      taken[tuple] = formula.AnyOf({taken[tuple], formula.AllOf({literal, ~is_refused})});
    });
  }
  return refused;
}

}  // namespace slotmend
