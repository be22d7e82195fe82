// Results go to standard output, everything else to standard error.
#ifndef SLOTMEND_TOOLS_CLI_CONSOLE_H_
#define SLOTMEND_TOOLS_CLI_CONSOLE_H_

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"

namespace slotmend::cli {

// Fails on a closed pipe or a full disk.
absl::Status Print(const std::string& text);

// A line on standard error.
void Tell(const std::string& line);
void TellEach(const std::vector<std::string>& lines);
void Warn(const std::vector<std::string>& warnings);

// Unset if the file descriptor is no terminal.
std::optional<int> TerminalWidth(int descriptor);

// Terms and their meanings in two indented columns, wrapped for a terminal.
using Definitions = std::vector<std::pair<std::string, std::string>>;
std::string Layout(const Definitions& definitions);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_CONSOLE_H_
