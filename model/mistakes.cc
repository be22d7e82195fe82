#include "model/mistakes.h"

#include "absl/strings/str_cat.h"
#include "model/limits.h"

namespace slotmend {

absl::Status Mistakes::ToStatus() const {
  if (empty()) return absl::OkStatus();
  std::string text;
  for (const Mistake& mistake : list_) {
    absl::StrAppend(&text, text.empty() ? "" : "\n", mistake.path, ": ", mistake.cause);
  }
  return absl::InvalidArgumentError(text);
}

std::string UnreadableVersion(int64_t version) {
  return absl::StrCat("format version ", version,
                      " is not one that this Slotmend reads; its newest is ", kFormatVersion);
}

std::string Indexed(const std::string& field, int index) {
  return absl::StrCat(field, "[", index, "]");
}

}  // namespace slotmend
