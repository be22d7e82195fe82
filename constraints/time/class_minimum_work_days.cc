// For each class, max(0, days - the days on which it meets).
#include "engine/rule/trackers/class_usage.h"

namespace slotmend {
namespace {

class ClassMinimumWorkDays final : public UsageConstraint<DayId> {
 public:
  explicit ClassMinimumWorkDays(RuleSetup& setup)
      : UsageConstraint(setup), days_(setup.Integer("days", "The fewest days to meet on")) {}

  int UsageViolations(int days_used) const override { return std::max(0, days_ - days_used); }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum days_used;
    for (const DayId day : problem().days.ids())
      days_used.push_back({encoder.AnyOf(encoder.On(ClassOf(scope), day))});
    encoder.CountShortfall(days_used, days_);
  }

 private:
  const int days_;
};

const bool kRegistered = RegisterRule<ClassMinimumWorkDays>({
    .name = "class_minimum_work_days",
    .summary = "The lectures of a class are spread over enough days.",
    .counts = "days too few",
    .strategies = {"class_to_unused_day"},
    .notes = {{.says = "<meets|meet> on at least [days day]",
               .lever = Lever::kLower,
               .parameter = "days",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
