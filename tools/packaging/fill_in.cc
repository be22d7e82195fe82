// Copies standard input to standard output, and replaces each @MARK@ with what the program's own
// tables say.
#include <algorithm>
#include <iostream>
#include <iterator>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "io/formats.h"
#include "tools/cli/help.h"
#include "tools/cli/release.h"

namespace slotmend::cli {
namespace {

// "\&" keeps a full stop at the start from being read as a request.
std::string RoffLine(const std::string& text) {
  return absl::StrCat("\\&", absl::StrReplaceAll(text, {{"\\", "\\e"}, {"-", "\\-"}}), "\n");
}

std::string RoffCommands() {
  std::string text;
  for (const Command& command : Commands()) {
    absl::StrAppend(&text, ".SS ", Synopsis(command), "\n", RoffLine(command.summary));
    for (const FlagUse& flag : ShownFlags(command))
      absl::StrAppend(&text, ".TP\n.B ", RoffLine(Synopsis(flag)), RoffLine(flag.help));
  }
  return text;
}

std::string ProblemEndings() {
  std::vector<std::string> endings;
  for (const Format& format : Formats()) {
    if (format.read_problem != nullptr)
      std::ranges::copy(format.endings, std::back_inserter(endings));
  }
  std::erase(endings, "/");
  return absl::StrJoin(endings, ", ");
}

// What may stand after an argument or a flag with this placeholder.
std::string Offers(const std::vector<std::string>& choices, const std::string& placeholder) {
  if (!choices.empty()) return absl::StrJoin(choices, " ");
  if (placeholder == "FOLDER") return "-d";
  for (const char* path : {"FILE", "PATH", "PROBLEM", "SOLUTION", "TIMETABLE"}) {
    if (placeholder.starts_with(path)) return "-f";
  }
  return "";
}

// The entries of a Bash table; completion.bash says what they mean.
std::string BashOffers() {
  std::string text;
  const auto add = [&text](const std::string& key, const std::string& offers) {
    absl::StrAppend(&text, "\n    ['", key, "']='", offers, "'");
  };
  std::vector<std::string> names;
  for (const Command& command : Commands()) {
    names.push_back(command.name);
    if (!command.arguments.empty())
      add(command.name, Offers(command.choices, command.arguments.front()));
    std::string flags = "--help";
    for (const FlagUse& flag : ShownFlags(command)) {
      absl::StrAppend(&flags, " --", flag.name, flag.value.empty() ? "" : "=");
      if (!flag.value.empty())
        add(absl::StrCat(command.name, " --", flag.name), Offers(flag.choices, flag.value));
    }
    add(command.name + " -", flags);
  }
  add("help", absl::StrJoin(names, " "));
  return text;
}

}  // namespace
}  // namespace slotmend::cli

int main() {
  namespace cli = slotmend::cli;
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  std::cout << absl::StrReplaceAll(text, {{"@BASH_OFFERS@", cli::BashOffers()},
                                          {"@PROBLEM_ENDINGS@", cli::ProblemEndings()},
                                          {"@RELEASE@", cli::kRelease},
                                          {"@ROFF_COMMANDS@\n", cli::RoffCommands()}});
  return std::cout.flush() ? 0 : 1;
}
