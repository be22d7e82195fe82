#include "io/native/sheets/spreadsheet_habits.h"

#include <algorithm>
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

// English, German, French, Spanish, Italian, Dutch and Portuguese.
constexpr std::string_view kMonths[] = {
    "january",   "february",  "march",    "april",     "may",        "june",     "july",
    "august",    "september", "october",  "november",  "december",   "februar",  "märz",
    "mrz",       "mai",       "juni",     "juli",      "oktober",    "dezember", "janvier",
    "février",   "mars",      "avril",    "juin",      "juillet",    "août",     "septembre",
    "octobre",   "novembre",  "décembre", "enero",     "febrero",    "marzo",    "abril",
    "mayo",      "junio",     "julio",    "agosto",    "septiembre", "octubre",  "noviembre",
    "diciembre", "gennaio",   "febbraio", "aprile",    "maggio",     "giugno",   "luglio",
    "settembre", "ottobre",   "dicembre", "januari",   "februari",   "maart",    "mrt",
    "mei",       "augustus",  "janeiro",  "fevereiro", "março",      "maio",     "junho",
    "julho",     "outubro",   "novembro", "dezembro"};

// Its name, or the first three or four letters of it.
bool IsMonth(const std::string& word) {
  const auto letters = std::ranges::count_if(word, [](char c) { return (c & 0xC0) != 0x80; });
  return std::ranges::any_of(kMonths, [&](std::string_view month) {
    return month == word || (letters >= 3 && letters <= 4 && month.starts_with(word));
  });
}

bool IsFigure(const std::string& word) { return absl::ascii_isdigit(word[0]); }

// "3 Mar", "Dec-1", "SEPT2", "Mon 7 Jun 2027", "2 PM" or "2027-01-05T10:00".
bool IsDateOrTime(const std::string& text) {
  Words words = SplitWords(text);
  std::erase_if(words, [](const std::string& word) {
    return IsOneOf(word, {"-", "&", ",", ".", ":", "th", "年", "月", "日"});
  });
  if (words.size() < 2 || std::ranges::none_of(words, IsFigure)) return false;
  const bool has_month = std::ranges::any_of(words, IsMonth);
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool after_figure = i > 0 && IsFigure(words[i - 1]);
    // "1 A" is one o'clock, but "1A" is not.
    const bool is_half = IsOneOf(word, {"am", "pm"}) ||
                         (IsOneOf(word, {"a", "p"}) && text.find_first_of(" :") != text.npos &&
                          i + 1 == words.size());
    if (IsFigure(word) || IsMonth(word) || (after_figure && is_half) ||
        (i == 0 && has_month && WeekdayOf(word) >= 0) || (i >= 3 && IsOneOf(word, {"t", "z"}))) {
      continue;
    }
    return false;
  }
  return true;
}

// "007", "1-3", "$5", "(5)", "50 %" or "1E5".
bool IsRewrittenNumber(const std::string& text) {
  if (IsNumber(text)) return text.size() > 11 || (text.size() > 1 && text[0] == '0');
  const std::string plain = absl::StrReplaceAll(text, {{"€", "$"}, {"£", "$"}, {"¥", "$"}});
  return std::ranges::any_of(plain, absl::ascii_isdigit) && !absl::ascii_isalpha(plain[0]) &&
         plain.find_first_not_of("0123456789.,-+/:%eE$() ") == plain.npos;
}

}  // namespace

bool SpreadsheetWouldChange(const std::string& text) {
  constexpr size_t kLongestDate = 60;
  const std::string narrow = WithNarrowForms(text);
  if (narrow.find_first_of("=+-@") == 0 || narrow.starts_with("\u2212")) return true;
  if (IsRewrittenNumber(narrow) || (narrow != text && IsNumber(narrow))) return true;
  if (narrow.size() > kLongestDate) return false;
  return IsOneOf(absl::AsciiStrToLower(narrow),
                 {"true", "false", "wahr", "falsch", "vrai", "faux", "verdadero", "falso", "#n/a",
                  "#div/0!", "#name?", "#null!", "#num!", "#ref!", "#value!"}) ||
         IsDateOrTime(narrow);
}

std::string WithNarrowForms(const std::string& text) {
  constexpr int kFirstWide = 0xFF01;
  constexpr int kLastWide = 0xFF5E;
  std::string narrow;
  for (size_t at = 0; at < text.size(); ++at) {
    const int code = text[at] == '\xEF' && at + 2 < text.size()
                         ? 0xF000 | (text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F)
                         : 0;
    const bool is_wide = code >= kFirstWide && code <= kLastWide;
    narrow += is_wide ? static_cast<char>(code - kFirstWide + '!') : text[at];
    if (is_wide) at += 2;
  }
  return narrow;
}

}  // namespace slotmend
