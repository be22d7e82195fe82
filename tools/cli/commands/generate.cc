#include "tools/generate/generate.h"

#include "model/names.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/outputs.h"
#include "tools/status/macros.h"

DEFINE_int32(scale, 1, "Makes it this many times as large.");
DEFINE_string(size, "small",
              "Of a university: small, medium or large, which have 420, 2,100 and 4,640 lectures.");
DEFINE_int32(students, 1200, "Of a school.");

namespace slotmend::cli {
namespace {

// Both stay within the limits of a problem.
constexpr int kMostStudents = 200'000;
constexpr int kMostScale = 50;

absl::StatusOr<Generated> School() {
  if (Given("size")) return absl::InvalidArgumentError("a school has --students, not --size");
  RETURN_IF_ERROR(
      CheckRange("students", FLAGS_students, kLeastSchoolStudents, kMostStudents / FLAGS_scale));
  return GenerateSchool(FLAGS_students * FLAGS_scale, FLAGS_seed);
}

absl::StatusOr<Generated> University() {
  if (Given("students"))
    return absl::InvalidArgumentError("a university has --size, not --students");
  if (FLAGS_size == "small") return GenerateUniversity(kSmallUniversity, FLAGS_scale, FLAGS_seed);
  if (FLAGS_size == "medium") return GenerateUniversity(kMediumUniversity, FLAGS_scale, FLAGS_seed);
  if (FLAGS_size == "large") return GenerateUniversity(kLargeUniversity, FLAGS_scale, FLAGS_seed);
  return absl::InvalidArgumentError("--size must be small, medium or large, not " +
                                    Quoted(FLAGS_size));
}

Outcome RunGenerate(const Arguments& arguments) {
  const std::string& kind = arguments[0];
  if (kind != "school" && kind != "university") {
    return absl::InvalidArgumentError("generate makes a school or a university, not " +
                                      Quoted(kind));
  }
  RETURN_IF_ERROR(CheckRange("scale", FLAGS_scale, 1, kMostScale));
  RETURN_IF_ERROR(CheckOutputs({}));
  ASSIGN_OR_RETURN(const Generated generated, kind == "school" ? School() : University());
  RETURN_IF_ERROR(FLAGS_output.empty() ? Print(generated.problem.Utf8DebugString())
                                       : SaveProblem(generated.problem));
  return Exit::kDone;
}

}  // namespace

Command GenerateCommand() {
  return {
      .name = "generate",
      .arguments = {"school|university"},
      .choices = {"school", "university"},
      .summary = "Makes up a problem that has a feasible timetable.",
      .flags = {{"students", "N"},
                {.name = "size", .value = "NAME", .choices = {"small", "medium", "large"}},
                {"scale", "N"},
                {"seed", "N"},
                {"output", "PATH",
                 "Its ending names the format. Without it, a text proto goes to standard output."}},
      .run = RunGenerate};
}

}  // namespace slotmend::cli
