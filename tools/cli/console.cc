#include "tools/cli/console.h"

#include <sys/ioctl.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace slotmend::cli {

absl::Status Print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) {
    return absl::OkStatus();
  }
  return absl::UnavailableError(
      absl::StrCat("cannot write to standard output: ", std::strerror(errno)));
}

void Tell(const std::string& line) { std::fputs((line + "\n").c_str(), stderr); }

void TellEach(const std::vector<std::string>& lines) {
  for (const std::string& line : lines) Tell(line);
}

void Warn(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) Tell("warning: " + warning);
}

std::optional<int> TerminalWidth(int descriptor) {
  winsize window{};
  if (ioctl(descriptor, TIOCGWINSZ, &window) != 0 || window.ws_col == 0) return std::nullopt;
  return window.ws_col;
}

std::string Layout(const Definitions& definitions) {
  constexpr size_t kWidth = 80;
  size_t indent = 0;
  for (const auto& [term, meaning] : definitions) indent = std::max(indent, term.size() + 3);
  std::string text;
  for (const auto& [term, meaning] : definitions) {
    std::string line = "  " + term;
    line.resize(indent, ' ');
    for (const absl::string_view word : absl::StrSplit(meaning, ' ')) {
      if (line.size() > indent && line.size() + word.size() >= kWidth) {
        absl::StrAppend(&text, line, "\n");
        line.assign(indent, ' ');
      }
      absl::StrAppend(&line, " ", word);
    }
    absl::StrAppend(&text, line, "\n");
  }
  return text;
}

}  // namespace slotmend::cli
