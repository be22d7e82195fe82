// Kills work at a chosen step, to see what it leaves behind.
#ifndef SLOTMEND_IO_TESTING_KILL_H_
#define SLOTMEND_IO_TESTING_KILL_H_

#include <functional>

namespace slotmend {

// Runs `work` in a child process, which gets SIGKILL just before its system call of this number,
// from 1. Calls that change no file do not count. False if the work was done before that.
bool KillAtSystemCall(int number, const std::function<void()>& work);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TESTING_KILL_H_
