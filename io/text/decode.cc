#include "io/text/decode.h"

#include "absl/strings/str_replace.h"

namespace slotmend {

absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& path,
                                       const std::string& encoding, std::vector<std::string>*) {
  if (!encoding.empty()) return absl::UnimplementedError(path + ": only UTF-8 can be read");
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  return absl::StrReplaceAll(bytes, {{"\r\n", "\n"}, {"\r", "\n"}});
}

}  // namespace slotmend
