// An explanation as text for people.
#ifndef SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_TEXT_H_
#define SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_TEXT_H_

#include <string>

#include "engine/explain/explanation.h"

namespace slotmend::explain {

std::string Report(const Requirements& all, const Explanation& explanation);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_EXPLANATION_TEXT_H_
