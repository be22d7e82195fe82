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

Outcome RunCheck(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const LoadedProblem loaded, LoadProblem(arguments[0]));
  ASSIGN_OR_RETURN(const Timetable timetable,
                   LoadTimetable(arguments[1], loaded, /*lenient=*/false));
  std::vector<std::string> inputs = loaded.file.sources.files();
  inputs.push_back(arguments[1]);
  RETURN_IF_ERROR(CheckOutputs(inputs));

  const Assessment assessment = Assess(*loaded.instance, timetable);
  const proto::Summary summary = Summarize(timetable, assessment);
  RETURN_IF_ERROR(WriteSummary(summary));
  if (!FLAGS_report.empty()) {
    RETURN_IF_ERROR(WriteFile(FLAGS_report, HtmlReport(timetable, assessment)));
  }
  std::string text;
  for (const Violation& violation : assessment.violations)
    text += ViolationLine(timetable, violation);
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
