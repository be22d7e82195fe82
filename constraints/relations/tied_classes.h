// A shape for rules that fix the lectures of one class relative to those of another.
#ifndef SLOTMEND_CONSTRAINTS_RELATIONS_TIED_CLASSES_H_
#define SLOTMEND_CONSTRAINTS_RELATIONS_TIED_CLASSES_H_

#include <utility>
#include <vector>

#include "constraints/relations/class_sets.h"

namespace slotmend {

// For each two classes of a set, 1 for each tie between their lectures that is broken. Lectures of
// one class and length can stand in for each other, so their numbering does not matter, and an
// unplaced one breaks no tie.
class TiedClassesConstraint : public ClassSetConstraint {
 public:
  enum class Timing {
    // The k-th lectures start together. Where lengths differ, lectures of equal length pair first.
    kTogether,
    // The k-th lecture of the second class starts as that of the first ends, on the same day.
    kOneAfterTheOther,
  };

  TiedClassesConstraint(RuleSetup& setup, ClassSets class_sets, Timing timing);

  int SetViolations(const View& view, const ClassSet& classes) const final;
  Aspects reads() const final { return kTime; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const final;
  void Narrow(Narrowing& narrowing) const final;
  void Encode(ScopeId scope, Encoder& encoder) const final;
  bool EncodeAsHard(Encoder& encoder) const final;

 private:
  // The lectures of one class, each in the column of those that it is tied to, or none. A row fills
  // only columns that the row above it fills, unless it follows that row in time.
  using Row = std::vector<LectureId>;
  struct Table {
    std::vector<Row> rows;
    // Those between neighbouring rows, from which the rest follow.
    std::vector<std::pair<LectureId, LectureId>> ties;
  };

  int Offset(LectureId first) const;
  bool Holds(const View& view, LectureId first, LectureId second) const;
  // `culprits` may be null.
  int BrokenTies(const View& view, const Table& table, std::vector<LectureId>* culprits) const;
  int BrokenTies(const View& view, const Row& first, const Row& second,
                 std::vector<LectureId>* culprits) const;

  // `backwards` says that `own` is the second row.
  void NarrowRow(const Row& own, const Row& other, bool backwards, Narrowing& narrowing) const;
  // `backwards` counts the same from the side of the second row.
  void EncodeTies(const Row& first, const Row& second, bool backwards, Encoder& encoder) const;

  const Timing timing_;
  std::vector<Table> tables_;
};

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_RELATIONS_TIED_CLASSES_H_
