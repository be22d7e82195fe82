#include "absl/strings/match.h"
#include "engine/assessment.h"
#include "io/report/html_report.h"
#include "io/text/write_file.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/outputs.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

bool OutputIsAPage() {
  return absl::EndsWithIgnoreCase(FLAGS_output, ".html") ||
         absl::EndsWithIgnoreCase(FLAGS_output, ".htm");
}

absl::Status CheckExport(const StoredProblem& stored, const std::string& timetable_path) {
  std::vector<std::string> inputs = stored.files();
  inputs.push_back(timetable_path);
  RETURN_IF_ERROR(CheckOutputs(inputs));
  RETURN_IF_ERROR(CheckTimetableSparesProblems());
  if (FLAGS_output.empty() || OutputIsAPage()) return absl::OkStatus();
  if (absl::EndsWithIgnoreCase(FLAGS_output, ".fet") && stored.format() != ".fet")
    return absl::InvalidArgumentError(
        FLAGS_output + ": only a problem that is a .fet file has its timetable in one");
  return stored.CheckTimetableOutput(FLAGS_output);
}

Outcome RunExport(const Arguments& arguments) {
  if (FLAGS_output.empty() && FLAGS_report.empty())
    return absl::InvalidArgumentError("export needs --output=PATH, whose ending names the format");
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(arguments[0]));
  RETURN_IF_ERROR(CheckExport(stored, arguments[1]));
  ASSIGN_OR_RETURN(const TimetableFile read, LoadTimetable(arguments[1], stored));
  const Assessment assessment = Assess(stored.instance(), read.timetable);
  const proto::Summary summary = Summarize(read.timetable, assessment, read.ignored);

  absl::Status written;
  if (!FLAGS_output.empty() && !OutputIsAPage()) {
    std::vector<std::string> notes;
    written = stored.WriteTimetable(FLAGS_output, read.timetable, read.locks, &notes);
    TellEach(notes);
  }
  for (const std::string& path : {OutputIsAPage() ? FLAGS_output : "", FLAGS_report}) {
    if (!path.empty()) written.Update(WriteFile(path, HtmlReport(read.timetable, assessment)));
  }
  written.Update(WriteSummary(summary));
  RETURN_IF_ERROR(written);
  RETURN_IF_ERROR(PrintBesideOutputs(Verdict(summary)));
  return summary.feasible() ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace

Command ExportCommand() {
  return {.name = "export",
          .arguments = {"PROBLEM", "TIMETABLE"},
          .summary = "Writes a timetable in another form, and moves nothing.",
          .flags = WithInputFlags({{"output", "PATH",
                                    "Its ending names the format, as .csv, .json, .ics, .ics/ or "
                                    ".html. Any other is the problem's own solution format."},
                                   {"report", "FILE.html"},
                                   {"summary", "FILE.json"}}),
          .run = RunExport};
}

}  // namespace slotmend::cli
