#include "io/competition/testing/sample.h"

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/assessment.h"
#include "glog/logging.h"
#include "google/protobuf/text_format.h"
#include "io/problem_file.h"
#include "io/timetable_file.h"

namespace slotmend::competition {
namespace {

absl::StatusOr<ProblemFile> Read(const Sample& sample, const Scratch& folder) {
  return ReadProblem(folder.Write("p" + sample.ending, sample.problem),
                     {.formulation = sample.formulation});
}

// Returns `use(file, instance, solution, folder)`, or the error on the way there.
template <typename Use>
std::string WithSolved(const Sample& sample, const Use& use) {
  const Scratch folder;
  const absl::StatusOr<ProblemFile> file = Read(sample, folder);
  if (!file.ok()) return folder.Short(file.status());
  Mistakes mistakes;
  const std::unique_ptr<Instance> instance = Instance::Create(file->problem, mistakes);
  if (instance == nullptr) return folder.Short(file->sources.ToStatus(mistakes));
  const auto solution =
      ReadTimetable(folder.Write("s", sample.solution), *file, instance->problem());
  if (!solution.ok()) return folder.Short(solution.status());
  return folder.Short(use(*file, *instance, *solution, folder));
}

std::string MergedAndWritten(proto::Problem problem, const std::string& extra,
                             const std::string& to) {
  CHECK(google::protobuf::TextFormat::MergeFromString(extra, &problem));
  const Scratch folder;
  const std::string path = folder.Path("p" + to);
  const absl::Status status = WriteProblem(problem, path);
  CHECK_EQ(status.ok(), std::filesystem::exists(path));
  return status.ok() ? Contents(path) : folder.Short(status);
}

}  // namespace

Sample::Sample(const std::string& ending)
    : ending(ending),
      problem(Contents("testdata/tiny" + ending)),
      solution(Contents("testdata/tiny" + ending + ".sol")) {}

Sample Sample::Under(const std::string& name) const {
  Sample copy = *this;
  copy.formulation = name;
  return copy;
}

Sample Sample::WithProblem(const std::string& from, const std::string& to) const {
  Sample copy = *this;
  copy.problem = Edited(problem, from, to);
  return copy;
}

Sample Sample::WithSolution(const std::string& from, const std::string& to) const {
  Sample copy = *this;
  copy.solution = Edited(solution, from, to);
  return copy;
}

std::string Sample::Score() const {
  return WithSolved(*this, [](auto&, const Instance& instance, const TimetableFile& read, auto&) {
    std::vector<std::string> parts;
    for (const RuleTotal& total : Assess(instance, read.timetable).rules) {
      if (total.cost == 0) continue;
      parts.push_back(
          absl::StrCat(total.label, " ", total.cost, total.strength == Strength::kSoft ? "" : "!"));
    }
    return absl::StrJoin(parts, ", ");
  });
}

std::string Sample::Warnings() const {
  return WithSolved(*this, [](const ProblemFile& file, auto&, const TimetableFile& read, auto&) {
    return absl::StrJoin(file.warnings, "\n") + absl::StrJoin(read.warnings, "\n");
  });
}

std::string Sample::SolutionRewritten() const {
  return WithSolved(
      *this, [](const ProblemFile& file, auto&, const TimetableFile& read, const Scratch& folder) {
        CHECK(WriteTimetable(folder.Path("s"), file, read.timetable).ok());
        return Contents(folder.Path("s"));
      });
}

std::string Sample::Converted(const std::string& to, const std::string& extra) const {
  return MergedAndWritten(Read(*this, Scratch()).value().problem, extra, to);
}

std::string Exported(const std::string& text_proto, const std::string& to) {
  return MergedAndWritten({}, text_proto, to);
}

}  // namespace slotmend::competition
