// Requirements and reliefs in the school's own names.
#ifndef SLOTMEND_ENGINE_EXPLAIN_WORDING_H_
#define SLOTMEND_ENGINE_EXPLAIN_WORDING_H_

#include <string>
#include <vector>

#include "engine/explain/relief.h"

namespace slotmend::explain {

struct Wording {
  // Requirements that say the same of several things share a sentence.
  std::vector<std::string> sentences;
  // Clauses, for the basic rules.
  std::vector<std::string> basics;
};

Wording Word(const Requirements& all, const RequirementSet& members);
std::string Word(const Requirements& all, const Relief& relief);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_WORDING_H_
