// Draws the consequences of what the hard rules rule out. These are the preprocessing steps of
// Ceschia, Di Gaspero and Schaerf (2012), for any problem.
#ifndef SLOTMEND_ENGINE_DOMAINS_DOMAINS_BUILDER_H_
#define SLOTMEND_ENGINE_DOMAINS_DOMAINS_BUILDER_H_

#include "engine/domains/claims.h"
#include "engine/rule/domains.h"

namespace slotmend {

enum class Purpose {
  // Takes every Narrowing::Basic for granted, and guesses which lectures to tie.
  kSearch,
  // Does neither. Only Certainties asks for this.
  kProof,
};

Domains BuildDomains(const Claims& claims, Purpose purpose);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_DOMAINS_DOMAINS_BUILDER_H_
