// Solutions of .tim and .exam files: the numbers of a period and a room for each lecture in turn,
// with -1 for none.
#ifndef SLOTMEND_IO_COMPETITION_NUMBERED_SOLUTION_H_
#define SLOTMEND_IO_COMPETITION_NUMBERED_SOLUTION_H_

#include <string>

#include "io/format.h"

namespace slotmend::competition {

absl::Status ReadNumberedSolution(const std::string& path, const ProblemFile& file,
                                  const ReadOptions& options, TimetableBuilder& builder);
absl::Status ListNumberedSolution(const std::string& path, const ProblemFile& file,
                                  const Problem& problem, const ReadOptions& options,
                                  LessonList& list);

absl::Status WriteEnrolmentSolution(const std::string& path, const ProblemFile& file,
                                    const Timetable& timetable);
absl::Status WriteExaminationSolution(const std::string& path, const ProblemFile& file,
                                      const Timetable& timetable);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_NUMBERED_SOLUTION_H_
