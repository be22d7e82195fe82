#include "io/text/read_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "io/text/code_page.h"
#include "io/text/decode.h"
#include "io/text/unfinished.h"

namespace slotmend {
namespace {

absl::Status CannotRead(const std::string& path) {
  const int error = errno;
  return {absl::ErrnoToStatusCode(error),
          absl::StrCat(path, ": cannot read it: ", std::strerror(error))};
}

}  // namespace

absl::StatusOr<std::string> ReadBytes(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return CannotRead(path);
  const absl::Cleanup closer = [file] { close(file); };
  struct stat facts = {};
  if (fstat(file, &facts) != 0) return CannotRead(path);
  if (static_cast<size_t>(facts.st_size) > kMaxFileBytes) return FileTooLarge(path);

  std::string bytes;
  bytes.reserve(facts.st_size);
  char buffer[1 << 16];
  while (const ssize_t count = read(file, buffer, sizeof buffer)) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) return CannotRead(path);
    if (bytes.size() + count > kMaxFileBytes) return FileTooLarge(path);
    bytes.append(buffer, count);
  }
  if (bytes.empty() || !bytes.starts_with(kUnfinishedFileMark.substr(0, bytes.size())))
    return bytes;
  return absl::DataLossError(
      path + ": Slotmend has not finished writing it; if it was stopped, run that command again");
}

absl::Status CheckFolderIsWhole(const std::string& folder) {
  const std::filesystem::path mark = std::filesystem::path(folder) / kUnfinishedFolderMark;
  if (access(mark.c_str(), F_OK) != 0) return absl::OkStatus();
  return absl::DataLossError(
      absl::StrCat(mark.string(),
                   ": Slotmend has not finished writing this folder, so it may hold a mix of old "
                   "and new files; if it was stopped, run that command again"));
}

absl::StatusOr<std::string> ReadText(const std::string& path, const std::string& encoding,
                                     std::vector<std::string>* warnings, const std::string& guess) {
  absl::StatusOr<std::string> bytes = ReadBytes(path);
  if (!bytes.ok()) return bytes;
  return DecodeText(*std::move(bytes), path, encoding, warnings, guess);
}

std::string GuessSharedCodePage(const std::vector<std::string>& paths) {
  std::string samples;
  for (const std::string& path : paths) {
    // A pipe can be read only once.
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) continue;
    const absl::StatusOr<std::string> bytes = ReadBytes(path);
    if (bytes.ok() && NeedsCodePage(*bytes)) samples += TellingLines(*bytes);
  }
  return samples.empty() ? "" : GuessCodePage(samples);
}

}  // namespace slotmend
