// For each class, max(0, days - the days on which it meets).
#include "engine/rule/class_usage.h"

namespace slotmend {
namespace {

class ClassMinimumWorkDays final : public UsageConstraint<DayId> {
 public:
  explicit ClassMinimumWorkDays(RuleSetup& setup)
      : UsageConstraint(setup), days_(setup.Integer("days", "The fewest days to meet on")) {}

  int UsageViolations(int days_used) const override { return std::max(0, days_ - days_used); }

 private:
  const int days_;
};

const bool kRegistered = RegisterRule<ClassMinimumWorkDays>({
    .name = "class_minimum_work_days",
    .summary = "The lectures of a class are spread over enough days.",
    .counts = "days too few",
    .strategies = {"class_to_unused_day"},
});

}  // namespace
}  // namespace slotmend
