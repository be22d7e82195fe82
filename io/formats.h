// The table of file formats.
#ifndef SLOTMEND_IO_FORMATS_H_
#define SLOTMEND_IO_FORMATS_H_

#include <string>
#include <vector>

#include "io/format.h"

namespace slotmend {

const std::vector<Format>& Formats();

// By its ending, in any case. Null if there is no such format.
const Format* FormatWithEnding(const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_FORMATS_H_
