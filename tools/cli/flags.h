// The flags that several commands share. A flag of one command is defined in its file.
#ifndef SLOTMEND_TOOLS_CLI_FLAGS_H_
#define SLOTMEND_TOOLS_CLI_FLAGS_H_

#include <string>

#include "absl/status/statusor.h"
#include "gflags/gflags.h"

DECLARE_string(encoding);
DECLARE_string(formulation);
DECLARE_string(output);
DECLARE_string(report);
DECLARE_uint64(seed);
DECLARE_bool(skip_unknown_rules);
DECLARE_string(start);
DECLARE_string(summary);
DECLARE_bool(verbose);

namespace slotmend::cli {

// Whether it is on the command line.
bool Given(const char* flag);

// An error unless `value` is in the range.
absl::Status CheckRange(const char* flag, int64_t value, int64_t least, int64_t most);

// --time_limit, which counts from the start of the program.
absl::StatusOr<double> TimeLimitSeconds();
double SecondsSinceStart();

// Those that this process may use, which in a batch job are not all that the machine has.
int Cores();

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_FLAGS_H_
