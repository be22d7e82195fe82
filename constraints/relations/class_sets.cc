#include "constraints/relations/class_sets.h"

namespace slotmend {

ClassSets ListedNeighbours(RuleSetup& setup) {
  const std::vector<ClassId> classes = setup.Classes("classes", "Two or more classes, in order");
  if (classes.size() == 1)
    setup.Reject("classes", setup.info().name + " needs two or more classes");
  ClassSets pairs;
  for (auto id = classes.begin(); id != classes.end(); ++id) {
    if (std::find(classes.begin(), id, *id) != id) {
      setup.Reject("classes",
                   "class " + Quoted(setup.problem().classes[*id].name) + " is listed twice");
    } else if (id != classes.begin()) {
      pairs.push_back({*(id - 1), *id});
    }
  }
  return pairs;
}

std::vector<ClassId> ClassesToPair(RuleSetup& setup) {
  constexpr size_t kMostClasses = 1000;
  std::vector<ClassId> classes =
      SelectedClassesIf(setup, [](const Class& entry) { return !entry.lectures.empty(); });
  if (classes.size() <= kMostClasses) return classes;
  setup.Reject("", setup.info().name + " can relate at most " + std::to_string(kMostClasses) +
                       " classes, not " + std::to_string(classes.size()) +
                       "; choose them with `who`");
  return {};
}

ClassSets AllPairs(const std::vector<ClassId>& classes) {
  ClassSets pairs;
  for (size_t i = 0; i < classes.size(); ++i) {
    for (size_t j = i + 1; j < classes.size(); ++j) pairs.push_back({classes[i], classes[j]});
  }
  return pairs;
}

}  // namespace slotmend
