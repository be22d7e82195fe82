#include "tools/experiment/runs/child.h"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"

namespace slotmend::experiment {
namespace {

constexpr int kCouldNotStart = 127;

// No exception may unwind into the parent's code.
[[noreturn]] void RunChild(pid_t parent, int output, const std::function<int()>& body) noexcept {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(kCouldNotStart);
  dup2(output, STDOUT_FILENO);
  dup2(output, STDERR_FILENO);
  _exit(body());
}

}  // namespace

absl::StatusOr<std::unique_ptr<Child>> Child::Fork(const std::function<int()>& body) {
  // Were it ignored, as a parent may have left it, no child could be waited for.
  std::signal(SIGCHLD, SIG_DFL);
  const pid_t parent = getpid();
  const int output = memfd_create("output", MFD_CLOEXEC);
  const pid_t process = output < 0 ? -1 : fork();
  if (process == 0) RunChild(parent, output, body);
  if (process > 0) return std::unique_ptr<Child>(new Child(process, output));
  const std::string cause = std::strerror(errno);
  if (output >= 0) close(output);
  return absl::ResourceExhaustedError("cannot start a process: " + cause);
}

absl::StatusOr<std::unique_ptr<Child>> Child::Start(
    std::vector<std::string> words, const std::vector<std::string>& unset_prefixes) {
  return Fork([&] {
    std::vector<char*> arguments(words.size() + 1);
    for (size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
    std::vector<char*> variables;
    for (char** variable = environ; *variable != nullptr; ++variable) {
      const auto begins_it = [&](const std::string& prefix) {
        return absl::StartsWith(*variable, prefix);
      };
      if (std::ranges::none_of(unset_prefixes, begins_it)) variables.push_back(*variable);
    }
    variables.push_back(nullptr);
    execvpe(arguments[0], arguments.data(), variables.data());
    std::fprintf(stderr, "cannot run %s: %s\n", arguments[0], std::strerror(errno));
    return kCouldNotStart;
  });
}

Child::~Child() {
  if (process_ != 0) kill(process_, SIGKILL);
  Wait();
  close(output_);
}

void Child::Reap(int options) {
  const pid_t reaped = waitpid(process_, &status_, options);
  if (reaped > 0 || (reaped < 0 && errno != EINTR)) process_ = 0;
}

bool Child::HasEnded() {
  if (process_ != 0) Reap(WNOHANG);
  return process_ == 0;
}

void Child::Wait() {
  while (process_ != 0) Reap(0);
}

int Child::exit_status() const { return WIFEXITED(status_) ? WEXITSTATUS(status_) : -1; }

int Child::signal() const { return WIFSIGNALED(status_) ? WTERMSIG(status_) : 0; }

std::string Child::Ending() const {
  if (signal() == 0) return absl::StrCat("exited with status ", exit_status());
  return absl::StrCat("was ended by signal ", signal(), " (", strsignal(signal()), ")");
}

std::string Child::Output() const {
  constexpr off_t kMostBytes = 1 << 16;
  const off_t size = lseek(output_, 0, SEEK_END);
  std::string text(std::clamp<off_t>(size, 0, kMostBytes), '\0');
  text.resize(std::max<ssize_t>(0, pread(output_, text.data(), text.size(), size - text.size())));
  absl::StripTrailingAsciiWhitespace(&text);
  return text;
}

}  // namespace slotmend::experiment
