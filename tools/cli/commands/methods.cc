#include "strategies/methods.h"

#include "absl/strings/str_cat.h"
#include "engine/search/strategy.h"
#include "engine/solver_config.pb.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

absl::StatusOr<std::string> Listing() {
  Definitions methods;
  for (const std::string& name : MethodNames()) {
    ASSIGN_OR_RETURN(const proto::SolverConfig config, FindMethod(name));
    methods.emplace_back(name, config.description());
    for (const proto::Variant& variant : config.variants())
      methods.emplace_back(absl::StrCat(name, ":", variant.name()), variant.description());
  }
  Definitions strategies;
  for (const StrategyInfo* strategy : RegisteredStrategies())
    strategies.emplace_back(strategy->name, strategy->summary);
  return absl::StrCat(
      "Methods, for --method:\n", Layout(methods), "\nStrategies, which rules and configs elect:\n",
      Layout(strategies),
      "\nA method with variants takes the one that fits the problem, unless you name one.\n"
      "slotmend methods NAME prints a method's parameters, as a file for --config.\n");
}

Outcome RunMethods(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const std::string text,
                   arguments.empty() ? Listing() : MethodText(arguments[0]));
  RETURN_IF_ERROR(Print(text));
  return Exit::kDone;
}

}  // namespace

Command MethodsCommand() {
  return {.name = "methods",
          .arguments = {"[NAME]"},
          .choices = MethodNames(),
          .summary = "Lists the methods and strategies, or prints one method as a config to edit.",
          .run = RunMethods};
}

}  // namespace slotmend::cli
