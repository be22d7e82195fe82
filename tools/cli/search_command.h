// All that solve and mend do once they have read their flags.
#ifndef SLOTMEND_TOOLS_CLI_SEARCH_COMMAND_H_
#define SLOTMEND_TOOLS_CLI_SEARCH_COMMAND_H_

#include <string>

#include "tools/cli/search_run.h"  // IWYU pragma: export

namespace slotmend::cli {

// Reads the problem, searches, writes every output and prints the result.
Outcome SearchAndTell(const std::string& problem_path, const SearchRequest& request);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_SEARCH_COMMAND_H_
