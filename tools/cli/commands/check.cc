#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/assessment.h"
#include "io/report/html_report.h"
#include "io/text/write_file.h"
#include "tools/cli/command.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/outputs.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

// "timetable.csv:12, 40", for a rule that must hold and a few lectures.
std::string RowsText(const TimetableFile& read, const Violation& violation) {
  constexpr size_t kMostRows = 8;
  if (violation.constraint->strength() == Strength::kSoft || violation.culprits.size() > kMostRows)
    return "";
  std::string file;
  std::set<int> lines;
  for (const LectureId lecture : violation.culprits) {
    const std::string& row = read.rows[lecture];
    const size_t colon = row.rfind(':');
    int line = 0;
    if (colon == std::string::npos || !absl::SimpleAtoi(row.substr(colon + 1), &line)) continue;
    file = row.substr(0, colon);
    lines.insert(line);
  }
  return lines.empty() ? "" : absl::StrCat(file, ":", absl::StrJoin(lines, ", "));
}

Outcome RunCheck(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(arguments[0]));
  ASSIGN_OR_RETURN(const TimetableFile read, LoadTimetable(arguments[1], stored));
  const Timetable& timetable = read.timetable;
  std::vector<std::string> inputs = stored.files();
  inputs.push_back(arguments[1]);
  RETURN_IF_ERROR(CheckOutputs(inputs));

  const Assessment assessment = Assess(stored.instance(), timetable);
  const proto::Summary summary = Summarize(timetable, assessment, read.ignored);
  RETURN_IF_ERROR(WriteSummary(summary));
  if (!FLAGS_report.empty()) {
    RETURN_IF_ERROR(WriteFile(FLAGS_report, HtmlReport(timetable, assessment)));
  }
  std::string text;
  for (const Violation& violation : assessment.violations)
    text += ViolationLine(timetable, violation, RowsText(read, violation));
  if (!text.empty()) text += "\n";
  RETURN_IF_ERROR(
      PrintBesideOutputs(text + CostTable(summary, /*broken_only=*/false) + Verdict(summary)));
  return summary.feasible() ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace

Command CheckCommand() {
  return {.name = "check",
          .arguments = {"PROBLEM", "SOLUTION"},
          .summary = "Scores a timetable and names every violation.",
          .flags = WithInputFlags({{"report", "FILE.html"}, {"summary", "FILE.json"}}),
          .run = RunCheck};
}

}  // namespace slotmend::cli
