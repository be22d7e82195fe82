// Says of each unknown name in a file what it may have meant.
#ifndef SLOTMEND_IO_UNKNOWN_NAMES_H_
#define SLOTMEND_IO_UNKNOWN_NAMES_H_

#include <map>
#include <string>
#include <utility>

#include "model/names.h"

namespace slotmend {

class UnknownNames {
 public:
  template <typename IdType>
  const std::string& Cause(const NameIndex<IdType>& names, const std::string& name) {
    std::string& cause = causes_[{names.kind(), name}];
    if (cause.empty())
      cause = causes_.size() <= kMostSuggestions ? names.Unknown(name)
                                                 : UnknownName(names.kind(), name, {});
    return cause;
  }

 private:
  // Seeking what each of very many names meant would take long.
  static constexpr size_t kMostSuggestions = 200;

  std::map<std::pair<std::string, std::string>, std::string> causes_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_UNKNOWN_NAMES_H_
