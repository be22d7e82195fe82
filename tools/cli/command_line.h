// Reads a command line.
#ifndef SLOTMEND_TOOLS_CLI_COMMAND_LINE_H_
#define SLOTMEND_TOOLS_CLI_COMMAND_LINE_H_

#include <string>
#include <vector>

#include "tools/cli/command.h"

namespace slotmend::cli {

// Sets the flags among `words`, and returns the rest. A flag that is not the command's own is an
// error, and so are too many or too few arguments.
absl::StatusOr<Arguments> ParseCommandLine(const Command& command,
                                           const std::vector<std::string>& words);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_COMMAND_LINE_H_
