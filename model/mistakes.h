// Public. What is wrong with a user's input, gathered so that it can all be told at once.
#ifndef SLOTMEND_MODEL_MISTAKES_H_
#define SLOTMEND_MODEL_MISTAKES_H_

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"

namespace slotmend {

struct Mistake {
  // The field of the proto, as "courses[2].classes[0].groups[1]" or "rules[3].parameters.most".
  // Whoever read the file turns it into a file and line.
  std::string path;
  std::string cause;
};

class Mistakes {
 public:
  void Add(std::string path, std::string cause) {
    list_.push_back({std::move(path), std::move(cause)});
  }
  bool empty() const { return list_.empty(); }
  const std::vector<Mistake>& list() const { return list_; }

  // OK if empty, else a line "path: cause" for each.
  absl::Status ToStatus() const;

 private:
  std::vector<Mistake> list_;
};

// The cause to give for a format version that this build does not read.
std::string UnreadableVersion(int64_t version);

// "field[index]".
std::string Indexed(const std::string& field, int index);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_MISTAKES_H_
