#include "io/formats.h"
#include "tools/cli/command.h"

namespace slotmend::cli {

std::vector<Command> Commands() {
  std::vector<Command> commands = {
      SolveCommand(),      MendCommand(),    CheckCommand(),   ExportCommand(),
      BoundCommand(),      ExplainCommand(), ConvertCommand(), GenerateCommand(),
      ExperimentCommand(), RulesCommand(),   MethodsCommand(),
  };
  for (Command& command : commands) command.flags.push_back({"verbose"});
  return commands;
}

std::vector<FlagUse> WithInputFlags(std::vector<FlagUse> flags) {
  std::vector<std::string> formulations;
  for (const Format& format : Formats())
    formulations.insert(formulations.end(), format.formulations.begin(), format.formulations.end());
  flags.insert(flags.end(), {{.name = "formulation", .value = "NAME", .choices = formulations},
                             {"encoding", "NAME"},
                             {"skip_unknown_rules"}});
  return flags;
}

}  // namespace slotmend::cli
