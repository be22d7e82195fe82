// Runs work in a copy of this process, which can be ended at any moment. CBC needs that: it looks
// at no clock for minutes on end, prints, takes over Ctrl-C, and keeps its state in globals.
#ifndef SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_
#define SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_

#include <functional>
#include <string>

#include "engine/exact/stop.h"

namespace slotmend {

using Send = std::function<void(const std::string& message)>;

// Passes what `work` sends to `receive`, until it returns, crashes, or `stop` or `receive` says
// true. What it prints is lost.
void RunInChild(const std::function<void(const Send& send)>& work,
                const std::function<bool(const std::string& message)>& receive, const Stop& stop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_
