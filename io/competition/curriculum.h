// Curriculum-based course timetabling: .ctt, and its extension .ectt.
#ifndef SLOTMEND_IO_COMPETITION_CURRICULUM_H_
#define SLOTMEND_IO_COMPETITION_CURRICULUM_H_

#include <set>
#include <string>
#include <vector>

#include "io/competition/scanner.h"
#include "io/format.h"

namespace slotmend::competition {

// What such a file says. Courses and rooms are referred to by index, and periods are counted
// through the week.
struct CurriculumInstance {
  struct Course {
    std::string name;
    std::string teacher;
    int lectures = 0;
    int least_days = 0;
    int students = 0;
    bool double_lectures = false;
    std::set<int> unavailable;
    std::set<int> unsuitable_rooms;
  };
  struct Room {
    std::string name;
    int seats = 0;
    std::string site;
  };
  struct Curriculum {
    std::string name;
    std::vector<int> courses;
  };

  bool extended = false;
  std::string name;
  int days = 0;
  int slots = 0;
  int least_a_day = 0;
  int most_a_day = 0;
  std::vector<Course> courses;
  std::vector<Room> rooms;
  std::vector<Curriculum> curricula;
};

// Of use only if `in` is still ok.
CurriculumInstance ParseCurriculum(Scanner& in, bool extended, SourceMap& sources);

std::vector<std::string> CurriculumFormulations();
// An empty formulation is UD2, the competition's.
proto::Problem ToProblem(const CurriculumInstance& instance, const std::string& formulation);

absl::Status WriteCurriculum(const proto::Problem& problem, const std::string& path, bool extended);

absl::Status ReadCurriculumSolution(const std::string& path, const ProblemFile& file,
                                    const ReadOptions& options, TimetableBuilder& builder);
absl::Status ListCurriculumSolution(const std::string& path, const ProblemFile& file,
                                    const Problem& problem, const ReadOptions& options,
                                    LessonList& list);
absl::Status WriteCurriculumSolution(const std::string& path, const ProblemFile& file,
                                     const Timetable& timetable);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_CURRICULUM_H_
