#include "engine/testing/encoding_check.h"

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/exact/encoding/encoding.h"

namespace slotmend {
namespace {

// Crowded into a few periods, so that lectures meet.
PeriodSet DrawStarts(const Problem& problem, Random& random) {
  PeriodSet starts(problem.periods.size());
  for (int runs = random.Between(1, 4); runs > 0; --runs) {
    const int first = random.Below(problem.periods.size());
    for (int i = first; i < std::min(first + 4, problem.periods.size()); ++i)
      starts.insert(PeriodId(i));
  }
  return starts;
}

// An `orderly` one books nothing twice, and has one teacher for each class.
Timetable DrawTimetable(const Problem& problem, const std::vector<PeriodId>& starts, bool orderly,
                        Random& random) {
  Timetable timetable(problem);
  for (const Class& entry : problem.classes) {
    TeacherId teacher;
    for (const LectureId lecture : entry.lectures) {
      if (!entry.teachers.empty() && (!teacher || (!orderly && random.Chance(0.3))))
        teacher = random.Pick(entry.teachers);
      const PeriodId start = random.Pick(starts);
      const bool has_room = entry.needs_room && !problem.rooms.empty() && random.Chance(0.95);
      const RoomId room = has_room ? RoomId(random.Below(problem.rooms.size())) : RoomId();
      const bool fits = problem.Fits(lecture, start) && random.Chance(0.9);
      timetable.Book(lecture, fits ? start : PeriodId(), teacher, room);
      if (orderly && !timetable[lecture].regular())
        timetable.Book(lecture, PeriodId(), teacher, RoomId());
    }
  }
  return timetable;
}

void CheckOnce(const Instance& instance, const Constraint& rule, bool orderly, Random& random,
               EncodingVerdict& verdict) {
  const Problem& problem = instance.problem();
  const PeriodSet starts = DrawStarts(problem, random);
  const Timetable timetable = DrawTimetable(problem, starts.ids(), orderly, random);
  Neighbourhood around = {timetable, {}, starts};
  const double share_free = random.Pick(std::array{0.0, 0.6, 1.0});
  while (around.freedom.size() < problem.lectures.size()) {
    around.freedom.Add(random.Chance(share_free)
                           ? Freedom::kAll
                           : random.Pick(std::array{Freedom::kNone, Freedom::kRoom}));
  }
  const EncodingOptions options = {.premises = {.free_teachers = orderly,
                                                .free_rooms = orderly,
                                                .qualified_teachers = true,
                                                .one_teacher = orderly},
                                   .neighbourhood = &around};
  Encoding encoding(instance, options, NeverStop);
  encoding.Begin();
  bool is_exact = true;
  for (const ScopeId scope : rule.scopes())
    is_exact &= encoding.Price(rule, scope, rule.Weight(scope)) == Fidelity::kExact;
  const Assignment assignment = encoding.Express(timetable.placements());
  const int64_t encoded = encoding.formula().CostOf(assignment);
  const int64_t defined = Recount(rule, timetable);
  if (!encoding.formula().Holds(assignment)) {
    verdict.fault = "has an encoding that rules out a timetable";
  } else if (encoded > defined || (is_exact && encoded != defined)) {
    verdict.fault =
        absl::StrCat("costs ", defined, " by its definition but ", encoded, " by its encoding");
  }
  verdict.was_tried |= is_exact && defined != 0;
}

}  // namespace

EncodingVerdict CheckEncoding(const Instance& instance, const Constraint& rule, Random& random) {
  constexpr int kTimetables = 6;
  EncodingVerdict verdict;
  for (int i = 0; i < kTimetables && verdict.fault.empty(); ++i)
    CheckOnce(instance, rule, i % 2 == 0, random, verdict);
  return verdict;
}

}  // namespace slotmend
