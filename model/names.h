// Public. Finding things by name, and lists of names in one line of text.
#ifndef SLOTMEND_MODEL_NAMES_H_
#define SLOTMEND_MODEL_NAMES_H_

#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace slotmend {

// The closest of `known` to a misspelt `name`, or "" if none is close.
std::string NearestName(const std::string& name, const std::vector<std::string>& known);

// 'unknown room "Lab2"; did you mean "Lab 2"?'
std::string UnknownName(const std::string& kind, const std::string& name,
                        const std::vector<std::string>& known);

// In double quotes, with control characters escaped so that a message stays on one line.
std::string Quoted(const std::string& name);

// A comma-separated list. Blanks around an item are dropped; double quotes keep them, and commas.
std::vector<std::string> SplitList(const std::string& text);
std::string JoinList(const std::vector<std::string>& items);

// Names in the order of their ids.
template <typename IdType>
class NameIndex {
 public:
  explicit NameIndex(std::string kind) : kind_(std::move(kind)) {}

  // Gives `name` the next id. False if it was taken; the first owner is still the one found.
  bool Add(const std::string& name) {
    spellings_.push_back(name);
    return ids_.emplace(name, IdType(size_++)).second;
  }
  // Lets `code` find `id` too. False if it finds another already.
  bool AddCode(const std::string& code, IdType id) {
    spellings_.push_back(code);
    return ids_.emplace(code, id).first->second == id;
  }
  // None if unknown.
  IdType Find(const std::string& name) const {
    const auto found = ids_.find(name);
    return found == ids_.end() ? IdType() : found->second;
  }
  std::string Unknown(const std::string& name) const {
    return UnknownName(kind_, name, spellings_);
  }

  const std::string& kind() const { return kind_; }
  int size() const { return size_; }

 private:
  std::string kind_;
  int size_ = 0;
  std::vector<std::string> spellings_;  // Names and codes.
  std::unordered_map<std::string, IdType> ids_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_NAMES_H_
