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
  ASSIGN_OR_RETURN(const LoadedProblem loaded, LoadProblem(arguments[0]));
  RETURN_IF_ERROR(CheckOutputs(loaded.file.sources.files()));
  RETURN_IF_ERROR(SaveProblem(loaded.file.problem));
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
