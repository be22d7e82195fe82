#include "tools/cli/command.h"

namespace slotmend::cli {

std::vector<Command> Commands() {
  return {
      SolveCommand(),    CheckCommand(), ConvertCommand(),
      GenerateCommand(), RulesCommand(), MethodsCommand(),
  };
}

}  // namespace slotmend::cli
