// How many lessons a class has and how long they are, in one cell.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_LESSONS_CELL_H_
#define SLOTMEND_IO_NATIVE_SHEETS_LESSONS_CELL_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend {

struct LessonCounts {
  int singles = 0;
  std::vector<int> longer;  // The length of each.

  bool operator==(const LessonCounts&) const = default;
};

// "4", "3 + 1 double", "2 triples", "1 x 4 periods", or every lesson's length as in "2+1+1".
absl::StatusOr<LessonCounts> ParseLessons(const std::string& cell);
std::string LessonsCell(const LessonCounts& counts);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_LESSONS_CELL_H_
