// Where in a user's files each part of a proto came from.
#ifndef SLOTMEND_IO_SOURCE_MAP_H_
#define SLOTMEND_IO_SOURCE_MAP_H_

#include <string>
#include <unordered_map>
#include <vector>

#include "absl/status/status.h"
#include "model/mistakes.h"

namespace slotmend {

// "file:line", or the file alone for line 0.
std::string FileLine(const std::string& file, int line);

class SourceMap {
 public:
  // `path` is written as in Mistake; "" stands for the whole proto. Lines count from 1, and 0 is
  // none. A later call for the same path replaces an earlier one.
  void Add(const std::string& path, const std::string& file, int line);

  // `path` comes from where `origin` does.
  void Alias(const std::string& path, const std::string& origin) { places_[path] = Find(origin); }

  // "file:line" of the longest known prefix of `path`; `path` itself if there is none.
  std::string Locate(const std::string& path) const;

  // A line "file:line: cause" for each cause, in file order, with a count if a file has it more
  // than once. Many causes that differ only in their names are one. Where no line is known, the
  // path stands in for it.
  std::vector<std::string> Describe(const Mistakes& mistakes) const;

  // OK if there are no mistakes, else those lines.
  absl::Status ToStatus(const Mistakes& mistakes) const;

  const std::vector<std::string>& files() const { return files_; }

 private:
  struct Place {
    int file = -1;  // An index into `files_`.
    int line = 0;
  };

  Place Find(std::string path) const;

  std::vector<std::string> files_;
  std::unordered_map<std::string, Place> places_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_SOURCE_MAP_H_
