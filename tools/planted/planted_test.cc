#include "tools/planted/planted.h"

#include "engine/explain/explanation_text.h"
#include "gtest/gtest.h"

namespace slotmend::explain {
namespace {

TEST(Planted, EachConflictOfASmallSchoolIsExplained) {
  for (const Planted& planted : PlantConflicts(400, 1)) {
    const std::unique_ptr<Instance> instance = Instance::Create(planted.problem).value();
    const Requirements all(planted.problem, *instance);
    const Explanation explanation = Explain(all, {.seconds = 1e6});
    EXPECT_EQ(Fault(planted, all, explanation), "") << planted.name << "\n"
                                                    << Report(all, explanation);
  }
}

}  // namespace
}  // namespace slotmend::explain
