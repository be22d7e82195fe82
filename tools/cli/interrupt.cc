#include "tools/cli/interrupt.h"

#include <csignal>

namespace slotmend::cli {
namespace {

std::atomic<bool> interrupted = false;

}  // namespace

const std::atomic<bool>& CatchInterrupts() {
  // A second signal does not kill: wrappers such as timeout(1) send each one twice.
  const auto note = [](int /*signal*/) { interrupted = true; };
  std::signal(SIGINT, note);
  std::signal(SIGTERM, note);
  // Under nohup the search is meant to go on.
  if (std::signal(SIGHUP, note) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);
  return interrupted;
}

}  // namespace slotmend::cli
