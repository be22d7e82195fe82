// 1 for each lecture that has no period.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class LecturePlaced final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;

  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return !at.placed();
  }
  // A lecture that nobody attends must be placed too.
  int Students(ScopeId scope) const override { return std::max(1, Constraint::Students(scope)); }
  Aspects reads() const override { return kIrregular; }
  void Narrow(Narrowing& narrowing) const override { Demand(Narrowing::Basic::kPlaced, narrowing); }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    if (const Bundle* bundle = BundleLedBy(scope, encoder)) {
      encoder.CountShortfall(encoder.Placed(*bundle), bundle->size());
    }
  }
};

const bool kRegistered = RegisterRule<LecturePlaced>({
    .name = "lecture_placed",
    .summary = "Every lecture takes place.",
    .counts = "lectures left out",
    .strategies = {"place_by_ejection", "place_anywhere"},
    .on_by_default = true,
    .notes = {{.says = "=every lesson takes place",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic | RuleNote::kPlacesLectures}},
});

}  // namespace
}  // namespace slotmend
