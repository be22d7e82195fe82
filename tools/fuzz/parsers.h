// Every parser of Slotmend, behind one function that takes any bytes.
#ifndef SLOTMEND_TOOLS_FUZZ_PARSERS_H_
#define SLOTMEND_TOOLS_FUZZ_PARSERS_H_

#include <functional>
#include <string>
#include <vector>

namespace slotmend::fuzz {

struct Parser {
  std::string name;
  // Inputs that it accepts, from testdata/.
  std::vector<std::string> samples;
  // Whether the bytes were accepted. A CHECK fails if an error does not name the file, if what was
  // read does not survive being written and read again, or if a short search goes wrong on it.
  std::function<bool(const std::string& bytes)> read;
};

// The current folder must hold testdata/.
std::vector<Parser> Parsers();

}  // namespace slotmend::fuzz

#endif  // SLOTMEND_TOOLS_FUZZ_PARSERS_H_
