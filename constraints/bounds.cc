#include "constraints/bounds.h"

namespace slotmend {

std::optional<Bounds> OptionalBounds(RuleSetup& setup, const std::string& least_help,
                                     const std::string& most_help) {
  const std::optional<int> least = setup.OptionalInteger("least", least_help);
  const std::optional<int> most = setup.OptionalInteger("most", most_help);
  if (!least && !most) return std::nullopt;
  const Bounds bounds{least.value_or(0), most.value_or(Bounds::kNoMost)};
  if (bounds.least > bounds.most) {
    setup.Reject("most", "most is " + std::to_string(bounds.most) + ", which is below least, " +
                             std::to_string(bounds.least));
  }
  return bounds;
}

Bounds RequiredBounds(RuleSetup& setup, const std::string& least_help,
                      const std::string& most_help) {
  const std::optional<Bounds> bounds = OptionalBounds(setup, least_help, most_help);
  if (!bounds) setup.Reject("", setup.info().name + " needs the parameter least or most");
  return bounds.value_or(Bounds());
}

}  // namespace slotmend
