// For each two classes of a block, the periods of the one with fewer in which the other does not
// meet, less the periods of their unplaced lectures. So the lengths of their lectures do not
// matter.
#include <algorithm>

#include "absl/container/inlined_vector.h"
#include "constraints/relations/class_sets.h"

namespace slotmend {
namespace {

using ClassSet = ClassSetConstraint::ClassSet;
using Periods = absl::InlinedVector<PeriodId, 12>;

// In each, the class with the most periods comes first.
ClassSets SelectedBlocks(RuleSetup& setup) {
  const Problem& problem = setup.problem();
  ClassSets blocks(problem.blocks.size());
  for (const ClassId id : setup.SelectedClasses()) {
    const Class& entry = problem.classes[id];
    if (entry.block >= 0 && !entry.lectures.empty()) blocks[entry.block].push_back(id);
  }
  std::erase_if(blocks, [](const auto& classes) { return classes.size() < 2; });
  for (ClassSet& classes : blocks)
    std::ranges::stable_sort(classes, std::greater(),
                             [&](ClassId id) { return problem.classes[id].load; });
  return blocks;
}

class BlockTogether final : public ClassSetConstraint {
 public:
  explicit BlockTogether(RuleSetup& setup) : ClassSetConstraint(setup, SelectedBlocks(setup)) {}

  int SetViolations(const View& view, const ClassSet& classes) const override {
    int sum = 0;
    if (!GoInStep(view, classes))
      ForEachTwo(view, classes, [&](ClassId, ClassId, int violations) { sum += violations; });
    return sum;
  }
  Aspects reads() const override { return kTime; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const auto blame_loose = [&](ClassId own, ClassId other) {
      const Periods there = PeriodsOf(view, other);
      for (const LectureId lecture : problem().classes[own].lectures) {
        const PeriodId start = view[lecture].period;
        for (const PeriodId period :
             IdRange(start, start ? problem().lectures[lecture].length : 0)) {
          if (!std::ranges::binary_search(there, period)) culprits.push_back(lecture);
        }
      }
    };
    const size_t before = culprits.size();
    ForEachTwo(view, sets()[scope.value()], [&](ClassId a, ClassId b, int violations) {
      if (violations == 0) return;
      blame_loose(a, b);
      blame_loose(b, a);
    });
    if (culprits.size() == before) Constraint::Blame(view, scope, culprits);
  }
  void Narrow(Narrowing& narrowing) const override {
    ForEachFollower([&](ClassId own, ClassId other, bool /*is_forward*/) {
      for (const LectureId lecture : problem().classes[own].lectures) {
        for (int part = 0; part < problem().lectures[lecture].length; ++part)
          narrowing.Accompany(lecture, {other, Companion::Moment::kIsUnderWay, part});
      }
    });
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const ClassSet& classes = sets()[scope.value()];
    for (size_t i = 0; i < classes.size(); ++i) {
      for (size_t j = i + 1; j < classes.size(); ++j) CountLoose(classes[j], classes[i], encoder);
    }
  }
  // With both directions stated, a solver sees that a lecture drags the others along.
  bool EncodeAsHard(Encoder& encoder) const override {
    ForEachFollower([&](ClassId own, ClassId other, bool is_forward) {
      if (!is_forward) CountLoose(own, other, encoder);
    });
    return false;
  }

 private:
  int Load(ClassId id) const { return problem().classes[id].load; }

  // The quick case: the k-th lectures are alike in start and length.
  bool GoInStep(const View& view, const ClassSet& classes) const {
    for (size_t i = 1; i < classes.size(); ++i) {
      const IdRange<LectureId> above = problem().classes[classes[i - 1]].lectures;
      const IdRange<LectureId> own = problem().classes[classes[i]].lectures;
      if (own.size() > above.size()) return false;
      for (int k = 0; k < own.size(); ++k) {
        if (view[own[k]].period != view[above[k]].period ||
            problem().lectures[own[k]].length != problem().lectures[above[k]].length)
          return false;
      }
    }
    return true;
  }

  // Sorted.
  Periods PeriodsOf(const View& view, ClassId id) const {
    Periods periods;
    for (const LectureId lecture : problem().classes[id].lectures) {
      const PeriodId start = view[lecture].period;
      for (const PeriodId period : IdRange(start, start ? problem().lectures[lecture].length : 0))
        periods.push_back(period);
    }
    std::ranges::sort(periods);
    return periods;
  }

  template <typename Visit>
  void ForEachTwo(const View& view, const ClassSet& classes, const Visit& visit) const {
    absl::InlinedVector<Periods, 8> periods;
    for (const ClassId id : classes) periods.push_back(PeriodsOf(view, id));
    Periods loose;
    for (size_t i = 0; i < classes.size(); ++i) {
      const int unplaced = Load(classes[i]) - static_cast<int>(periods[i].size());
      for (size_t j = i + 1; j < classes.size(); ++j) {
        loose.clear();
        std::ranges::set_difference(periods[j], periods[i], std::back_inserter(loose));
        visit(classes[i], classes[j], std::max(0, static_cast<int>(loose.size()) - unplaced));
      }
    }
  }

  // Calls `visit(own, other, is_forward)` for neighbours of which `own` meets only when `other`
  // does.
  template <typename Visit>
  void ForEachFollower(const Visit& visit) const {
    for (const ScopeId scope : scopes()) {
      const ClassSet& classes = sets()[scope.value()];
      for (size_t i = 1; i < classes.size() && Weight(scope) != 0; ++i) {
        if (Load(classes[i]) == Load(classes[i - 1])) visit(classes[i - 1], classes[i], false);
        visit(classes[i], classes[i - 1], true);
      }
    }
  }

  void CountLoose(ClassId own, ClassId other, Encoder& encoder) const {
    const auto under_way = [&](ClassId id, PeriodId period) {
      Sum sum;
      for (const Bundle* bundle : encoder.BundlesOf(id)) {
        for (const Literal literal : encoder.During(*bundle, period)) sum.push_back({literal});
      }
      return sum;
    };
    Sum loose;
    for (const PeriodId period : problem().periods.ids()) {
      const Sum here = under_way(own, period);
      const Sum there = under_way(other, period);
      for (int k = 0; k < std::ssize(here); ++k)
        loose.push_back({encoder.AllOf({encoder.Exceeds(here, k), ~encoder.Exceeds(there, k)})});
    }
    for (const Bundle* bundle : encoder.BundlesOf(other)) {
      for (const auto& [literal, weight] : encoder.Placed(*bundle))
        loose.push_back({literal, weight * bundle->length});
    }
    encoder.CountExcess(loose, Load(other));
  }
};

const bool kRegistered = RegisterRule<BlockTogether>({
    .name = "block_together",
    .summary = "The classes of a block fill the same periods; one with fewer meets only when the "
               "others do.",
    .counts = "periods in which a class meets without another of its block",
    .strategies = {"join_tied_lectures"},
    .on_by_default = true,
    .notes = {{.says = "run at the same times, as block [@block]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kByScope}},
});

}  // namespace
}  // namespace slotmend
