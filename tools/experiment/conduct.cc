#include "tools/experiment/conduct.h"

#include "absl/strings/str_cat.h"
#include "io/native/messages/message_file.h"
#include "io/text/write_file.h"
#include "io/text/write_folder.h"
#include "model/limits.h"
#include "tools/experiment/report/report.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

namespace fs = std::filesystem;

constexpr char kCsv[] = "runs.csv";
constexpr char kPage[] = "report.html";
constexpr char kWinner[] = "winner.textproto";

absl::Status CheckOutputs(const Plan& plan, const fs::path& output) {
  RETURN_IF_ERROR(MakeFolder(output));
  std::vector<fs::path> files = {output / kCsv, output / kPage};
  if (plan.spec.has_tuning()) files.push_back(output / kWinner);
  for (const fs::path& file : files) {
    RETURN_IF_ERROR(CheckWritable(file));
    for (const std::string& input : plan.inputs) {
      if (std::error_code ignored; !fs::equivalent(file, input, ignored)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat(file.string(), ": --output would overwrite the input ", input));
    }
  }
  return absl::OkStatus();
}

std::string WinnerText(const Findings& findings, const NamedConfig& winner) {
  proto::SolverConfig config = winner.config;
  config.set_format_version(kFormatVersion);
  config.set_name(winner.name);
  config.set_description(JudgeTuning(findings).headline);
  return AsTextProto(config);
}

absl::StatusOr<Conclusion> Write(const Findings& findings, const Runner& runner,
                                 const fs::path& output) {
  if (std::ranges::none_of(findings.all, [](const Run& run) { return run.record.has_value(); })) {
    return absl::NotFoundError(output.string() +
                               ": no run of this experiment has finished, so there is no report");
  }
  FolderExport contents = {.name = "experiment",
                           .files = {{kCsv, RunsCsv(findings)}, {kPage, ReportPage(findings)}}};
  if (findings.race && findings.race->winner) {
    contents.files[kWinner] = WinnerText(findings, findings.plan.configs[*findings.race->winner]);
  } else if (findings.race) {
    // That of an earlier race must not pass for this one's.
    contents.in_the_way.insert(kWinner);
  }
  ASSIGN_OR_RETURN(const std::vector<std::string> notes, WriteFolder(output, contents));
  for (const std::string& note : notes) runner.tell(note);
  std::string text = ReportText(findings);
  if (findings.race && findings.race->winner)
    absl::StrAppend(&text, "The winner is ", (output / kWinner).string(), "\n");
  absl::StrAppend(&text, "The report is ", (output / kPage).string(), "\n");
  return Conclusion{text, std::ranges::all_of(findings.all, &Run::has_result)};
}

}  // namespace

absl::StatusOr<Conclusion> Conduct(const Plan& plan, const Runner& runner, const fs::path& output) {
  RETURN_IF_ERROR(CheckOutputs(plan, output));
  std::vector<Run> runs;
  std::optional<Race> race;
  if (plan.spec.has_tuning()) {
    ASSIGN_OR_RETURN(race, RunRace(plan, std::bind_front(&Runner::Complete, &runner)));
    runs = race->validation;
  } else {
    for (const ProblemEntry& problem : plan.problems)
      AddRuns(plan, problem, problem.configs, plan.spec.first_seed(), plan.spec.seed_count(), runs);
    RETURN_IF_ERROR(runner.Complete("", runs));
  }
  return Write(Findings(plan, runner.store.version(), std::move(runs), std::move(race)), runner,
               output);
}

}  // namespace slotmend::experiment
