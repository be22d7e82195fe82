// A timetable's figures, for scripts and for people.
#ifndef SLOTMEND_TOOLS_CLI_SUMMARY_H_
#define SLOTMEND_TOOLS_CLI_SUMMARY_H_

#include <string>

#include "engine/assessment.h"
#include "tools/cli/summary.pb.h"

namespace slotmend::cli {

// Leaves out what only a search knows.
proto::Summary Summarize(const Timetable& timetable, const Assessment& assessment);

// Writes --summary, if it is given, with the gap worked out.
absl::Status WriteSummary(proto::Summary summary);

// A line for each rule; empty if there is none to show.
std::string CostTable(const proto::Summary& summary, bool broken_only);

// "hard  No student has two lectures at once  Maths and Art: ...".
std::string ViolationLine(const Timetable& timetable, const Violation& violation,
                          const std::string& rows = "");

// "Feasible, soft cost 12."
std::string Verdict(const proto::Summary& summary);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_SUMMARY_H_
