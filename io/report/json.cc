#include "io/report/json.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "io/report/display_text.h"

namespace slotmend {

std::string Json(const std::string& text) {
  const std::string escaped = absl::StrReplaceAll(
      Harmless(text),
      {{"\\", "\\\\"}, {"\"", "\\\""}, {"<", "\\u003c"}, {">", "\\u003e"}, {"&", "\\u0026"}});
  return absl::StrCat("\"", escaped, "\"");
}

std::string Json(double number) { return std::isfinite(number) ? absl::StrCat(number) : "null"; }

std::string JsonObject(const std::vector<std::pair<std::string, std::string>>& members) {
  std::string text = "{";
  for (const auto& [name, value] : members) {
    absl::StrAppend(&text, text.size() > 1 ? ",\n" : "", Json(name), ":", value);
  }
  return text + "}";
}

}  // namespace slotmend
