// Synthetic problems, each built around a feasible timetable. Time and memory are linear in size.
#ifndef SLOTMEND_TOOLS_GENERATE_GENERATE_H_
#define SLOTMEND_TOOLS_GENERATE_GENERATE_H_

#include <cstdint>

#include "model/problem.pb.h"
#include "model/timetable.h"

namespace slotmend {

struct Generated {
  proto::Problem problem;
  // Proves that the problem can be solved. No name or order in the problem follows it.
  Placements hidden;
};

inline constexpr int kLeastSchoolStudents = 40;

// A high school after section 8 of Clark, Henz and Love's QuikFix paper. Past some 1,800 students
// it is several schools that share teachers.
Generated GenerateSchool(int students, uint64_t seed);

struct UniversitySize {
  int courses;
  int lectures;
  int rooms;
};

// Table 8 of Lach and Lübbecke, "Curriculum based course timetabling: new solutions to Udine
// benchmark instances".
inline constexpr UniversitySize kSmallUniversity = {180, 420, 35};
inline constexpr UniversitySize kMediumUniversity = {950, 2100, 165};
inline constexpr UniversitySize kLargeUniversity = {2100, 4640, 345};

// `scale` multiplies each of the three counts.
Generated GenerateUniversity(UniversitySize size, int scale, uint64_t seed);

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_GENERATE_GENERATE_H_
