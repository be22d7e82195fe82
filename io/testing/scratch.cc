#include "io/testing/scratch.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "absl/strings/str_replace.h"
#include "glog/logging.h"
#include "io/text/read_file.h"

namespace slotmend {

Scratch::Scratch() {
  const char* parent = std::getenv("TEST_TMPDIR");
  folder_ = std::string(parent != nullptr ? parent : "/tmp") + "/scratch XXXXXX";
  PCHECK(mkdtemp(folder_.data()) != nullptr);
  folder_ += "/";
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::Write(const std::string& name, const std::string& contents) const {
  CHECK(std::ofstream(Path(name), std::ios::binary) << contents);
  return Path(name);
}

std::string Scratch::Short(const std::string& message) const {
  return absl::StrReplaceAll(message, {{folder_, ""}});
}

std::string Scratch::Short(const absl::Status& status) const {
  return Short(std::string(status.message()));
}

std::string Contents(const std::string& path) { return ReadBytes(path).value(); }

std::string Edited(std::string text, const std::string& from, const std::string& to) {
  const size_t at = text.find(from);
  CHECK_NE(at, std::string::npos) << "no " << from;
  return text.replace(at, from.size(), to);
}

}  // namespace slotmend
