#include "tools/cli/command_line.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "gflags/gflags.h"
#include "model/names.h"
#include "tools/cli/help.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

bool Accepts(const Command& command, const std::string& name) {
  return std::ranges::count(command.flags, name, &FlagUse::name) != 0;
}

absl::Status UnknownFlag(const Command& command, const std::string& name) {
  std::vector<std::string> known;
  for (const FlagUse& flag : ShownFlags(command)) known.push_back(flag.name);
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

}  // namespace slotmend::cli
