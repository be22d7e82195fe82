// Runs work in a copy of this process, which can be ended at any moment. CBC needs that: it looks
// at no clock for minutes on end, prints, takes over Ctrl-C, and keeps its state in globals.
#ifndef SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_
#define SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_

#include <functional>
#include <string>

#include "absl/status/status.h"
#include "engine/exact/stop.h"

namespace slotmend {

using Send = std::function<void(const std::string& message)>;

// Passes what `work` sends to `receive`, until `stop` or `receive` says true. If the process ends
// before that, the error says how, as "ran out of memory". What it prints is lost.
absl::Status RunInChild(const std::function<void(const Send& send)>& work,
                        const std::function<bool(const std::string& message)>& receive,
                        const Stop& stop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_MIP_CHILD_PROCESS_H_
