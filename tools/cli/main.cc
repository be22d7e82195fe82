#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <new>

#include "glog/logging.h"
#include "model/names.h"
#include "tools/cli/command_line.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/help.h"
#include "tools/cli/release.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

absl::StatusOr<Command> FindCommand(const std::string& name) {
  std::vector<std::string> known;
  for (const Command& command : Commands()) {
    if (command.name == name) return command;
    known.push_back(command.name);
  }
  if (name.starts_with('-')) {
    return absl::InvalidArgumentError("the command comes before " + Quoted(name) +
                                      "; see slotmend --help");
  }
  return absl::InvalidArgumentError(UnknownName("command", name, known));
}

// `bazel run` starts a program in a folder of its own.
absl::Status EnterUsersFolder() {
  const char* folder = std::getenv("BUILD_WORKING_DIRECTORY");
  std::error_code error;
  // A script that was itself run by Bazel passes the variable on, wherever it has gone since.
  if (folder == nullptr ||
      std::filesystem::current_path(error).parent_path().extension() != ".runfiles") {
    return absl::OkStatus();
  }
  std::filesystem::current_path(folder, error);
  return error ? absl::NotFoundError(folder + (": " + error.message())) : absl::OkStatus();
}

Outcome Answer(const std::string& text) {
  RETURN_IF_ERROR(Print(text));
  return Exit::kDone;
}

Outcome Run(std::vector<std::string> words) {
  if (words.empty()) return absl::InvalidArgumentError("a command is missing\n\n" + ProgramHelp());
  if (words[0] == "--version") return Answer(std::string("slotmend ") + kRelease + "\n");
  const auto asks_for_help = [](const std::string& word) {
    return word == "--help" || word == "-help" || word == "-h";
  };
  if (words[0] == "help" || asks_for_help(words[0])) {
    if (words.size() == 1) return Answer(ProgramHelp());
    words = {words[1], "--help"};
  }
  ASSIGN_OR_RETURN(const Command command, FindCommand(words[0]));
  words.erase(words.begin());
  if (std::any_of(words.begin(), std::ranges::find(words, "--"), asks_for_help))
    return Answer(CommandHelp(command));
  ASSIGN_OR_RETURN(const Arguments arguments, ParseCommandLine(command, words));
  FLAGS_minloglevel = FLAGS_verbose ? google::GLOG_INFO : google::GLOG_WARNING;
  if (FLAGS_verbose) FLAGS_v = std::max(FLAGS_v, 1);
  RETURN_IF_ERROR(EnterUsersFolder());
  try {
    return command.run(arguments);
  } catch (const std::bad_alloc&) {
    return absl::ResourceExhaustedError("out of memory");
  }
}

}  // namespace
}  // namespace slotmend::cli

int main(int argc, char** argv) {
  namespace cli = slotmend::cli;
  FLAGS_logtostderr = true;
  google::InitGoogleLogging("slotmend");
  // A write that fails is reported; it must not kill the program.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  const cli::Outcome outcome = cli::Run({argv + std::min(argc, 1), argv + argc});
  if (!outcome.ok()) cli::Tell(std::string(outcome.status().message()));
  return static_cast<int>(outcome.value_or(cli::Exit::kBadInput));
}
