// Finds small changes that give an impossible problem a timetable.
#ifndef SLOTMEND_ENGINE_EXPLAIN_RELAXATION_H_
#define SLOTMEND_ENGINE_EXPLAIN_RELAXATION_H_

#include <vector>

#include "engine/explain/judge.h"

namespace slotmend::explain {

class Relaxation {
 public:
  Relaxation(const Requirements& all, Judge& judge, const Deadline& deadline)
      : all_(all), judge_(judge), deadline_(deadline) {}

  // Returns the requirements to set aside while looking for the next conflict: all the
  // school's own rules in this one, so that what is left is not needlessly tight, or its facts if
  // it has no others. Empty if there is no way out.
  RequirementIds Add(const RequirementSet& conflict);
  // Once the rest is possible: changes with which the whole problem was solved. Empty if none was
  // found in time.
  Reliefs Confirm();

 private:
  struct Case {
    RequirementSet conflict;
    // Each resolves the conflict by itself; the smallest comes first.
    Reliefs ways{};
    // The members that have not been weighed yet, the most promising last.
    RequirementIds waiting{};
    // What was set aside, the most promising first.
    Reliefs aside{};
    // The smallest so far.
    Reliefs chosen{};
  };

  void WeighMore(Case& entry);
  void WidenIfCommon(Case& entry);
  template <typename Works>
  std::optional<Relief> Narrowest(Relief widest, const Works& works) const;
  bool Solves(Case& entry, const Reliefs& reliefs);
  bool TrySingleWays(Case& entry);
  void SetMoreAside(Case& entry);
  void PutBack(Case& entry);

  const Requirements& all_;
  Judge& judge_;
  const Deadline& deadline_;
  std::vector<Case> cases_;
  // The whole problem was solved with what is chosen in every case.
  bool is_confirmed_ = false;
};

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_RELAXATION_H_
