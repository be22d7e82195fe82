// What a reader notes while it carries on past a user's mistakes.
#ifndef SLOTMEND_IO_NATIVE_MESSAGES_READING_H_
#define SLOTMEND_IO_NATIVE_MESSAGES_READING_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "io/source_map.h"
#include "model/mistakes.h"

namespace slotmend {

struct Reading {
  std::string encoding = {};  // Empty to detect it.
  std::string guess = {};     // Of the code page, if several files have given one together.
  SourceMap sources = {};
  Mistakes mistakes = {};
  std::vector<std::string> warnings = {};
  std::vector<std::string> ignored = {};  // As in ProblemFile.
  // What was read is too incomplete to be worth checking further.
  bool stopped = false;
  // Why a whole file was not read. It is told in place of the mistakes.
  absl::Status refusal = {};

  // Empty after a refusal.
  std::optional<std::string> Text(const std::string& file);

  // Stops once there are more mistakes than anyone would read.
  void Fail(const std::string& file, int line, const std::string& cause);
  void Stop(const std::string& file, int line, const std::string& cause);
  void Warn(const std::string& file, int line, const std::string& cause);
  void Refuse(absl::Status why);
  // Refuses a newer format, in which the mistakes so far may be none. `where` is "file:line".
  void CheckVersion(const std::string& where, int version);

  absl::Status status() const { return refusal.ok() ? sources.ToStatus(mistakes) : refusal; }
};

// False for the rare text that reading a file would tidy, such as an accent apart from its letter.
// A writer escapes that.
bool SurvivesReading(const std::string& text);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_MESSAGES_READING_H_
