#include "io/text/decode.h"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <memory>
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/text/code_page.h"
#include "io/text/size_limit.h"

namespace slotmend {
namespace {

constexpr char kAdvice[] = "save it as UTF-8, or name its encoding with --encoding";

// The text as far as it could be read.
struct Decoded {
  std::string text;
  bool whole = true;
};

bool IsAscii(char c) { return (c & 0x80) == 0; }

const utf8proc_uint8_t* Bytes(const char* text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text);
}

struct Utf8Census {
  size_t first_fault = std::string::npos;
  size_t faults = 0;
  size_t wide_characters = 0;
};

Utf8Census CountUtf8(const std::string& bytes) {
  Utf8Census census;
  for (size_t at = 0; at < bytes.size(); ++at) {
    if (IsAscii(bytes[at])) continue;
    utf8proc_int32_t ignored = 0;
    const auto length = utf8proc_iterate(Bytes(&bytes[at]), bytes.size() - at, &ignored);
    if (length > 0) {
      ++census.wide_characters;
      at += length - 1;
    } else if (census.faults++ == 0) {
      census.first_fault = at;
    }
  }
  return census;
}

// The Unicode encoding that a byte-order mark declares or that zero bytes betray, else "".
std::string UnicodeForm(const std::string& bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "UTF-32LE";
  if (bytes.starts_with(std::string_view("\0\0\xFE\xFF", 4))) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const size_t sample = std::min<size_t>(bytes.size(), 4096);
  size_t zeros[2] = {};
  for (size_t at = 0; at < sample; ++at) zeros[at % 2] += bytes[at] == '\0';
  if (zeros[1] > sample / 16 && zeros[1] > 8 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample / 16 && zeros[0] > 8 * zeros[1]) return "UTF-16BE";
  return "";
}

// Null if iconv does not know the encoding.
using Converter = std::unique_ptr<void, decltype(&iconv_close)>;
Converter Open(const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  return {reinterpret_cast<intptr_t>(converter) == -1 ? nullptr : converter, iconv_close};
}

// Stops soon after the limit on size.
Decoded Convert(std::string& bytes, const std::string& encoding) {
  const Converter converter = Open(encoding);
  Decoded result{.text = "", .whole = converter != nullptr};
  // Growing by copying would double the memory that a file at the limit takes.
  result.text.reserve(std::min(3 * bytes.size(), 2 * kMaxFileBytes));
  char* in = bytes.data();
  size_t in_left = bytes.size();
  for (bool done = false; !done && result.whole && result.text.size() <= kMaxFileBytes;) {
    char buffer[1 << 16];
    char* out = buffer;
    size_t out_left = sizeof buffer;
    done = in_left == 0;  // A last call lets out a letter that was waiting for an accent.
    const size_t outcome = iconv(converter.get(), done ? nullptr : &in, &in_left, &out, &out_left);
    result.whole = outcome != static_cast<size_t>(-1) || errno == E2BIG;
    result.text.append(buffer, out);
  }
  return result;
}

// An accent composes with the one letter before it, so plain ASCII can be copied. Long stretches go
// in pieces, since sorting accents takes quadratic time.
std::string Composed(const std::string& text) {
  constexpr size_t kLongestPiece = 1024;
  std::string result;
  result.reserve(text.size());
  for (size_t at = 0; at < text.size();) {
    if (IsAscii(text[at]) && IsAscii(text[at + 1])) {
      result += text[at++];
      continue;
    }
    size_t end = at + 1;
    while (!IsAscii(text[end]) && (end - at < kLongestPiece || (text[end] & 0xC0) == 0x80)) ++end;
    utf8proc_uint8_t* piece = nullptr;
    const auto length = utf8proc_map(Bytes(&text[at]), end - at, &piece,
                                     utf8proc_option_t(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
    if (length > 0) result.append(reinterpret_cast<const char*>(piece), length);
    std::free(piece);
    at = end;
  }
  return result;
}

// Also "\r\r\n", which a file gets when it is converted to "\r\n" twice.
void UnifyLineEnds(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  size_t kept = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\r' && (text[at + 1] == '\n' || text.compare(at + 1, 2, "\r\n") == 0))
      continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

void Clean(std::string& text) {
  if (text.ends_with('\x1A')) text.pop_back();  // DOS's end of file.
  UnifyLineEnds(text);
  if (std::all_of(text.begin(), text.end(), IsAscii)) return;
  // Files that were joined have a byte-order mark in the middle.
  for (const auto& [from, to] :
       {std::pair{"\uFEFF", ""}, {"\u0085", "\n"}, {"\u2028", "\n"}, {"\u2029", "\n"}}) {
    text = absl::StrJoin(absl::StrSplit(text, from), to);
  }
  text = Composed(text);
}

std::string Where(const std::string& path, const std::string& text, size_t at) {
  return absl::StrCat(path, ":", 1 + std::count(text.begin(), text.begin() + at, '\n'), ": ");
}

// Shows the first word that depends on the guess, so that the user can judge it.
std::string GuessWarning(const std::string& path, const std::string& text,
                         const std::string& encoding) {
  constexpr size_t kContext = 30;
  const size_t first = std::find_if_not(text.begin(), text.end(), IsAscii) - text.begin();
  size_t begin = first;
  while (begin > 0 && first - begin < kContext && absl::ascii_isalnum(text[begin - 1])) --begin;
  size_t end = first;
  while ((text[end] & 0xC0) == 0x80 ||
         (end - first < kContext && (!IsAscii(text[end]) || absl::ascii_isalnum(text[end])))) {
    ++end;
  }
  return absl::StrCat(Where(path, text, first), "the file is not UTF-8, so it was read as ",
                      encoding, ", which gives \"", text.substr(begin, end - begin),
                      "\"; if that is wrong, ", kAdvice);
}

}  // namespace

absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& path,
                                       const std::string& encoding,
                                       std::vector<std::string>* warnings) {
  if (!encoding.empty() && Open(encoding) == nullptr) {
    return absl::InvalidArgumentError(absl::StrCat(path, ": unknown encoding \"", encoding,
                                                   "\"; `iconv --list` shows the known ones"));
  }
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\x1F\x8B") ||
      bytes.starts_with("\xD0\xCF\x11\xE0")) {
    return absl::InvalidArgumentError(
        path + ": this is a workbook or an archive, not text; unpack it or save it as text");
  }

  std::string form = UnicodeForm(bytes);
  const Utf8Census census = CountUtf8(bytes);
  if (form.empty() && census.faults == 0 && bytes.find('\0') == std::string::npos) form = "UTF-8";
  if (form.empty()) form = encoding;
  // Code pages seldom make valid UTF-8 by chance: this is UTF-8 that was cut or mixed with one.
  if (form.empty() && census.wide_characters >= census.faults) form = "UTF-8";
  const bool guessed = form.empty();
  if (guessed) form = GuessCodePage(bytes);

  Decoded decoded;
  if (form == "UTF-8") {
    bytes.resize(std::min(bytes.size(), census.first_fault));
    decoded = {std::move(bytes), census.faults == 0};
  } else {
    decoded = Convert(bytes, form);
    std::string().swap(bytes);
  }
  std::string& text = decoded.text;
  if (text.size() > kMaxFileBytes) return FileTooLarge(path);
  Clean(text);
  if (const size_t zero = text.find('\0'); zero != std::string::npos) {
    return absl::InvalidArgumentError(Where(path, text, zero) +
                                      "this is not text: it has a zero byte");
  }
  if (!decoded.whole) {
    return absl::InvalidArgumentError(absl::StrCat(Where(path, text, text.size()),
                                                   "this line is not valid ", form,
                                                   "; if the file is whole, ", kAdvice));
  }
  if (guessed && warnings != nullptr) warnings->push_back(GuessWarning(path, text, form));
  return std::move(text);
}

}  // namespace slotmend
