#include "engine/mend/chains.h"

#include <algorithm>

#include "engine/assessment.h"
#include "engine/exact/encoding/encoding.h"
#include "engine/exact/sat/core_search.h"
#include "engine/mend/budget.h"
#include "engine/mend/goal.h"
#include "engine/mend/numbering.h"
#include "model/settled.h"

namespace slotmend {
namespace {

// The lecture's own class, those in its way, and then ever further neighbours of theirs.
std::vector<ClassId> ByNearness(const Instance& instance, const Timetable& timetable,
                                const ChainRequest& request) {
  const Problem& problem = instance.problem();
  std::vector<ClassId> order;
  IdSet<ClassId> seen(problem.classes.size());
  const auto add = [&](ClassId id) {
    if (seen.contains(id)) return;
    seen.insert(id);
    order.push_back(id);
  };
  add(problem.lectures[request.lecture].class_id);
  // What is broken already has to be mended along the way.
  Timetable forced = timetable;
  const Placement& at = timetable[request.lecture];
  forced.Book(request.lecture, request.start, request.teacher ? request.teacher : at.teacher,
              request.room ? request.room : at.room);
  for (const Violation& violation : Assess(instance, forced).violations) {
    if (violation.constraint->strength() == Strength::kSoft) break;
    for (const LectureId culprit : violation.culprits) add(problem.lectures[culprit].class_id);
  }
  for (size_t i = 0; i < order.size(); ++i) {
    for (const LectureId lecture : problem.classes[order[i]].lectures) {
      for (const Domains::Tie& tie : instance.domains().Ties(lecture))
        add(problem.lectures[tie.other].class_id);
    }
    for (const auto& neighbour : instance.domains().conflicts().Neighbours(order[i]))
      add(neighbour.class_id);
  }
  for (const ClassId id : problem.classes.ids()) add(id);
  return order;
}

class ChainFinder {
 public:
  ChainFinder(const Instance& instance, const Timetable& timetable, const ChainRequest& request)
      : instance_(instance),
        problem_(instance.problem()),
        timetable_(timetable),
        request_(request),
        options_{.time_limit_seconds = request.time_limit_seconds, .cancel = request.cancel},
        budget_(options_, [] {}),
        published_(instance, OtherLessons()) {}

  std::vector<Chain> Find() && {
    constexpr int kFirstRegion = 150;
    const std::vector<ClassId> order = ByNearness(instance_, timetable_, request_);
    Neighbourhood region = {timetable_,
                            IdVector<LectureId, Freedom>(problem_.lectures.size(), Freedom::kNone)};
    int freed = 0;
    auto next = order.begin();
    for (int size = kFirstRegion; next != order.end() && !IsDone(); size *= 3) {
      for (; next != order.end() && freed < size; ++next) {
        for (const LectureId lecture : problem_.classes[*next].lectures)
          region.freedom[lecture] = Freedom::kAll;
        freed += problem_.classes[*next].lectures.size();
      }
      while (!IsDone() && FindAnother(region)) continue;
    }
    std::ranges::stable_sort(
        chains_, {}, [](const Chain& chain) { return std::pair(chain.move.size(), chain.cost); });
    return std::move(chains_);
  }

 private:
  bool IsDone() const { return std::ssize(chains_) >= request_.most_chains || budget_.is_over(); }

  std::vector<OldLesson> OtherLessons() const {
    std::vector<OldLesson> lessons = LessonsOf(timetable_);
    std::erase_if(lessons,
                  [this](const OldLesson& lesson) { return lesson.lecture == request_.lecture; });
    const auto [class_id, length] = problem_.lectures[request_.lecture];
    const Placement& at = timetable_[request_.lecture];
    lessons.push_back({class_id, length, request_.start,
                       request_.teacher ? request_.teacher : at.teacher,
                       request_.room ? request_.room : at.room, false, request_.lecture});
    return lessons;
  }

  static Literal IsAt(const Choices& choices, LectureId lecture, PeriodId start, RoomId room) {
    return room ? choices.Of(lecture).StartsIn(start, room) : choices.Of(lecture).StartsAt(start);
  }

  // The formula does not tell equal lectures apart. So each gets its old number, and the one that
  // was asked for the wanted place.
  Timetable Renumbered(const Timetable& found) const {
    const LectureId own = request_.lecture;
    const Cost cost = Recount(instance_, found);
    for (const Timetable& numbered : {NumberedAsPublished(published_, found), found}) {
      if (IsWanted(numbered[own])) return numbered;
      for (const LectureId twin : problem_.ClassOf(own).lectures) {
        if (!IsWanted(numbered[twin]) ||
            problem_.lectures[twin].length != problem_.lectures[own].length)
          continue;
        Placements placements = numbered.placements();
        std::swap(placements[twin], placements[own]);
        Timetable swapped = Settled(problem_, placements);
        if (Recount(instance_, swapped) <= cost) return swapped;
      }
    }
    return found;
  }

  bool IsWanted(const Placement& at) const {
    return at.period == request_.start && (!request_.room || at.room == request_.room) &&
           (!request_.teacher || at.teacher == request_.teacher);
  }

  // First the fewest steps, and then, in the time that is left, the cheapest of so many.
  bool FindAnother(const Neighbourhood& region) {
    std::optional<Timetable> shortest = Solve(region, {.lesson = 1}, budget_.whole());
    if (!shortest) return false;
    const Goal::Terms in_order = {.keeps_soft_rules = true,
                                  .lesson = Recount(instance_, *shortest).soft + 1};
    if (in_order.lesson > 1) {
      const auto rank = [&](const Timetable& of) {
        return std::pair(published_.Count(Measure::kLessons, of), Recount(instance_, of));
      };
      const std::optional<Timetable> cheapest =
          Solve(region, in_order, budget_.whole() / (2 * request_.most_chains));
      if (cheapest && rank(*cheapest) < rank(*shortest)) shortest = cheapest;
    }
    const Timetable after = Renumbered(*shortest);
    Chain& chain = chains_.emplace_back(Chain{{}, Recount(instance_, after)});
    for (const LectureId lecture : problem_.lectures.ids()) {
      if (after[lecture] != timetable_[lecture])
        chain.move.Add(problem_, lecture, timetable_[lecture], after[lecture]);
    }
    return true;
  }

  std::optional<Timetable> Solve(const Neighbourhood& region, const Goal::Terms& terms,
                                 double seconds) {
    const Goal goal(published_, terms);
    const Stop stop = budget_.Slice(seconds);
    Encoding encoding(goal.instance(),
                      {.premises = SearchPremisesOf(instance_), .neighbourhood = &region}, stop);
    if (!encoding.Build()) return std::nullopt;
    const Choices& choices = encoding.choices();
    Formula& formula = encoding.formula();
    formula.RequireAny({IsAt(choices, request_.lecture, request_.start, request_.room)});
    if (request_.teacher)
      formula.RequireAny({choices.Of(request_.lecture).HasTeacher(request_.teacher)});
    for (const Chain& chain : chains_) {
      // Another room for the same step makes no other chain.
      Literals differs;
      for (const Transposition& step : chain.move) {
        if (step.lecture == request_.lecture || !step.to.placed()) continue;
        differs.push_back(~IsAt(choices, step.lecture, step.to.period,
                                step.from.period == step.to.period ? step.to.room : RoomId()));
        if (step.from.teacher != step.to.teacher)
          differs.push_back(~choices.Of(step.lecture).HasTeacher(step.to.teacher));
      }
      formula.RequireAny(std::move(differs));
    }
    const Assignment now = encoding.Express(timetable_.placements());
    CoreSearch search(formula, {.guide = &now});
    if (search.Load(stop)) search.Run(stop);
    if (!search.best()) return std::nullopt;
    Timetable found = encoding.Read(*search.best());
    return Recount(instance_, found).feasible() ? std::optional(std::move(found)) : std::nullopt;
  }

  const Instance& instance_;
  const Problem& problem_;
  const Timetable& timetable_;
  const ChainRequest& request_;
  const SolveOptions options_;
  Budget budget_;
  const Published published_;
  std::vector<Chain> chains_;
};

}  // namespace

absl::StatusOr<std::vector<Chain>> FindChains(const Instance& instance, const Timetable& timetable,
                                              const ChainRequest& request) {
  const Problem& problem = instance.problem();
  if (&timetable.problem() != &problem || !problem.lectures.ids().contains(request.lecture) ||
      !problem.periods.ids().contains(request.start) ||
      request.room.value() >= problem.rooms.size() ||
      request.teacher.value() >= problem.teachers.size())
    return absl::InvalidArgumentError("the timetable or the request is of another problem");
  if (!problem.Fits(request.lecture, request.start)) return std::vector<Chain>();
  return ChainFinder(instance, timetable, request).Find();
}

}  // namespace slotmend
