// What same_time counts, for the classes of each block.
#include "constraints/relations/tied_classes.h"

namespace slotmend {
namespace {

ClassSets SelectedBlocks(RuleSetup& setup) {
  ClassSets blocks(setup.problem().blocks.size());
  for (const ClassId id : setup.SelectedClasses()) {
    const Class& entry = setup.problem().classes[id];
    if (entry.block >= 0 && !entry.lectures.empty()) blocks[entry.block].push_back(id);
  }
  std::erase_if(blocks, [](const auto& classes) { return classes.size() < 2; });
  return blocks;
}

class BlockTogether final : public TiedClassesConstraint {
 public:
  explicit BlockTogether(RuleSetup& setup)
      : TiedClassesConstraint(setup, SelectedBlocks(setup), Timing::kTogether) {}
};

const bool kRegistered = RegisterRule<BlockTogether>({
    .name = "block_together",
    .summary = "The classes of a block run at the same times.",
    .counts = "pairs of lectures that do not start together",
    .strategies = {"join_tied_lectures"},
    .on_by_default = true,
});

}  // namespace
}  // namespace slotmend
