#include "io/stored_problem.h"

#include "absl/strings/str_join.h"
#include "io/problem_file.h"
#include "io/start/lock_pins.h"
#include "io/start/recognise.h"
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

absl::Status StoredProblem::Write(const std::string& path, const proto::Problem& problem,
                                  Notes* notes) {
  return WriteProblem(problem, path, notes);
}

const proto::Problem& StoredProblem::source() const { return file_->problem; }

const std::vector<std::string>& StoredProblem::warnings() const { return file_->warnings; }

const std::vector<std::string>& StoredProblem::ignored() const { return file_->ignored; }

const std::vector<std::string>& StoredProblem::files() const { return file_->sources.files(); }

const std::string& StoredProblem::format() const { return file_->format->endings.front(); }

absl::StatusOr<StoredProblem> StoredProblem::StartingFrom(const std::string& path) const {
  if (start_ != nullptr)
    return absl::InvalidArgumentError(path + ": the problem has a start already");
  const Problem& problem = instance_->problem();
  const absl::StatusOr<LessonList> list =
      ListLessons(path, *file_, problem, ToReadOptions(options_));
  if (!list.ok()) return list.status();
  OldTimetable old = Recognise(*list, source(), problem);
  const std::vector<proto::Rule> pins = PinLocks(problem, old);
  StoredProblem started = *this;
  started.start_ = std::make_shared<OldTimetable>(std::move(old));
  if (pins.empty() && list->ignored.empty()) return started;

  const auto file = std::make_shared<ProblemFile>(*file_);
  started.file_ = file;
  file->ignored.insert(file->ignored.end(), list->ignored.begin(), list->ignored.end());
  if (pins.empty()) return started;
  for (const proto::Rule& pin : pins) *file->problem.add_rules() = pin;
  Mistakes mistakes;
  started.instance_ = Instance::Create(file->problem, mistakes);
  if (started.instance_ != nullptr) return started;
  return absl::InvalidArgumentError(path +
                                    ": its locks cannot be read: " + mistakes.list()[0].cause);
}

absl::StatusOr<Timetable> StoredProblem::ReadTimetable(const std::string& path) const {
  absl::StatusOr<TimetableFile> read = ReadTimetableFile(path);
  if (!read.ok()) return read.status();
  return std::move(read->timetable);
}

absl::StatusOr<TimetableFile> StoredProblem::ReadTimetableFile(const std::string& path) const {
  return slotmend::ReadTimetable(path, *file_, instance_->problem(), ToReadOptions(options_));
}

absl::Status StoredProblem::CheckTimetableOutput(const std::string& path) const {
  return slotmend::CheckTimetableOutput(path, *file_, instance_->problem());
}

absl::Status StoredProblem::WriteTimetable(const std::string& path, const Timetable& timetable,
                                           Notes* notes) const {
  const bool has_start = start_ != nullptr && &timetable.problem() == &instance_->problem();
  return WriteTimetable(path, timetable, has_start ? LocksOn(timetable, *start_) : Locks(), notes);
}

absl::Status StoredProblem::WriteTimetable(const std::string& path, const Timetable& timetable,
                                           const Locks& locks, Notes* notes) const {
  if (&timetable.problem() != &instance_->problem())
    return absl::InvalidArgumentError(path + ": the timetable is of another problem");
  if (!locks.empty() && locks.size() != timetable.placements().size())
    return absl::InvalidArgumentError(path + ": the locks are of another problem");
  return slotmend::WriteTimetable(path, *file_, timetable, notes, locks);
}

}  // namespace slotmend
