#include "tools/cli/command_line.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gflags/gflags.h"
#include "model/names.h"
#include "tools/cli/console.h"
#include "tools/cli/status_macros.h"

namespace slotmend::cli {
namespace {

std::vector<FlagUse> FlagsOf(const Command& command) {
  std::vector<FlagUse> flags = command.flags;
  flags.push_back({"verbose"});
  return flags;
}

bool Accepts(const Command& command, const std::string& name) {
  return std::ranges::count(FlagsOf(command), name, &FlagUse::name) != 0;
}

std::string Synopsis(const Command& command) {
  return absl::StrCat(command.name, command.arguments.empty() ? "" : " ",
                      absl::StrJoin(command.arguments, " "));
}

absl::Status UnknownFlag(const Command& command, const std::string& name) {
  std::vector<std::string> known;
  for (const FlagUse& flag : FlagsOf(command)) known.push_back(flag.name);
  const std::string nearest = NearestName(name, known);
  return absl::InvalidArgumentError(
      absl::StrCat(command.name, " has no flag ", Quoted("--" + name), "; ",
                   nearest.empty() ? "see slotmend " + command.name + " --help"
                                   : "did you mean --" + nearest + "?"));
}

absl::Status SetFlag(const gflags::CommandLineFlagInfo& flag, const std::string& value) {
  if (value.empty()) return absl::InvalidArgumentError("--" + flag.name + " needs a value");
  if (!gflags::SetCommandLineOption(flag.name.c_str(), value.c_str()).empty())
    return absl::OkStatus();
  const char* kind = flag.type == "bool"     ? "true or false"
                     : flag.type == "uint64" ? "a whole number from 0"
                                             : "a whole number";
  return absl::InvalidArgumentError(
      absl::StrCat("--", flag.name, " must be ", kind, ", not ", Quoted(value)));
}

absl::Status CheckCount(const Command& command, const Arguments& arguments) {
  const size_t given = arguments.size();
  std::string cause;
  if (given > command.arguments.size()) {
    cause = "one argument too many: " + Quoted(arguments[command.arguments.size()]);
  } else if (given < command.arguments.size() && command.arguments[given][0] != '[') {
    cause = command.arguments[given] + " is missing";
  } else {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(cause + "; usage: slotmend " + Synopsis(command));
}

}  // namespace

// gflags' own parser would accept every flag of every library, and exit on a mistake.
absl::StatusOr<Arguments> ParseCommandLine(const Command& command,
                                           const std::vector<std::string>& words) {
  Arguments arguments;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (*word == "--") {
      arguments.insert(arguments.end(), word + 1, words.end());
      break;
    }
    if (word->size() < 2 || word->front() != '-') {
      arguments.push_back(*word);
      continue;
    }
    const size_t dashes = absl::StartsWith(*word, "--") ? 2 : 1;
    const size_t equals = word->find('=');
    std::string name = word->substr(0, equals).substr(dashes);
    std::ranges::replace(name, '-', '_');
    if (!Accepts(command, name)) return UnknownFlag(command, name);
    const auto flag = gflags::GetCommandLineFlagInfoOrDie(name.c_str());
    std::string value;
    if (equals != std::string::npos) {
      value = word->substr(equals + 1);
    } else if (flag.type == "bool") {
      value = "true";
    } else if (word + 1 != words.end() && !absl::StartsWith(word[1], "--")) {
      value = *++word;
    }
    RETURN_IF_ERROR(SetFlag(flag, value));
  }
  RETURN_IF_ERROR(CheckCount(command, arguments));
  return arguments;
}

std::string ProgramHelp() {
  Definitions commands;
  for (const Command& command : Commands())
    commands.emplace_back(Synopsis(command), command.summary);
  return absl::StrCat(
      "Slotmend builds timetables for schools, universities and exams.\n\n"
      "Usage: slotmend COMMAND [ARGUMENTS] [FLAGS]\n\nCommands:\n",
      Layout(commands),
      "\nslotmend COMMAND --help lists a command's flags; slotmend --version prints the version.\n"
      "Exit status: 0 done, 1 bad input or usage, 2 no feasible timetable.\n");
}

std::string CommandHelp(const Command& command) {
  Definitions flags;
  for (const FlagUse& use : FlagsOf(command)) {
    const auto flag = gflags::GetCommandLineFlagInfoOrDie(use.name.c_str());
    std::string help = use.help.empty() ? flag.description : use.help;
    if (!use.value.empty() && !flag.default_value.empty() && flag.default_value != "0") {
      absl::StrAppend(&help, " Default: ", flag.default_value, ".");
    }
    flags.emplace_back(absl::StrCat("--", use.name, use.value.empty() ? "" : "=", use.value), help);
  }
  return absl::StrCat("Usage: slotmend ", Synopsis(command), " [FLAGS]\n\n", command.summary,
                      "\n\nFlags:\n", Layout(flags));
}

}  // namespace slotmend::cli
