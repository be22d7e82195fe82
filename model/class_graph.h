// Public. Weighted links between classes, quick both to walk and to look up.
#ifndef SLOTMEND_MODEL_CLASS_GRAPH_H_
#define SLOTMEND_MODEL_CLASS_GRAPH_H_

#include <span>
#include <vector>

#include "model/ids.h"
#include "model/problem.h"

namespace slotmend {

struct ClassLink {
  ClassId a;
  ClassId b;  // May be `a`.
  int weight = 1;
};

// Each pair of classes with an attendee in common, once, with a < b. The weight is the number of
// students in common. Classes of one block are not linked: their students are in one or the other.
std::vector<ClassLink> ClassesSharingAttendees(const Problem& problem);

class ClassGraph {
 public:
  struct Neighbour {
    ClassId class_id;
    int weight;
  };

  ClassGraph() = default;
  // Links have no direction. The weights of repeated links add up.
  ClassGraph(int classes, const std::vector<ClassLink>& links);

  // Sorted by class.
  const std::vector<Neighbour>& Neighbours(ClassId of) const { return neighbours_[of]; }
  // 0 if not linked.
  int Weight(ClassId a, ClassId b) const { return dense_.empty() ? Search(a, b) : dense_(a, b); }

  // Weight(a, b) for every b; empty where there are too many classes to keep that.
  std::span<const int> Row(ClassId a) const {
    return dense_.empty() ? std::span<const int>() : std::span(dense_.row(a), neighbours_.size());
  }

 private:
  int Search(ClassId a, ClassId b) const;

  IdVector<ClassId, std::vector<Neighbour>> neighbours_;
  IdMatrix<ClassId, ClassId, int> dense_;  // Left empty for so many classes that it would not pay.
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_CLASS_GRAPH_H_
