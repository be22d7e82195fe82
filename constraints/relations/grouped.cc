// 1 for each two lectures of the listed classes that cannot be part of one run: they are on
// different days, overlap, are out of order, or stretch over more periods than all the lectures
// take together. Breaks do not interrupt a run.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"
#include "model/limits.h"

namespace slotmend {
namespace {

std::vector<ClassId> ListedClasses(RuleSetup& setup) {
  std::vector<ClassId> classes;
  for (const ClassSetConstraint::ClassSet& neighbours : ListedNeighbours(setup)) {
    if (classes.empty()) classes.push_back(neighbours.front());
    classes.push_back(neighbours.back());
  }
  if (classes.size() <= kMaxSlotsPerDay) return classes;
  setup.Reject("classes", "no day has room for " + std::to_string(classes.size()) + " classes");
  return {};
}

class Grouped final : public LecturePairConstraint {
 public:
  explicit Grouped(RuleSetup& setup) : Grouped(setup, ListedClasses(setup)) {}

  int PairViolations(const ClassSet& pair, Interval a, Interval b) const override {
    if (!OnOneDay(problem(), a, b)) return 1;
    if (b.start < a.start && (!in_order_ || pair.size() == 1)) std::swap(a, b);
    if (b.start < a.end()) return 1;
    const Period& first = problem().periods[a.start];
    const SlotMask run = SlotRun(first.slot, b.end() - a.start);
    return std::popcount(run & ~problem().days[first.day].breaks) > load_;
  }
  void Narrow(Narrowing& narrowing) const override {
    in_order_ ? KeepPairsInOrder(narrowing) : KeepPairsApart(narrowing);
  }

 private:
  Grouped(RuleSetup& setup, const std::vector<ClassId>& classes)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), classes)),
        in_order_(setup.FlagOr(false, "in_order", "The classes come in the order of the list")) {
    for (const ClassId id : classes) load_ += problem().classes[id].load;
  }

  const bool in_order_;
  int load_ = 0;
};

const bool kRegistered = RegisterRule<Grouped>({
    .name = "grouped",
    .summary = "The lectures of the listed classes form one run on one day, with only breaks "
               "between them.",
    .counts = "pairs of lectures that are not in one run",
    .strategies = {"join_tied_lectures", "class_to_available_period"},
    .notes = {{.says = "=[classes] must form one run on one day", .helped_by = HelpedBy::kLessons}},
});

}  // namespace
}  // namespace slotmend
