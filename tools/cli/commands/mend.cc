#include <limits>

#include "tools/cli/command.h"
#include "tools/cli/flags.h"
#include "tools/cli/search_command.h"
#include "tools/status/macros.h"

DEFINE_int32(most_moves, 0,
             "Asks for the best timetable that moves at most so many lectures, instead of for the "
             "one that moves the fewest.");

namespace slotmend::cli {
namespace {

Outcome RunMend(const Arguments& arguments) {
  ASSIGN_OR_RETURN(SearchRequest request, ReadSearchFlags());
  if (arguments[1].empty())
    return absl::InvalidArgumentError("TIMETABLE is empty; it names a file");
  request.start_path = arguments[1];
  request.start_mode = StartMode::kMendOnly;
  if (Given("most_moves")) {
    RETURN_IF_ERROR(CheckRange("most_moves", FLAGS_most_moves, 0, std::numeric_limits<int>::max()));
    request.most_moves = FLAGS_most_moves;
  }
  return SearchAndTell(arguments[0], request);
}

}  // namespace

Command MendCommand() {
  return {.name = "mend",
          .arguments = {"PROBLEM", "TIMETABLE"},
          .summary = "Fits a timetable to a changed problem, with the fewest moves.",
          .flags = WithSearchFlags({{"most_moves", "N"}}),
          .run = RunMend};
}

}  // namespace slotmend::cli
