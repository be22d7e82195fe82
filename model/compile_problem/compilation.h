// A problem on its way from the proto, and the checks that every step makes of names and numbers.
#ifndef SLOTMEND_MODEL_COMPILE_PROBLEM_COMPILATION_H_
#define SLOTMEND_MODEL_COMPILE_PROBLEM_COMPILATION_H_

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "model/mistakes.h"
#include "model/problem.h"
#include "model/problem.pb.h"

namespace slotmend::compiling {

using Strings = google::protobuf::RepeatedPtrField<std::string>;

template <typename T>
void SortAndMerge(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

// The place of `name` in `names`, to which it is added if it is new.
int Intern(const std::string& name, std::map<std::string, int>& ids,
           std::vector<std::string>& names);

// What is wrong goes into `mistakes`, under the `path` of its field.
class Compilation {
 public:
  Compilation(const proto::Problem& from, Mistakes& found) : source(from), mistakes(found) {}

  bool AtMost(const std::string& path, const std::string& what, int64_t count, int64_t limit);
  // The nearest value that is.
  int InRange(const std::string& path, const std::string& what, int value, int least, int most);
  // Whether that many more entries may go into the lists of who belongs to what.
  bool RoomFor(const std::string& path, size_t entries);
  // Once they might not.
  bool too_large() const { return too_large_; }

  template <typename IdType>
  void Declare(NameIndex<IdType>& index, const std::string& path, const std::string& name) {
    const bool is_new = index.Add(name);
    if (name.empty()) {
      mistakes.Add(path, absl::StrCat("a ", index.kind(), " needs a name"));
    } else if (!is_new) {
      mistakes.Add(path + ".name",
                   absl::StrCat(index.kind(), " ", Quoted(name), " is listed twice"));
    }
  }

  // After all the names, so that a code never hides one.
  template <typename IdType, typename Things>
  void DeclareCodes(NameIndex<IdType>& index, const std::string& field, const Things& things) {
    for (int i = 0; i < things.size(); ++i) {
      const std::string& code = things[i].code();
      if (code.empty() || index.AddCode(code, IdType(i))) continue;
      mistakes.Add(Indexed(field, i) + ".code",
                   absl::StrCat("code ", Quoted(code), " already stands for ", index.kind(), " ",
                                Quoted(things[index.Find(code).value()].name())));
    }
  }

  template <typename IdType>
  IdType Resolve(const NameIndex<IdType>& index, const std::string& path, const std::string& name) {
    const IdType id = index.Find(name);
    if (id || EnoughMistakes(path)) return id;
    std::string& cause = causes_[{index.kind(), name}];
    if (cause.empty()) cause = index.Unknown(name);
    mistakes.Add(path, cause);
    return id;
  }

  // In the order given, without repeats.
  template <typename IdType>
  std::vector<IdType> ResolveAll(const NameIndex<IdType>& index, const std::string& path,
                                 const Strings& names) {
    std::vector<IdType> ids;
    std::set<IdType> seen;
    for (int i = 0; i < names.size(); ++i) {
      const IdType id = Resolve(index, Indexed(path, i), names[i]);
      if (id && seen.insert(id).second) ids.push_back(id);
    }
    return ids;
  }

  RoomId HomeRoom(const std::string& path, const std::string& name);
  PeriodSet Periods(const std::string& path, const Strings& texts);
  std::vector<int> Features(const Strings& names);
  int Headcount(const std::vector<AttendeeId>& groups) const;

  const proto::Problem& source;
  Mistakes& mistakes;
  Problem problem;

 private:
  // Past the limits nobody reads them, and seeking what each name meant would take long.
  bool EnoughMistakes(const std::string& path);

  std::map<std::string, int> feature_ids_;
  // What was said of each unknown name, by its kind and itself.
  std::map<std::pair<std::string, std::string>, std::string> causes_;
  bool gave_up_ = false;
  int64_t memberships_ = 0;
  bool too_large_ = false;
};

}  // namespace slotmend::compiling

#endif  // SLOTMEND_MODEL_COMPILE_PROBLEM_COMPILATION_H_
