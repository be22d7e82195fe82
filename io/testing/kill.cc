#include "io/testing/kill.h"

#include <fcntl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "glog/logging.h"

namespace slotmend {
namespace {

// A kill before any other call leaves the same as one before the next of these.
bool IsAboutToChangeAFile(pid_t child) {
  __ptrace_syscall_info call = {};
  PCHECK(ptrace(PTRACE_GET_SYSCALL_INFO, child, sizeof call, &call) > 0);
  if (call.op != PTRACE_SYSCALL_INFO_ENTRY) return false;
  if (call.entry.nr == SYS_openat) return (call.entry.args[2] & O_ACCMODE) != O_RDONLY;
  for (const uint64_t harmless : {SYS_read, SYS_close, SYS_newfstatat, SYS_getdents64, SYS_lseek,
                                  SYS_getpid, SYS_rt_sigprocmask, SYS_listxattr, SYS_fsync}) {
    if (call.entry.nr == harmless) return false;
  }
  return true;
}

}  // namespace

bool KillAtSystemCall(int number, const std::function<void()>& work) {
  const pid_t child = fork();
  PCHECK(child >= 0);
  if (child == 0) {
    PCHECK(ptrace(PTRACE_TRACEME, 0, nullptr, nullptr) == 0);
    raise(SIGSTOP);
    work();
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  ptrace(PTRACE_SETOPTIONS, child, nullptr, PTRACE_O_TRACESYSGOOD);
  while (WIFSTOPPED(status) && !(IsAboutToChangeAFile(child) && --number == 0)) {
    ptrace(PTRACE_SYSCALL, child, nullptr, nullptr);
    waitpid(child, &status, 0);
  }
  if (!WIFSTOPPED(status)) {
    CHECK_EQ(status, 0);
    return false;
  }
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  return true;
}

}  // namespace slotmend
