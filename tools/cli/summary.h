// A timetable's figures, for scripts and for people.
#ifndef SLOTMEND_TOOLS_CLI_SUMMARY_H_
#define SLOTMEND_TOOLS_CLI_SUMMARY_H_

#include <string>
#include <vector>

#include "engine/assessment.h"
#include "tools/cli/summary.pb.h"

namespace slotmend::cli {

// Leaves out what only a search knows.
proto::Summary Summarize(const Timetable& timetable, const Assessment& assessment,
                         const std::vector<std::string>& ignored);
// For a run that has no timetable to show.
proto::Summary SummarizeNothing(const std::vector<std::string>& ignored);

// Writes --summary, if it is given, with the gap worked out.
absl::Status WriteSummary(proto::Summary summary);

// A line for each rule; empty if there is none to show.
std::string CostTable(const proto::Summary& summary, bool broken_only);

// "hard  No student has two lectures at once  Maths and Art: ...".
std::string ViolationLine(const Timetable& timetable, const Violation& violation,
                          const std::string& rows = "");

// With a note at the end of its first line, if any input was ignored though it seems to matter. A
// warning scrolls away, and the verdict is what people read.
std::string WithIgnored(std::string verdict, const std::vector<std::string>& ignored);

// "Feasible, soft cost 12."
std::string Verdict(const proto::Summary& summary);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_SUMMARY_H_
