#include "io/native/sheets/layout.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

std::string Letters(const std::string& header, bool singular) {
  std::string letters = absl::AsciiStrToLower(header);
  std::erase_if(letters, [](char c) { return absl::ascii_ispunct(c) || absl::ascii_isspace(c); });
  if (singular && letters.ends_with("sses")) letters.resize(letters.size() - 2);
  if (singular && letters.ends_with('s')) letters.pop_back();
  return letters;
}

}  // namespace

int Layout::IndexOf(const std::string& header) const {
  const auto found = std::ranges::find(columns, header, &Column::header);
  CHECK(found != columns.end()) << header;
  return static_cast<int>(found - columns.begin());
}

int Layout::Recognise(const std::string& header) const {
  for (const bool singular : {false, true}) {
    const std::string wanted = Letters(header, singular);
    if (wanted.empty()) break;
    const auto matches = [&](const std::string& name) {
      return name[0] == wanted[0] && Letters(name, singular) == wanted;
    };
    const auto found = std::ranges::find_if(columns, [&](const Column& column) {
      return matches(column.header) || matches(column.field) ||
             std::ranges::any_of(column.other_headers, matches);
    });
    if (found != columns.end()) return static_cast<int>(found - columns.begin());
  }
  return -1;
}

}  // namespace slotmend
