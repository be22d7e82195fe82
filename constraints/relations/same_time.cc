// For each two of the selected classes, the lectures of the one with fewer that do not start
// together with a lecture of the other.
#include <set>

#include "constraints/relations/tied_classes.h"

namespace slotmend {
namespace {

ClassSets WholeSelection(RuleSetup& setup) {
  const std::vector<ClassId> classes = ClassesToPair(setup);
  return classes.size() < 2 ? ClassSets() : ClassSets{classes};
}

class SameTime final : public TiedClassesConstraint {
 public:
  explicit SameTime(RuleSetup& setup)
      : TiedClassesConstraint(setup, WholeSelection(setup), Timing::kTogether) {}
};

// Which lectures of two classes must then start together depends on those of the others.
bool DifferInShape(const Constraint& rule) {
  std::set<std::multiset<int>> shapes;
  std::set<int> lengths;
  for (const ClassId id : rule.SubjectOf(ScopeId(0)).classes) {
    std::multiset<int> shape;
    for (const LectureId lecture : rule.problem().classes[id].lectures)
      shape.insert(rule.problem().lectures[lecture].length);
    lengths.insert(shape.begin(), shape.end());
    shapes.insert(std::move(shape));
  }
  return shapes.size() > 1 && lengths.size() > 1;
}

const bool kRegistered = RegisterRule<SameTime>({
    .name = "same_time",
    .summary = "The lectures of all the selected classes start at the same times.",
    .counts = "pairs of lectures that do not start together",
    .strategies = {"join_tied_lectures"},
    .notes = {{.says = "start at the same times",
               .helped_by = HelpedBy::kNothing,
               .is_helped_by_lessons = &DifferInShape}},
});

}  // namespace
}  // namespace slotmend
