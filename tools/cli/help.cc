#include "tools/cli/help.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gflags/gflags.h"
#include "tools/cli/console.h"

namespace slotmend::cli {

std::string Synopsis(const Command& command) {
  return absl::StrCat(command.name, command.arguments.empty() ? "" : " ",
                      absl::StrJoin(command.arguments, " "));
}

std::string Synopsis(const FlagUse& flag) {
  return absl::StrCat("--", flag.name, flag.value.empty() ? "" : "=", flag.value);
}

std::vector<FlagUse> ShownFlags(const Command& command) {
  std::vector<FlagUse> shown;
  for (FlagUse use : command.flags) {
    if (use.is_internal) continue;
    const auto flag = gflags::GetCommandLineFlagInfoOrDie(use.name.c_str());
    if (use.help.empty()) use.help = flag.description;
    if (!use.value.empty() && !flag.default_value.empty() && flag.default_value != "0")
      absl::StrAppend(&use.help, " Default: ", flag.default_value, ".");
    shown.push_back(std::move(use));
  }
  return shown;
}

std::string ProgramHelp() {
  Definitions commands;
  for (const Command& command : Commands())
    commands.emplace_back(Synopsis(command), command.summary);
  return absl::StrCat(
      "Slotmend builds timetables for schools, universities and exams.\n\n"
      "Usage: slotmend COMMAND [ARGUMENTS] [FLAGS]\n\nCommands:\n",
      Layout(commands),
      "\nA PROBLEM is a folder of CSV sheets, or a file whose ending names its format.\n"
      "slotmend COMMAND --help lists a command's flags, and --version the release.\n"
      "Exit status: 0 done, 1 bad input or usage, 2 no feasible timetable.\n");
}

std::string CommandHelp(const Command& command) {
  Definitions flags;
  for (const FlagUse& flag : ShownFlags(command)) flags.emplace_back(Synopsis(flag), flag.help);
  return absl::StrCat("Usage: slotmend ", Synopsis(command), " [FLAGS]\n\n", command.summary,
                      "\n\nFlags:\n", Layout(flags));
}

}  // namespace slotmend::cli
