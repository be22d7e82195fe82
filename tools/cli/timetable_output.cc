#include "tools/cli/timetable_output.h"

#include <cstdlib>
#include <filesystem>

#include "absl/strings/str_cat.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/outputs.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

namespace fs = std::filesystem;

// "week.old.csv", then "week.old2.csv": no earlier copy is replaced, and the ending still tells
// the format. Returns the path.
absl::StatusOr<std::string> CopyBeside(const fs::path& path) {
  ASSIGN_OR_RETURN(const std::string bytes, ReadBytes(path));
  std::error_code ignored;
  for (int number = 1;; ++number) {
    const std::string copy = fs::path(path).replace_extension(
        absl::StrCat(".old", number == 1 ? "" : absl::StrCat(number), path.extension().string()));
    if (fs::exists(fs::symlink_status(copy, ignored)) || SameFile(copy, FLAGS_summary) ||
        SameFile(copy, FLAGS_report))
      continue;
    RETURN_IF_ERROR(WriteFile(copy, bytes));
    fs::permissions(copy, fs::status(path, ignored).permissions(), ignored);
    return copy;
  }
}

}  // namespace

TimetableOutput::TimetableOutput(const StoredProblem& stored, std::string start_path,
                                 bool only_if_feasible)
    : stored_(stored),
      start_path_(std::move(start_path)),
      only_if_feasible_(only_if_feasible),
      would_lose_start_(SameFile(FLAGS_output, start_path_) && !IsStream(start_path_)) {}

absl::Status TimetableOutput::KeepStart(std::vector<std::string>& notes) {
  if (!would_lose_start_) return absl::OkStatus();
  const absl::StatusOr<std::string> copy = CopyBeside(start_path_);
  if (!copy.ok()) {
    return {copy.status().code(),
            absl::StrCat(start_path_, " stays as it is, since no copy of it can be kept: ",
                         copy.status().message())};
  }
  would_lose_start_ = false;
  notes.push_back(absl::StrCat("The old ", start_path_, " is kept as ", *copy, "."));
  return absl::OkStatus();
}

absl::Status TimetableOutput::SaveForNow(const Timetable& timetable, bool is_feasible,
                                         std::vector<std::string>& notes) {
  if (only_if_feasible_ && !is_feasible) return absl::OkStatus();
  RETURN_IF_ERROR(KeepStart(notes));
  return stored_.WriteTimetable(FLAGS_output, timetable);
}

absl::Status TimetableOutput::Save(const Timetable& timetable, bool is_feasible) {
  if (FLAGS_output.empty()) return absl::OkStatus();
  std::error_code ignored;
  if (only_if_feasible_ && !is_feasible && fs::exists(FLAGS_output, ignored) &&
      !IsStream(FLAGS_output)) {
    Tell(FLAGS_output + " stays as it is, since no feasible timetable was found.");
    return absl::OkStatus();
  }
  if (would_lose_start_ && stored_.start()->fits &&
      timetable == Patched(timetable.problem(), stored_.start()->lessons)) {
    Tell(FLAGS_output + " stays as it is, since nothing has changed.");
    return absl::OkStatus();
  }
  std::vector<std::string> notes;
  absl::Status status = KeepStart(notes);
  TellEach(std::exchange(notes, {}));
  if (status.ok()) status = stored_.WriteTimetable(FLAGS_output, timetable, &notes);
  TellEach(notes);
  return status.ok() ? status : SaveElsewhere(timetable, status);
}

absl::Status TimetableOutput::SaveElsewhere(const Timetable& timetable,
                                            const absl::Status& failure) const {
  std::error_code ignored;
  std::string folder = fs::temp_directory_path(ignored) / "slotmend-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) return failure;
  // The format may be what failed; with no ending it is the problem's own.
  for (const fs::path& ending : {fs::path(FLAGS_output).extension(), fs::path()}) {
    const std::string spare = absl::StrCat(folder, "/timetable", ending.string());
    if (stored_.WriteTimetable(spare, timetable).ok())
      return {failure.code(), absl::StrCat(failure.message(), "; the timetable is in ", spare)};
  }
  fs::remove(folder, ignored);
  return failure;
}

}  // namespace slotmend::cli
