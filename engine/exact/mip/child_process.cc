#include "engine/exact/mip/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <new>

#include "absl/strings/str_cat.h"

namespace slotmend {
namespace {

// An exit status that no library is likely to use.
constexpr int kOutOfMemory = 71;

// A message is its length, then its bytes.
void Write(int pipe, const std::string& message) {
  const size_t length = message.size();
  std::string bytes(sizeof length, 0);
  std::memcpy(bytes.data(), &length, sizeof length);
  bytes += message;
  for (size_t done = 0; done < bytes.size();) {
    const ssize_t written = write(pipe, bytes.data() + done, bytes.size() - done);
    if (written < 0 && errno != EINTR) _exit(1);
    done += std::max<ssize_t>(0, written);
  }
}

[[noreturn]] void BeChild(pid_t parent, int pipe, const std::function<void(const Send&)>& work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  // A terminal's Ctrl-C is for the parent to answer.
  setpgid(0, 0);
  for (const int number : {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTERM, SIGHUP})
    std::signal(number, SIG_DFL);
  // Work that caught an interrupt or a failed allocation might take its half answer for a whole
  // one.
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  sigprocmask(SIG_BLOCK, &interrupt, nullptr);
  std::set_new_handler([] { _exit(kOutOfMemory); });
  constexpr int kPipe = 3;
  dup2(pipe, kPipe);
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  // Another thread's pipe must not stay open in here.
  closefrom(kPipe + 1);
  try {
    work([](const std::string& message) { Write(kPipe, message); });
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

// False if the other end closed first.
bool Listen(int pipe, const std::function<bool(const std::string&)>& receive, const Stop& stop) {
  constexpr int kMilliseconds = 20;
  std::string bytes;
  std::array<char, 1 << 16> buffer;
  while (!stop(0)) {
    pollfd ready = {pipe, POLLIN, 0};
    if (poll(&ready, 1, kMilliseconds) <= 0) continue;
    const ssize_t count = read(pipe, buffer.data(), buffer.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return false;
    bytes.append(buffer.data(), count);
    for (size_t length = 0; bytes.size() >= sizeof length; bytes.erase(0, sizeof length + length)) {
      std::memcpy(&length, bytes.data(), sizeof length);
      if (bytes.size() < sizeof length + length) break;
      if (receive(bytes.substr(sizeof length, length))) return true;
    }
  }
  return true;
}

std::string Ending(int status) {
  if (WIFSIGNALED(status)) {
    return absl::StrCat("was ended by signal ", WTERMSIG(status), " (", strsignal(WTERMSIG(status)),
                        ")", WTERMSIG(status) == SIGKILL ? ", perhaps for want of memory" : "");
  }
  return WEXITSTATUS(status) == kOutOfMemory ? "ran out of memory" : "ended without an answer";
}

absl::Status CouldNotStart() {
  return absl::ResourceExhaustedError(absl::StrCat("could not start (", std::strerror(errno), ")"));
}

}  // namespace

absl::Status RunInChild(const std::function<void(const Send&)>& work,
                        const std::function<bool(const std::string&)>& receive, const Stop& stop) {
  std::array<int, 2> ends;
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return CouldNotStart();
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child == 0) BeChild(parent, ends[1], work);
  absl::Status outcome = child < 0 ? CouldNotStart() : absl::OkStatus();
  close(ends[1]);
  if (child > 0) {
    const bool was_heard_out = Listen(ends[0], receive, stop);
    kill(child, SIGKILL);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    if (!was_heard_out) outcome = absl::AbortedError(Ending(status));
  }
  close(ends[0]);
  return outcome;
}

}  // namespace slotmend
