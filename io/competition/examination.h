// Examination timetabling: .exam.
#ifndef SLOTMEND_IO_COMPETITION_EXAMINATION_H_
#define SLOTMEND_IO_COMPETITION_EXAMINATION_H_

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/time/civil_time.h"
#include "io/competition/scanner.h"
#include "io/format.h"

namespace slotmend::competition {

// What such a file says. Exams are referred to by index.
struct ExaminationInstance {
  struct Student {
    std::string id;
    std::vector<int> exams;  // Sorted.
  };
  struct Period {
    absl::CivilMinute start;  // The periods of a day follow each other.
    int minutes = 0;
    int penalty = 0;
  };
  struct Room {
    int seats = 0;
    int penalty = 0;
  };
  using Pairs = std::set<std::pair<int, int>>;

  std::vector<int> exam_minutes;
  std::vector<Student> students;
  std::vector<Period> periods;
  std::vector<Room> rooms;

  Pairs after;  // The first is after the second.
  Pairs exclusions;
  Pairs coincidences;
  std::set<int> exclusive;

  int two_in_a_row = 0;
  int two_in_a_day = 0;
  int period_spread = 0;
  int mixed_durations = 0;
  // So many of the largest exams pay a penalty in so many of the last periods.
  int front_load_exams = 0;
  int front_load_periods = 0;
  int front_load_penalty = 0;
};

// Of use only if `in` is still ok.
ExaminationInstance ParseExamination(Scanner& in, SourceMap& sources);

proto::Problem ToProblem(const ExaminationInstance& instance);

absl::Status WriteExamination(const proto::Problem& problem, const std::string& path);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_EXAMINATION_H_
