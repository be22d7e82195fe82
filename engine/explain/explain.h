// Public. Why a problem has no timetable, and what would give it one.
#ifndef SLOTMEND_ENGINE_EXPLAIN_EXPLAIN_H_
#define SLOTMEND_ENGINE_EXPLAIN_EXPLAIN_H_

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/assessment.h"

namespace slotmend {

struct ExplainProgress {
  double seconds = 0;
  // Those that are proven so far.
  int conflicts = 0;
};

struct ExplainOptions {
  double time_limit_seconds = 30;
  uint64_t seed = 1;
  // Called about ten times a second and for each conflict, on the thread that called Explain().
  std::function<void(const ExplainProgress&)> on_progress{};
  // Once true, Explain() soon returns what is proven so far.
  const std::atomic<bool>* cancel = nullptr;
};

// Rules that no timetable can keep together.
struct RuleConflict {
  std::vector<std::string> sentences;
  // Those whose lessons take part.
  std::vector<ClassId> classes;
  // Without any one of the rules, the others can be kept.
  bool is_minimal = false;
  // It is proven only for timetables in which each class has its own teachers.
  bool rests_on_qualified_teachers = false;
};

struct ExplainResult {
  // Set if one was found that keeps every hard and firm rule.
  std::optional<Timetable> timetable{};
  // Each is proven. With neither these nor a timetable, nothing is.
  std::vector<RuleConflict> conflicts{};
  // With all of these, the whole problem was solved. Empty if no such change was found.
  std::vector<std::string> changes{};
  // All of the above, as `slotmend explain` prints it.
  std::string text{};
  // Time ran out, or it was cancelled.
  bool was_cut_short = false;
  // What else the user should know.
  std::vector<std::string> remarks{};
};

// `instance` is `source` compiled.
absl::StatusOr<ExplainResult> Explain(const proto::Problem& source, const Instance& instance,
                                      const ExplainOptions& options);

// Plain reasons, found at once by counting. Each is a proof, as "teacher T12 has 27 lessons and is
// available for 24 periods". Finding none proves nothing. A lesson is one period of a lecture.
std::vector<std::string> FindImpossibilities(const Instance& instance);

// A heading, and a line for each of the few hard rules that are broken most, with whom it concerns.
std::string MostBroken(const Problem& problem, const Assessment& assessment);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXPLAIN_EXPLAIN_H_
