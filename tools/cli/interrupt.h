// Turns Ctrl-C, SIGTERM and a closed terminal into a request to finish.
#ifndef SLOTMEND_TOOLS_CLI_INTERRUPT_H_
#define SLOTMEND_TOOLS_CLI_INTERRUPT_H_

#include <atomic>

namespace slotmend::cli {

// From now on those signals only set the flag that is returned.
const std::atomic<bool>& CatchInterrupts();

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_INTERRUPT_H_
