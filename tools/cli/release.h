// The number of this release.
#ifndef SLOTMEND_TOOLS_CLI_RELEASE_H_
#define SLOTMEND_TOOLS_CLI_RELEASE_H_

namespace slotmend::cli {

inline constexpr char kRelease[] = "0.2.0";

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_RELEASE_H_
