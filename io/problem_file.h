// Problems in any format. A path's ending, in any case, names the format; a folder, or a path that
// ends in "/", holds CSV sheets.
#ifndef SLOTMEND_IO_PROBLEM_FILE_H_
#define SLOTMEND_IO_PROBLEM_FILE_H_

#include <string>

#include "absl/status/statusor.h"
#include "io/format.h"  // IWYU pragma: export

namespace slotmend {

// Checks the file's form. Mistakes in its meaning are found when it is compiled, and
// `sources.ToStatus` then tells their lines.
absl::StatusOr<ProblemFile> ReadProblem(const std::string& path, const ReadOptions& options = {});

// Whether writing something else to `path` would destroy or change a problem: it is one, or has the
// name of a sheet in a folder that is one.
bool BelongsToAProblem(const std::string& path);

// Refuses a problem with anything that the format cannot say, and names it.
absl::Status WriteProblem(const proto::Problem& problem, const std::string& path,
                          Notes* notes = nullptr);

}  // namespace slotmend

#endif  // SLOTMEND_IO_PROBLEM_FILE_H_
