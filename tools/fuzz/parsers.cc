#include "tools/fuzz/parsers.h"

#include <filesystem>
#include <memory>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "engine/assessment.h"
#include "engine/solve.h"
#include "glog/logging.h"
#include "google/protobuf/util/message_differencer.h"
#include "io/native/messages/message_file.h"
#include "io/problem_file.h"
#include "io/stored_problem.h"
#include "io/testing/scratch.h"
#include "io/text/decode.h"
#include "model/limits.h"
#include "strategies/methods.h"
#include "tools/experiment/plan/field_path.h"

namespace slotmend::fuzz {
namespace {

// In one input that holds a folder of sheets, it stands before the name of each.
constexpr char kNextSheet = '\f';

std::string Sample(const std::string& name) { return Contents("testdata/" + name); }

std::string Bundle(const std::string& folder) {
  const std::set<std::filesystem::path> paths(
      std::filesystem::directory_iterator("testdata/" + folder), {});
  std::string bundle;
  for (const auto& path : paths) {
    absl::StrAppend(&bundle, std::string(1, kNextSheet), path.stem().string(), "\n",
                    Contents(path));
  }
  return bundle;
}

void Unbundle(const std::string& bundle, const Scratch& scratch) {
  for (const absl::string_view sheet : absl::StrSplit(bundle, kNextSheet)) {
    const std::pair<std::string, std::string> parts =
        absl::StrSplit(sheet, absl::MaxSplits('\n', 1));
    const std::string& name = parts.first;
    if (name.size() < 20 && name.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == name.npos)
      scratch.Write(name + ".csv", parts.second);
  }
}

bool Accepted(const absl::Status& status, const Scratch& scratch) {
  CHECK(status.ok() || absl::StartsWith(status.message(), scratch.Path(""))) << status;
  return status.ok();
}

void CheckRoundTrip(proto::Problem problem, const std::string& name) {
  const Scratch scratch;
  CHECK_EQ(WriteProblem(problem, scratch.Path(name)), absl::OkStatus());
  const absl::StatusOr<ProblemFile> again = ReadProblem(scratch.Path(name));
  CHECK_EQ(again.status(), absl::OkStatus());
  problem.set_format_version(kFormatVersion);
  CHECK(google::protobuf::util::MessageDifferencer::Equivalent(problem, again->problem))
      << name << " made\n"
      << again->problem.DebugString() << "of\n"
      << problem.DebugString();
}

void CheckSearch(const Instance& instance, const proto::SolverConfig& config) {
  const SolveOptions options = {.time_limit_seconds = 1, .iterations = 100, .self_check = true};
  CHECK_EQ(Solve(instance, config, options).status(), absl::OkStatus());
}

// Compiling takes time in proportion to this, which is no fault of a parser.
bool IsSmall(const proto::Problem& problem) {
  int64_t lectures = 0;
  for (const proto::Course& course : problem.courses()) {
    for (const proto::Class& entry : course.classes())
      lectures += int64_t{entry.lectures()} + entry.long_lectures_size();
  }
  return lectures <= 300 && problem.days_size() <= 20;
}

bool ReadAsProblem(const std::string& name, const std::string& bytes) {
  const Scratch scratch;
  if (name.empty()) {
    Unbundle(bytes, scratch);
  } else {
    scratch.Write(name, bytes);
  }
  const absl::StatusOr<ProblemFile> file = ReadProblem(scratch.Path(name));
  if (!Accepted(file.status(), scratch)) return false;
  if (!IsSmall(file->problem)) return true;
  Mistakes mistakes;
  const std::unique_ptr<Instance> instance = Instance::Create(file->problem, mistakes);
  if (!Accepted(file->sources.ToStatus(mistakes), scratch)) return false;
  // One check for each input keeps the runs quick.
  constexpr const char* kForms[] = {"p.textproto", "p.json", "p.binpb", "p/", "p/"};
  static const auto* const kMethod = new proto::SolverConfig(FindMethod("default").value());
  if (const size_t choice = bytes.size() % (std::size(kForms) + 1); choice < std::size(kForms)) {
    CheckRoundTrip(file->problem, kForms[choice]);
  } else {
    CheckSearch(*instance, *kMethod);
  }
  return true;
}

Parser OfProblem(const std::string& name, std::vector<std::string> samples) {
  const std::string file = name == "sheets" ? "" : "p." + name;
  return {name, std::move(samples), std::bind_front(ReadAsProblem, file)};
}

// Whatever is accepted as a start can be written, and is then accepted as it is.
bool ReadAsTimetable(const StoredProblem& stored, const std::string& name,
                     const std::string& bytes) {
  const Scratch scratch;
  const std::string path = scratch.Write(name, bytes);
  if (const auto read = stored.ReadTimetable(path); Accepted(read.status(), scratch))
    Assess(stored.instance(), *read);
  const absl::StatusOr<StoredProblem> started = stored.StartingFrom(path);
  if (!Accepted(started.status(), scratch)) return false;
  const Timetable patched = Patched(started->instance().problem(), started->start()->lessons);
  FindChanges(started->instance(), started->start()->lessons, patched);
  CHECK_EQ(started->WriteTimetable(path, patched), absl::OkStatus());
  CHECK_EQ(stored.ReadTimetable(path).status(), absl::OkStatus());
  return true;
}

Parser OfTimetable(const std::string& name, const std::string& problem, const std::string& sample) {
  const StoredProblem stored = StoredProblem::Read("testdata/" + problem, {}).value();
  const std::string file = std::filesystem::path(sample).filename();
  return {name, {Sample(sample)}, [=](const std::string& bytes) {
            return ReadAsTimetable(stored, file, bytes);
          }};
}

bool ReadAsText(const std::string& bytes) {
  std::vector<std::string> warnings;
  const absl::StatusOr<std::string> text = DecodeText(bytes, "f", "", &warnings);
  if (!text.ok()) return false;
  CHECK(google::protobuf::internal::IsStructurallyValidUTF8(*text));
  CHECK_EQ(text->find_first_of(std::string("\r\0", 2)), std::string::npos);
  return true;
}

bool ReadAsConfig(const StoredProblem& stored, const std::string& bytes) {
  const Scratch scratch;
  proto::SolverConfig config;
  const absl::StatusOr<SourceMap> sources = ReadMessage(scratch.Write("c", bytes), config);
  if (!Accepted(sources.status(), scratch)) return false;
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  if (!Accepted(sources->ToStatus(mistakes), scratch)) return false;
  CheckSearch(stored.instance(), config);
  return true;
}

// The one syntax that an experiment file adds to a text proto's.
bool ReadAsFieldPath(proto::SolverConfig config, const std::string& bytes) {
  const std::pair<std::string, std::string> sides = absl::StrSplit(bytes, absl::MaxSplits('=', 1));
  double number = 2.5;
  experiment::SetNumber(config, sides.first, number).IgnoreError();
  const bool accepted = experiment::SetField(config, sides.first, sides.second).ok();
  experiment::ClearField(config, sides.first).IgnoreError();
  return accepted;
}

}  // namespace

std::vector<Parser> Parsers() {
  const std::string native = "format-v1/problem.textproto";
  const StoredProblem stored = StoredProblem::Read("testdata/" + native, {}).value();
  proto::SolverConfig config;
  CHECK(ReadMessage("testdata/format-v1/config.textproto", config).ok());
  return {
      {"text",
       {Sample("school/teachers.csv"), Sample("school-libreoffice/teachers.csv"),
        std::string("\xFF\xFE"
                    "e\0\x01\x03\r\0\n\0",
                    10),
        "\xCD\xF5\xC0\xCF\xCA\xA6\n"},
       ReadAsText},
      OfProblem("sheets", {Bundle("format-v1/sheets"), Bundle("exams")}),
      OfProblem("textproto", {Sample(native), Sample("impossible_school.textproto")}),
      OfProblem("json", {Sample("format-v1/problem.json")}),
      OfProblem("binpb", {Sample("format-v1/problem.binpb")}),
      OfProblem("ctt", {Sample("tiny.ctt")}),
      OfProblem("ectt", {Sample("tiny.ectt")}),
      OfProblem("tim", {Sample("tiny.tim")}),
      OfProblem("exam", {Sample("tiny.exam")}),
      OfProblem("fet", {Sample("tiny.fet")}),
      OfTimetable("timetable_sheet", native, "format-v1/timetable.csv"),
      OfTimetable("timetable_proto", native, "format-v1/timetable.textproto"),
      OfTimetable("ctt_solution", "tiny.ctt", "tiny.ctt.sol"),
      OfTimetable("numbered_solution", "tiny.exam", "tiny.exam.sol"),
      OfTimetable("fet_locks", "tiny.fet", "tiny.fet"),
      {"config",
       {Sample("format-v1/config.textproto"), MethodText("quikfix").value(),
        MethodText("great_deluge").value()},
       [=](const std::string& bytes) { return ReadAsConfig(stored, bytes); }},
      {"field_path",
       {"phases[anneal].weights.hard=5", "phases[*].moves.free[0].weight=2"},
       std::bind_front(ReadAsFieldPath, config)},
  };
}

}  // namespace slotmend::fuzz
