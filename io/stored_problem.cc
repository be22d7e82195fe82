#include "io/stored_problem.h"

#include "absl/strings/str_join.h"
#include "io/problem_file.h"
#include "io/timetable_file.h"

namespace slotmend {
namespace {

ReadOptions ToReadOptions(const StoredProblem::Options& options) {
  return {.formulation = options.formulation,
          .encoding = options.encoding,
          .skip_unknown_rules = options.skip_unknown_rules};
}

}  // namespace

absl::StatusOr<StoredProblem> StoredProblem::Read(const std::string& path, const Options& options) {
  absl::StatusOr<ProblemFile> file = ReadProblem(path, ToReadOptions(options));
  if (!file.ok()) return file.status();
  Mistakes mistakes;
  StoredProblem stored;
  stored.instance_ = Instance::Create(file->problem, mistakes);
  if (stored.instance_ == nullptr) {
    // A warning may be the cause.
    file->warnings.emplace_back(file->sources.ToStatus(mistakes).message());
    return absl::InvalidArgumentError(absl::StrJoin(file->warnings, "\n"));
  }
  for (const Mistake& warning : stored.instance_->warnings().list())
    file->warnings.push_back(file->sources.Locate(warning.path) + ": " + warning.cause);
  stored.options_ = options;
  stored.file_ = std::make_shared<ProblemFile>(*std::move(file));
  return stored;
}

const proto::Problem& StoredProblem::source() const { return file_->problem; }

const std::vector<std::string>& StoredProblem::warnings() const { return file_->warnings; }

absl::StatusOr<Timetable> StoredProblem::ReadTimetable(const std::string& path) const {
  absl::StatusOr<TimetableFile> read =
      slotmend::ReadTimetable(path, *file_, instance_->problem(), ToReadOptions(options_));
  if (!read.ok()) return read.status();
  return std::move(read->timetable);
}

absl::Status StoredProblem::WriteTimetable(const std::string& path,
                                           const Timetable& timetable) const {
  if (&timetable.problem() != &instance_->problem())
    return absl::InvalidArgumentError(path + ": the timetable is of another problem");
  return slotmend::WriteTimetable(path, *file_, timetable);
}

}  // namespace slotmend
