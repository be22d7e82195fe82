#include "io/native/messages/reading.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "io/text/decode.h"
#include "io/text/read_file.h"
#include "model/limits.h"
#include "model/mistakes.h"

namespace slotmend {

std::optional<std::string> Reading::Text(const std::string& file) {
  absl::StatusOr<std::string> text = ReadText(file, encoding, &warnings, guess);
  if (text.ok()) return *std::move(text);
  Refuse(text.status());
  return std::nullopt;
}

void Reading::Fail(const std::string& file, int line, const std::string& cause) {
  constexpr size_t kMostMistakes = 5'000;
  if (stopped) return;
  // It belongs to no field, so its place serves as its path.
  const std::string place = FileLine(file, line);
  sources.Add(place, file, line);
  stopped = mistakes.list().size() >= kMostMistakes;
  mistakes.Add(place, stopped ? "too many mistakes; the rest was not read" : cause);
}

void Reading::Stop(const std::string& file, int line, const std::string& cause) {
  Fail(file, line, cause);
  stopped = true;
}

void Reading::Warn(const std::string& file, int line, const std::string& cause) {
  constexpr size_t kMostWarnings = 200;
  if (warnings.size() > kMostWarnings) return;
  warnings.push_back(
      absl::StrCat(FileLine(file, line), ": ",
                   warnings.size() < kMostWarnings ? cause : "further warnings are left out"));
}

void Reading::Refuse(absl::Status why) {
  refusal.Update(std::move(why));
  stopped = true;
}

void Reading::CheckVersion(const std::string& where, int version) {
  if (version >= 0 && version <= kFormatVersion) return;
  Refuse(absl::InvalidArgumentError(absl::StrCat(where, ": ", UnreadableVersion(version))));
}

bool SurvivesReading(const std::string& text) {
  return std::ranges::all_of(text, absl::ascii_isascii) ||
         DecodeText(text, "", "UTF-8").value_or("") == text;
}

}  // namespace slotmend
