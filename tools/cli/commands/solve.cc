#include <unistd.h>

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/explain/explain.h"
#include "engine/mend/mend.h"
#include "io/report/html_report.h"
#include "io/report/text_report.h"
#include "io/text/write_file.h"
#include "io/timetable_file.h"
#include "model/counted.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/outputs.h"
#include "tools/cli/search_run.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

void AddSearchFigures(const SolveResult& result, const std::vector<Change>& changes,
                      proto::Summary& summary) {
  summary.set_lower_bound(result.lower_bound);
  summary.set_proven_infeasible(result.proven_infeasible);
  summary.set_moves_evaluated(result.moves_evaluated);
  if (result.seconds_to_feasible) summary.set_seconds_to_feasible(*result.seconds_to_feasible);
  summary.set_lectures_moved(std::ranges::count(changes, Change::Kind::kMoved, &Change::kind));
}

Placement Before(const SearchRun& run, const Change& change) {
  return change.lesson < 0 ? Placement()
                           : (*run.start)[LessonsOf(*run.start)[change.lesson].lecture];
}

ReportFacts FactsOf(const SearchRun& run, const std::vector<Change>& changes) {
  ReportFacts facts{.lower_bound = run.result.lower_bound, .seconds = run.result.seconds};
  for (const auto& [seconds, cost] : run.result.history) facts.history.push_back({seconds, cost});
  if (run.start) facts.moved.emplace();
  for (const Change& change : changes) {
    if (change.lecture) facts.moved->push_back({change.lecture, Before(run, change)});
  }
  return facts;
}

std::string Grid(const Timetable& timetable) {
  TextReportOptions options;
  options.width = TerminalWidth(STDOUT_FILENO).value_or(options.width);
  return TextReport(timetable, options) + "\n";
}

// Only a mended timetable lists them, since improving moves nearly everything.
std::string ChangesText(const SearchRun& run, const std::vector<Change>& changes, int64_t moved) {
  const Timetable& timetable = run.result.timetable;
  std::string text;
  if (run.mended) {
    for (const Change& change : changes) absl::StrAppend(&text, change.cause, "\n");
  }
  absl::StrAppend(&text, "Moved ", moved, " of ",
                  Counted(timetable.placements().size(), "lecture"));
  if (std::ssize(changes) > moved)
    absl::StrAppend(&text, ", and placed ", std::ssize(changes) - moved, " more");
  return text + ".\n\n";
}

std::string FirstHardViolations(const Timetable& timetable, const Assessment& assessment) {
  constexpr int kMostShown = 10;
  std::string text;
  int count = 0;
  for (const Violation& violation : assessment.violations) {
    if (violation.constraint->strength() == Strength::kSoft) break;
    if (++count <= kMostShown) text += ViolationLine(timetable, violation);
  }
  if (count > kMostShown)
    absl::StrAppend(&text, "and ", count - kMostShown, " more, which slotmend check names\n");
  return text.empty() ? "" : text + "\n";
}

Outcome RunSolve(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const SearchRequest request, ReadSearchFlags());
  ASSIGN_OR_RETURN(const LoadedProblem loaded, LoadProblem(arguments[0]));
  std::vector<std::string> inputs = loaded.file.sources.files();
  inputs.push_back(request.config_path);
  RETURN_IF_ERROR(CheckOutputs(inputs, request.start_path));
  RETURN_IF_ERROR(CheckTimetableSparesProblems());
  if (!FLAGS_output.empty()) {
    RETURN_IF_ERROR(CheckTimetableOutput(FLAGS_output, loaded.file, loaded.instance->problem()));
  }
  ASSIGN_OR_RETURN(const SearchRun run, RunSearch(request, loaded));

  const Timetable& timetable = run.result.timetable;
  // One write that fails does not keep the others from being tried.
  absl::Status written;
  if (!FLAGS_output.empty()) written = SaveTimetable(loaded.file, timetable);
  const Assessment assessment = Assess(*loaded.instance, timetable);
  const std::vector<Change> changes =
      run.start ? FindChanges(*loaded.instance, LessonsOf(*run.start), timetable)
                : std::vector<Change>();
  proto::Summary summary = Summarize(timetable, assessment);
  AddSearchFigures(run.result, changes, summary);
  written.Update(WriteSummary(summary));
  if (!FLAGS_report.empty()) {
    written.Update(
        WriteFile(FLAGS_report, HtmlReport(timetable, assessment, FactsOf(run, changes))));
  }

  std::string text = FLAGS_output.empty() ? Grid(timetable) : "";
  if (run.start) text += ChangesText(run, changes, summary.lectures_moved());
  text += FirstHardViolations(timetable, assessment) + CostTable(summary, /*broken_only=*/true) +
          Verdict(summary);
  if (!summary.feasible()) {
    absl::StrAppend(
        &text, MostBroken(timetable.problem(), assessment),
        "slotmend explain looks for the few rules that conflict, and for a change that helps.\n");
  }
  written.Update(PrintBesideOutputs(text));
  RETURN_IF_ERROR(written);
  return summary.feasible() ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace

Command SolveCommand() {
  std::vector<FlagUse> flags = {
      {"output", "FILE",
       "Saves the timetable, also every few seconds on the way. It is in the problem's own "
       "solution format, unless the ending names another."},
      {"report", "FILE.html"},
      {"summary", "FILE.json"}};
  std::ranges::copy(SearchFlags(), std::back_inserter(flags));
  return {.name = "solve",
          .arguments = {"PROBLEM"},
          .summary = "Builds a timetable, or mends one after a change.",
          .flags = WithInputFlags(flags),
          .run = RunSolve};
}

}  // namespace slotmend::cli
