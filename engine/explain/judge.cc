#include "engine/explain/judge.h"

#include <algorithm>

#include "engine/assessment.h"
#include "engine/explain/explain.h"
#include "engine/explain/subproblem.h"
#include "engine/search/run/methods.h"
#include "engine/search/run/search.h"
#include "glog/logging.h"

namespace slotmend::explain {
namespace {

// The same timetable for a problem that has more or fewer lectures in some classes.
Timetable Carried(const Timetable& from, const Problem& to) {
  Timetable carried(to);
  for (const ClassId id : to.classes.ids()) {
    const IdRange<LectureId> old = from.problem().classes[id].lectures;
    int next = 0;
    for (const LectureId lecture : to.classes[id].lectures) {
      const auto length = [&](int index) { return from.problem().lectures[old[index]].length; };
      int match = next;
      while (match < old.size() && length(match) != to.lectures[lecture].length) ++match;
      if (match < old.size()) {
        const Placement& at = from[old[match]];
        carried.Book(lecture, at.period, at.teacher, at.room);
        next = match + 1;
      } else if (!old.empty()) {
        carried.Book(lecture, PeriodId(), from[old[0]].teacher, RoomId());
      }
    }
  }
  return carried;
}

}  // namespace

struct Judge::Question {
  // Null if any were loosened.
  const RequirementSet* kept;
  std::unique_ptr<Instance> instance;
  std::optional<Timetable> best{};
  Cost cost{};
};

Judge::Judge(const Requirements& all, const Deadline& deadline, uint64_t seed)
    : all_(all),
      deadline_(deadline),
      seed_(seed),
      method_(std::make_unique<proto::SolverConfig>(BuiltInMethod("explain").value())),
      draft_(all.problem()) {}

Judge::~Judge() = default;

std::optional<Judge::Question> Judge::Ask(const RequirementSet& kept,
                                          const Reliefs& reliefs) const {
  auto instance = Instance::Create(Subproblem(all_, kept, reliefs));
  if (instance.ok()) return Question{reliefs.empty() ? &kept : nullptr, *std::move(instance)};
  VLOG(1) << "no problem: " << instance.status().message();
  return std::nullopt;
}

std::vector<std::string> Judge::Count(const RequirementSet& kept) const {
  const std::optional<Question> question = Ask(kept, {});
  return question ? FindImpossibilities(*question->instance) : std::vector<std::string>();
}

bool Judge::IsKnownPossible(const RequirementSet& kept) const {
  RequirementSet beyond;
  return std::ranges::any_of(possible_, [&](const RequirementSet& known) {
    beyond = kept;
    beyond.Subtract(known);
    return beyond.empty();
  });
}

bool Judge::Repair(Question& question, int64_t iterations, double seconds, const Timetable* start) {
  SolveOptions options = {
      .time_limit_seconds = std::max(0.0, std::min(seconds, deadline_.left())),
      .seed = seed_++,
      .start = start,
      .stop_when_feasible = true,
      .on_progress = [this](const Progress& /*progress*/) { deadline_.passed(); },
      .cancel = deadline_.cancel()};
  if (iterations > 0) options.iterations = iterations;
  absl::StatusOr<SolveResult> result = RunSearch(*question.instance, *method_, options);
  if (!result.ok()) return false;
  if (!question.best || result->cost < question.cost) {
    question.best = std::move(result->timetable);
    question.cost = result->cost;
  }
  return question.cost.feasible();
}

Verdict Judge::Conclude(const Question& question, Verdict verdict) {
  const int lectures = question.instance->problem().lectures.size();
  VLOG(2) << deadline_.spent() << " s: " << lectures << " lectures, verdict "
          << static_cast<int>(verdict);
  if (verdict == Verdict::kPossible && question.kept != nullptr)
    possible_.push_back(*question.kept);
  const bool is_nearly_whole =
      10 * int64_t{lectures} >= 9 * int64_t{all_.problem().lectures.size()};
  if (question.best && is_nearly_whole) draft_ = Carried(*question.best, all_.problem());
  return verdict == Verdict::kUnlikely && deadline_.passed() ? Verdict::kUntried : verdict;
}

Verdict Judge::Examine(const RequirementSet& kept, int effort, const Reliefs& reliefs,
                       std::optional<ProofBudget> budget) {
  constexpr int kIterations = 2000;
  constexpr int kIterationsForLecture = 40;
  constexpr int kFewLectures = 30;
  constexpr ProofBudget kBrief = {.conflicts = 300};

  if (reliefs.empty() && IsKnownPossible(kept)) return Verdict::kPossible;
  std::optional<Question> question = deadline_.passed() ? std::nullopt : Ask(kept, reliefs);
  if (!question) return Verdict::kUntried;
  const Instance& instance = *question->instance;
  const Timetable start = Carried(draft_, instance.problem());
  if (Recount(instance, start).feasible()) {
    question->best = start;
    return Conclude(*question, Verdict::kPossible);
  }
  if (!FindImpossibilities(instance).empty()) return Conclude(*question, Verdict::kImpossible);

  const int lectures = instance.problem().lectures.size();
  const int64_t iterations = effort * (kIterations + int64_t{kIterationsForLecture} * lectures);
  const bool has_draft = std::ranges::any_of(start.placements(), &Placement::placed);
  if ((has_draft && Repair(*question, iterations / 2, deadline_.left(), &start)) ||
      Repair(*question, iterations, deadline_.left(), nullptr)) {
    return Conclude(*question, Verdict::kPossible);
  }
  if (!budget && lectures > kFewLectures) return Conclude(*question, Verdict::kUnlikely);

  if (!budget) budget = kBrief;
  Proof proof = Prove(instance, {effort * budget->conflicts, effort * budget->pivots}, deadline_,
                      mip_process_);
  if (!proof.timetable)
    return Conclude(*question, proof.is_impossible ? Verdict::kImpossible : Verdict::kUnlikely);
  question->best = std::move(proof.timetable);
  return Conclude(*question, Verdict::kPossible);
}

Verdict Judge::Search(const RequirementSet& kept, int effort, const Reliefs& reliefs) {
  return Examine(kept, effort, reliefs, std::nullopt);
}

Verdict Judge::Decide(const RequirementSet& kept, int effort, bool with_mip) {
  return Examine(kept, effort, {}, ProofBudget{.conflicts = 2000, .pivots = with_mip ? 10'000 : 0});
}

Verdict Judge::SearchFor(const RequirementSet& kept, double seconds) {
  std::optional<Question> question = Ask(kept, {});
  if (!question) return Verdict::kUntried;
  return Conclude(*question,
                  Repair(*question, 0, seconds, nullptr) ? Verdict::kPossible : Verdict::kUnlikely);
}

}  // namespace slotmend::explain
