// What a command provides. Each has a file in commands/ and a line in commands.cc.
#ifndef SLOTMEND_TOOLS_CLI_COMMAND_H_
#define SLOTMEND_TOOLS_CLI_COMMAND_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend::cli {

enum class Exit { kDone = 0, kBadInput = 1, kInfeasible = 2 };

// An error is printed, and ends the program with kBadInput.
using Outcome = absl::StatusOr<Exit>;
using Arguments = std::vector<std::string>;

// A gflags flag that a command accepts.
struct FlagUse {
  std::string name;
  std::string value = {};  // What stands after "=" in the help; empty for a switch.
  std::string help = {};   // Empty for the flag's own.
  // The values that a shell offers.
  std::vector<std::string> choices = {};
  // Accepted, but not shown.
  bool is_internal = false;
};

struct Command {
  std::string name;
  // As the help shows them. Those in brackets may be left out.
  std::vector<std::string> arguments = {};
  // What a shell offers as the argument; empty if the arguments are files.
  std::vector<std::string> choices = {};
  std::string summary;
  std::vector<FlagUse> flags = {};
  // Called with the flags set and the right number of arguments.
  Outcome (*run)(const Arguments& arguments) = nullptr;
};

// In the order of the help.
std::vector<Command> Commands();

// A command's own flags, followed by those that say how its problem is read.
std::vector<FlagUse> WithInputFlags(std::vector<FlagUse> flags);

Command BoundCommand();
Command CheckCommand();
Command ConvertCommand();
Command ExperimentCommand();
Command ExplainCommand();
Command ExportCommand();
Command GenerateCommand();
Command MendCommand();
Command MethodsCommand();
Command RulesCommand();
Command SolveCommand();

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_COMMAND_H_
