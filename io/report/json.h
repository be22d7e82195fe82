// Writes compact JSON that is safe inside an HTML script element.
#ifndef SLOTMEND_IO_REPORT_JSON_H_
#define SLOTMEND_IO_REPORT_JSON_H_

#include <concepts>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "model/ids.h"

namespace slotmend {

// A string goes through Harmless(), and has no "<", ">" or "&" left in it.
std::string Json(const std::string& text);
std::string Json(double number);
// A bool is 0 or 1.
template <std::integral Number>
std::string Json(Number number) {
  return std::to_string(number);
}
// None is -1.
template <typename Tag, typename Rep>
std::string Json(Id<Tag, Rep> id) {
  return Json(id.value());
}
template <typename T>
std::string Json(const std::optional<T>& value) {
  return value ? Json(*value) : "null";
}
template <typename T>
std::string Json(const std::vector<T>& items) {
  std::string text = "[";
  for (const T& item : items) text += (text.size() > 1 ? "," : "") + Json(item);
  return text + "]";
}

// From names, and values that are JSON already.
std::string JsonObject(const std::vector<std::pair<std::string, std::string>>& members);

// Many records with their field names written once: a list of the names, then a list for each.
class JsonTable {
 public:
  explicit JsonTable(const std::vector<std::string>& fields) : rows_(Json(fields)) {}

  template <typename First, typename... Rest>
  void Add(const First& first, const Rest&... rest) {
    rows_ += ",\n[" + Json(first);
    ((rows_ += "," + Json(rest)), ...);
    rows_ += "]";
  }
  std::string json() const { return "[" + rows_ + "]"; }

 private:
  std::string rows_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_JSON_H_
