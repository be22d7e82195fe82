// A bound for problems on which one search for cores slows down: the soft scopes are dealt into
// parts that have few classes in common, and the bounds of the parts add up. It leaves out every
// soft rule that reads rooms.
#ifndef SLOTMEND_ENGINE_EXACT_SPLIT_BOUND_H_
#define SLOTMEND_ENGINE_EXACT_SPLIT_BOUND_H_

#include <memory>
#include <vector>

#include "engine/exact/sat_search.h"

namespace slotmend {

class SplitBound {
 public:
  SplitBound(const Instance& instance, const EncodingOptions& options, int parts);

  // Gives each part a turn of so many iterations.
  void Run(int64_t turn, const Stop& stop);
  int64_t bound() const;

 private:
  struct Part {
    std::vector<std::pair<const Constraint*, ScopeId>> scopes;
    std::unique_ptr<SatSearch> search;
  };

  void Deal();
  void Begin(Part& part, const Stop& stop);

  const Instance& instance_;
  EncodingOptions options_;
  std::vector<Part> parts_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SPLIT_BOUND_H_
