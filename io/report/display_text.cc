#include "io/report/display_text.h"

#include <utf8proc.h>

#include <algorithm>
#include <vector>

namespace slotmend {
namespace {

constexpr int32_t kReplacement = 0xfffd;
constexpr int32_t kLeftToRightMark = 0x200e;
constexpr int32_t kEllipsis = 0x2026;

int32_t Tamed(int32_t code) {
  if ((code >= '\t' && code <= '\r') || code == 0x2028 || code == 0x2029) return ' ';
  const bool sets_direction =
      (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return sets_direction || utf8proc_category(code) == UTF8PROC_CATEGORY_CC ? kReplacement : code;
}

std::vector<int32_t> HarmlessCodes(const std::string& text) {
  std::vector<int32_t> codes;
  const auto* at = reinterpret_cast<const uint8_t*>(text.data());
  for (const uint8_t* end = at + text.size(); at < end;) {
    int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(at, end - at, &code);
    codes.push_back(size > 0 ? Tamed(code) : kReplacement);
    at += size > 0 ? size : 1;
  }
  return codes;
}

std::string Encoded(const std::vector<int32_t>& codes) {
  std::string text;
  for (const int32_t code : codes) {
    uint8_t bytes[4];
    text.append(bytes, bytes + utf8proc_encode_char(code, bytes));
  }
  return text;
}

int Width(const std::vector<int32_t>& codes) {
  int width = 0;
  for (const int32_t code : codes) width += utf8proc_charwidth(code);
  return width;
}

bool IsRightToLeft(int32_t code) {
  const int kind = utf8proc_get_property(code)->bidi_class;
  return kind == UTF8PROC_BIDI_CLASS_R || kind == UTF8PROC_BIDI_CLASS_AL;
}

}  // namespace

std::string Harmless(const std::string& text) { return Encoded(HarmlessCodes(text)); }

int DisplayWidth(const std::string& text) { return Width(HarmlessCodes(text)); }

std::string FitToWidth(const std::string& text, int width) {
  if (width <= 0) return "";
  std::vector<int32_t> codes = HarmlessCodes(text);
  int used = Width(codes);
  if (used > width) {
    for (; used >= width; codes.pop_back()) used -= utf8proc_charwidth(codes.back());
    codes.push_back(kEllipsis);
    ++used;
  }
  // Without the mark, a terminal that reorders text would swap neighbouring cells.
  if (std::any_of(codes.begin(), codes.end(), IsRightToLeft)) codes.push_back(kLeftToRightMark);
  return Encoded(codes) + std::string(width - used, ' ');
}

}  // namespace slotmend
