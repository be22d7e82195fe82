// Describes the commands and their flags, for --help and the manual page.
#ifndef SLOTMEND_TOOLS_CLI_HELP_H_
#define SLOTMEND_TOOLS_CLI_HELP_H_

#include <string>
#include <vector>

#include "tools/cli/command.h"

namespace slotmend::cli {

// "check PROBLEM SOLUTION".
std::string Synopsis(const Command& command);
// "--seed=N".
std::string Synopsis(const FlagUse& flag);

// Those that are not internal, each with its help and default filled in.
std::vector<FlagUse> ShownFlags(const Command& command);

std::string ProgramHelp();
std::string CommandHelp(const Command& command);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_HELP_H_
