// Whether some requirements can hold together: by counting, by repair, and by the exact solvers.
#ifndef SLOTMEND_ENGINE_EXPLAIN_JUDGE_H_
#define SLOTMEND_ENGINE_EXPLAIN_JUDGE_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/explain/deadline.h"
#include "engine/explain/proof.h"
#include "engine/explain/relief.h"
#include "model/timetable.h"

namespace slotmend::proto {
class SolverConfig;
}  // namespace slotmend::proto

namespace slotmend::explain {

enum class Verdict {
  // A timetable was found.
  kPossible,
  // There is a proof.
  kImpossible,
  // A search has failed.
  kUnlikely,
  // Time was up, or the requirements make no problem by themselves.
  kUntried,
};

class Judge {
 public:
  Judge(const Requirements& all, const Deadline& deadline, uint64_t seed);
  ~Judge();

  // Each is a proof.
  std::vector<std::string> Count(const RequirementSet& kept) const;
  // Counts and searches, and asks SAT briefly if the problem is small. Budgets grow in proportion
  // to `effort`, from 1.
  Verdict Search(const RequirementSet& kept, int effort, const Reliefs& reliefs = {});
  // Search(), and then SAT and, if `with_mip`, CBC.
  Verdict Decide(const RequirementSet& kept, int effort, bool with_mip = true);
  // From nothing, for so long.
  Verdict SearchFor(const RequirementSet& kept, double seconds);

  // They are among some that a timetable was found for.
  bool IsKnownPossible(const RequirementSet& kept) const;
  // The best timetable for the last problem that had most of the lessons, which searches begin
  // from. Lectures that it lacked are unplaced.
  const Timetable& draft() const { return draft_; }
  // Says how CBC first died, if it did.
  const absl::Status& mip_process() const { return mip_process_; }

 private:
  struct Question;

  std::optional<Question> Ask(const RequirementSet& kept, const Reliefs& reliefs) const;
  Verdict Examine(const RequirementSet& kept, int effort, const Reliefs& reliefs,
                  std::optional<ProofBudget> budget);
  bool Repair(Question& question, int64_t iterations, double seconds, const Timetable* start);
  Verdict Conclude(const Question& question, Verdict verdict);

  const Requirements& all_;
  const Deadline& deadline_;
  uint64_t seed_;
  std::unique_ptr<proto::SolverConfig> method_;
  std::vector<RequirementSet> possible_;
  Timetable draft_;
  absl::Status mip_process_;
};

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_JUDGE_H_
