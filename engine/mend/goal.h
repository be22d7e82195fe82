// A problem with rules added that hold it to its old timetable, for any solver to minimise.
#ifndef SLOTMEND_ENGINE_MEND_GOAL_H_
#define SLOTMEND_ENGINE_MEND_GOAL_H_

#include <memory>
#include <optional>
#include <vector>

#include "engine/mend/published.h"

namespace slotmend {

// It shares the things, rules and domains of the original, so timetables pass between the two.
class Goal {
 public:
  // Each is a soft weight.
  struct Terms {
    bool keeps_soft_rules = false;
    int64_t distance = 0;
    int64_t lesson = 0;
    // Lessons are counted as Measure::kLessonsByPeriod.
    bool ignores_rooms = false;
    // A hard limit on the lessons moved.
    std::optional<int> most_moves{};
  };

  Goal(const Published& published, const Terms& terms);
  ~Goal();
  Goal(const Goal&) = delete;
  Goal& operator=(const Goal&) = delete;

  const Instance& instance() const { return instance_; }

 private:
  Instance instance_;
  // The first so many constraints are the original's.
  size_t borrowed_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_GOAL_H_
