#include "tools/cli/command.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/outputs.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

Outcome RunConvert(const Arguments& arguments) {
  if (FLAGS_output.empty()) {
    return absl::InvalidArgumentError("convert needs --output=PATH, whose ending names the format");
  }
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(arguments[0]));
  RETURN_IF_ERROR(CheckOutputs(stored.files()));
  RETURN_IF_ERROR(SaveProblem(stored.source()));
  return Exit::kDone;
}

}  // namespace

Command ConvertCommand() {
  return {.name = "convert",
          .arguments = {"PROBLEM"},
          .summary = "Writes a problem in another format.",
          .flags = WithInputFlags(
              {{"output", "PATH", "Its ending names the format; / is a folder of CSV sheets."}}),
          .run = RunConvert};
}

}  // namespace slotmend::cli
