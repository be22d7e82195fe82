#include "tools/cli/search_command.h"

#include <unistd.h>

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/explain/explain.h"
#include "io/report/html_report.h"
#include "io/report/notice.h"
#include "io/report/text_report.h"
#include "io/text/write_file.h"
#include "model/counted.h"
#include "model/listed.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/lock_text.h"
#include "tools/cli/outputs.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

void AddSearchFigures(const SearchRun& run, proto::Summary& summary) {
  const SolveResult& result = run.result;
  summary.set_lower_bound(result.lower_bound);
  summary.set_proven_infeasible(result.proven_infeasible);
  summary.set_stalled(result.stalled);
  summary.set_moves_evaluated(result.moves_evaluated);
  if (result.seconds_to_feasible) summary.set_seconds_to_feasible(*result.seconds_to_feasible);
  summary.set_lectures_moved(std::ranges::count(run.changes, Change::Kind::kMoved, &Change::kind));
  summary.set_least_lectures_moved(run.least_lectures_moved.value_or(0));
}

ReportFacts FactsOf(const SearchRun& run, const OldTimetable* old) {
  ReportFacts facts{.lower_bound = run.result.lower_bound,
                    .seconds = run.result.seconds,
                    .least_lectures_moved = run.least_lectures_moved,
                    .workers = run.result.workers};
  for (const auto& [seconds, cost] : run.result.history) facts.history.push_back({seconds, cost});
  if (old != nullptr) facts.notice = MakeNotice(*old, run.changes, run.result.timetable);
  return facts;
}

std::string Grid(const Timetable& timetable) {
  TextReportOptions options;
  options.width = TerminalWidth(STDOUT_FILENO).value_or(options.width);
  return TextReport(timetable, options) + "\n";
}

// "Moved 3 of 90 lectures, with 1 added and 2 dropped."
std::string CountOfChanges(const Problem& problem, const Notice& notice) {
  const auto count = [&](Change::Kind kind) {
    return std::ranges::count(notice.entries, kind, &Notice::Entry::kind);
  };
  std::vector<std::string> others;
  for (const auto& [kind, word] :
       {std::pair(Change::Kind::kAdded, " added"), std::pair(Change::Kind::kDropped, " dropped"),
        std::pair(Change::Kind::kTakenOver, " taken over")}) {
    if (count(kind) != 0) others.push_back(absl::StrCat(count(kind), word));
  }
  return absl::StrCat("Moved ", count(Change::Kind::kMoved), " of ",
                      Counted(problem.lectures.size(), "lecture"), others.empty() ? "" : ", with ",
                      Listed(others), ".");
}

// Only a mended timetable lists its changes, since improving moves nearly everything.
std::string ChangesText(const SearchRequest& request, const Problem& problem,
                        const ReportFacts& facts, const proto::Summary& summary) {
  const std::string count = CountOfChanges(problem, *facts.notice);
  if (!facts.least_lectures_moved) return count + "\n\n";
  const int least = *facts.least_lectures_moved;
  if (summary.feasible()) {
    return absl::StrCat(
        NoticeText(problem, *facts.notice), count,
        least >= summary.lectures_moved() ? " Fewer moves are not possible."
        : least == 0
            ? " Fewer moves may be possible."
            : absl::StrCat(" Fewer moves may be possible, but not fewer than ", least, "."),
        "\n\n");
  }
  if (!request.most_moves || summary.proven_infeasible())
    return "The timetable was not mended.\n\n";
  const std::string limit = Counted(*request.most_moves, "move");
  return least > *request.most_moves ? absl::StrCat("The timetable cannot be mended in ", limit,
                                                    ": it takes at least ", least, ".\n\n")
                                     : absl::StrCat("No way was found to mend the timetable in ",
                                                    limit, ", though there may be one.\n\n");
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

std::string WhatIsInTheWay(const SearchRequest& request, const StoredProblem& stored,
                           const Assessment& assessment) {
  const bool has_locks =
      stored.start() != nullptr &&
      std::ranges::any_of(stored.start()->written,
                          [](const WrittenLesson& each) { return each.lock.any(); });
  return absl::StrCat(MostBroken(stored.instance().problem(), assessment),
                      SuspectLocks(stored, assessment), "slotmend explain",
                      has_locks ? " with --start=" + request.start_path : "",
                      " looks for the few rules that conflict, and for a change that helps.\n");
}

absl::Status CheckSearchOutputs(const SearchRequest& request, const StoredProblem& stored) {
  std::vector<std::string> inputs = stored.files();
  inputs.push_back(request.config_path);
  RETURN_IF_ERROR(CheckOutputs(inputs, request.start_path));
  RETURN_IF_ERROR(CheckTimetableSparesProblems());
  return FLAGS_output.empty() ? absl::OkStatus() : stored.CheckTimetableOutput(FLAGS_output);
}

Outcome GiveUp(const std::string& reason, const StoredProblem& stored) {
  proto::Summary summary = SummarizeNothing(stored.ignored());
  summary.set_proven_infeasible(true);
  RETURN_IF_ERROR(WriteSummary(summary));
  RETURN_IF_ERROR(PrintBesideOutputs(reason));
  return Exit::kInfeasible;
}

}  // namespace

Outcome SearchAndTell(const std::string& problem_path, const SearchRequest& request) {
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(problem_path, request.start_path));
  RETURN_IF_ERROR(CheckSearchOutputs(request, stored));
  if (const std::string locks = ImpossibleLocks(stored); !locks.empty())
    return GiveUp(locks, stored);
  TimetableOutput output(stored, request.start_path,
                         /*only_if_feasible=*/request.start_mode == StartMode::kMendOnly);
  ASSIGN_OR_RETURN(const SearchRun run, RunSearch(request, stored, output));

  const Timetable& timetable = run.result.timetable;
  // One write that fails does not keep the others from being tried.
  absl::Status written = output.Save(timetable, run.result.cost.feasible());
  const Assessment assessment = Assess(stored.instance(), timetable);
  proto::Summary summary = Summarize(timetable, assessment, stored.ignored());
  AddSearchFigures(run, summary);
  written.Update(WriteSummary(summary));
  const ReportFacts facts = FactsOf(run, stored.start());
  if (!FLAGS_report.empty())
    written.Update(WriteFile(FLAGS_report, HtmlReport(timetable, assessment, facts)));

  std::string text = FLAGS_output.empty() ? Grid(timetable) : "";
  if (facts.notice) text += ChangesText(request, timetable.problem(), facts, summary);
  text += FirstHardViolations(timetable, assessment) + CostTable(summary, /*broken_only=*/true) +
          Verdict(summary);
  // Under a limit on the moves, the rules need not conflict at all.
  if (!summary.feasible() && (!request.most_moves || summary.proven_infeasible()))
    text += WhatIsInTheWay(request, stored, assessment);
  written.Update(PrintBesideOutputs(text));
  RETURN_IF_ERROR(written);
  return summary.feasible() ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace slotmend::cli
