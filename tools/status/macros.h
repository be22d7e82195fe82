// Early returns on errors, which Debian's Abseil does not ship.
#ifndef SLOTMEND_TOOLS_STATUS_MACROS_H_
#define SLOTMEND_TOOLS_STATUS_MACROS_H_

#include <utility>

#include "absl/status/statusor.h"

#define RETURN_IF_ERROR(expression)                                         \
  do {                                                                      \
    if (absl::Status failure = (expression); !failure.ok()) return failure; \
  } while (false)

#define SLOTMEND_JOIN_EXPANDED(a, b) a##b
#define SLOTMEND_JOIN(a, b) SLOTMEND_JOIN_EXPANDED(a, b)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define ASSIGN_OR_RETURN(target, expression)                  \
  auto SLOTMEND_JOIN(result_, __LINE__) = (expression);       \
  RETURN_IF_ERROR(SLOTMEND_JOIN(result_, __LINE__).status()); \
  target = *std::move(SLOTMEND_JOIN(result_, __LINE__))
// NOLINTEND(bugprone-macro-parentheses)

#endif  // SLOTMEND_TOOLS_STATUS_MACROS_H_
