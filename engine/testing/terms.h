// The lines of one rule, for a ledger of their own.
#ifndef SLOTMEND_ENGINE_TESTING_TERMS_H_
#define SLOTMEND_ENGINE_TESTING_TERMS_H_

#include <string>
#include <vector>

#include "engine/cost/ledger.h"

namespace slotmend {

inline std::vector<Term> TermsOf(const Instance& instance, const std::string& rule) {
  std::vector<Term> terms = TermsOf(instance);
  std::erase_if(terms, [&](const Term& term) { return term.constraint->info().name != rule; });
  return terms;
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_TERMS_H_
