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

void AppendComposed(std::string_view text, std::string& result) {
  utf8proc_uint8_t* piece = nullptr;
  const auto length = utf8proc_map(Bytes(text.data()), std::ssize(text), &piece,
                                   utf8proc_option_t(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  if (length > 0) result.append(reinterpret_cast<const char*>(piece), length);
  std::free(piece);
}

// Tells the characters that composing neither changes nor joins to the one before. Nearly all are
// such, and knowing it is far quicker than composing them.
class StableCharacters {
 public:
  bool Has(utf8proc_int32_t code, std::string_view character) {
    if (code >= std::ssize(known_)) known_.resize(code + 1, kUntested);
    char& known = known_[code];
    if (known == kUntested) known = Test(code, character) ? kStable : kUnstable;
    return known == kStable;
  }

 private:
  enum : char { kUntested, kStable, kUnstable };

  static bool Test(utf8proc_int32_t code, std::string_view character) {
    const utf8proc_category_t category = utf8proc_category(code);
    const bool is_mark = category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
    const bool is_hangul_part = code >= 0x1100 && code <= 0x11FF;
    std::string alone;
    AppendComposed(character, alone);
    return !is_mark && !is_hangul_part && alone == character;
  }

  std::string known_;  // By code point.
};

// Composes accents, and unifies what else Unicode can spell in two ways. `text` is valid UTF-8.
std::string Normalised(const std::string& text) {
  constexpr size_t kLongestPiece = 128;  // Sorting accents takes quadratic time.
  StableCharacters stable;
  std::string result;
  result.reserve(text.size());
  size_t copied = 0;
  size_t last_stable = 0;
  bool pending = false;  // Whether what follows `last_stable` needs composing.
  const auto flush = [&](size_t end) {
    const size_t begin = pending ? last_stable : end;
    result.append(text, copied, begin - copied);
    if (pending) AppendComposed(std::string_view(text).substr(begin, end - begin), result);
    copied = last_stable = end;
    pending = false;
  };
  for (size_t at = 0; at < text.size();) {
    utf8proc_int32_t code = static_cast<unsigned char>(text[at]);
    const size_t length =
        code < 0x80
            ? 1
            : std::max<ptrdiff_t>(1, utf8proc_iterate(Bytes(&text[at]), text.size() - at, &code));
    // Files that were joined have a byte-order mark in the middle.
    if (code == 0xFEFF || code == 0x85 || code == 0x2028 || code == 0x2029) {
      flush(at);
      if (code != 0xFEFF) result += '\n';
      copied = last_stable = at + length;
    } else if (code < 0x80 || stable.Has(code, {&text[at], length})) {
      if (pending) flush(at);
      last_stable = at;
    } else {
      if (at - last_stable > kLongestPiece) flush(at);
      pending = true;
    }
    at += length;
  }
  flush(text.size());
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
  if (!std::all_of(text.begin(), text.end(), IsAscii)) text = Normalised(text);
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

// Code pages seldom make valid UTF-8 by chance: with as many wide characters as faults, it is UTF-8
// that was cut or mixed with one.
bool IsMostlyUtf8(const Utf8Census& census) { return census.wide_characters >= census.faults; }

}  // namespace

bool NeedsCodePage(const std::string& bytes) {
  return UnicodeForm(bytes).empty() && !IsMostlyUtf8(CountUtf8(bytes));
}

absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& path,
                                       const std::string& encoding,
                                       std::vector<std::string>* warnings,
                                       const std::string& guess) {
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
  if (form.empty() && IsMostlyUtf8(census)) form = "UTF-8";
  const bool guessed = form.empty();
  if (guessed) form = guess.empty() ? GuessCodePage(bytes) : guess;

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
