// libFuzzer's entry points. tools/fuzz/run is the way to run it.
//   fuzzer --samples=FOLDER           writes each parser's samples into FOLDER/NAME/
//   fuzzer --parser=NAME ARGUMENT...  fuzzes one parser; the arguments are libFuzzer's
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "absl/strings/strip.h"
#include "glog/logging.h"
#include "tools/fuzz/parsers.h"

namespace {

const slotmend::fuzz::Parser* chosen = nullptr;

void WriteSamples(const slotmend::fuzz::Parser& parser, const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  for (size_t i = 0; i < parser.samples.size(); ++i) {
    CHECK(std::ofstream(folder / ("sample-" + std::to_string(i))) << parser.samples[i]);
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer declares it so.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  static const auto* const kParsers = new auto(slotmend::fuzz::Parsers());
  absl::string_view word = *argc > 1 ? (*argv)[1] : "";
  if (absl::ConsumePrefix(&word, "--samples=")) {
    for (const auto& parser : *kParsers)
      WriteSamples(parser, std::string(word) + "/" + parser.name);
    std::exit(0);
  }
  absl::ConsumePrefix(&word, "--parser=");
  for (const auto& parser : *kParsers) {
    if (parser.name == word) chosen = &parser;
  }
  CHECK(chosen != nullptr) << "the first argument must be --parser=NAME or --samples=FOLDER";
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  chosen->read(std::string(data, data + size));
  return 0;
}
