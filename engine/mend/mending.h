// What the searches and the proofs of one mending share.
#ifndef SLOTMEND_ENGINE_MEND_MENDING_H_
#define SLOTMEND_ENGINE_MEND_MENDING_H_

#include <vector>

#include "engine/exact/proven.h"
#include "engine/mend/goal.h"
#include "engine/mend/mend.h"
#include "engine/mend/standings.h"

namespace slotmend {

class Mending {
 public:
  Mending(const Instance& instance, const std::vector<OldLesson>& old, const MendOptions& options);

  const Standings::Entry& best() const { return standings.best(); }
  // Whether it is the new best.
  bool Offer(const Timetable& timetable, const char* source);
  // Puts back what has moved for no reason, for at most so many seconds.
  void TakeBack(double slice);
  // Nothing more can be gained, or is wanted.
  bool IsOver() const;
  bool HasStalled() const;

  void TellProgress();
  MendResult Result() const;

  const Instance& instance;
  const MendOptions& options;
  const Published published;
  Budget budget;
  const Stop whole;
  // The old timetable, as far as it fits the problem.
  const Timetable patched;
  Standings standings;
  const Goal nearest;
  // Its bound is on the lectures moved.
  Proven proven;
  bool is_settled = false;
  int64_t moves_evaluated = 0;
  absl::Status status;

 private:
  bool HasTooManyMoves() const { return options.most_moves && best().moved > *options.most_moves; }
  Timetable Answer() const;

  const std::vector<OldLesson>& old_;
  double told_at_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_MENDING_H_
