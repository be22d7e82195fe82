#include "io/competition/formats.h"

#include "io/competition/curriculum.h"

namespace slotmend {
namespace {

using competition::Scanner;

template <bool kExtended>
absl::Status ReadCurriculum(const std::string& path, const ReadOptions& options,
                            ProblemFile& file) {
  Scanner in(path, options.encoding, file.warnings);
  const auto instance = competition::ParseCurriculum(in, kExtended, file.sources);
  if (in.ok()) file.problem = ToProblem(instance, options.formulation);
  return in.status();
}

}  // namespace

Format CttFormat() {
  return {.endings = {".ctt"},
          .own_problems_only = true,
          .read_problem = ReadCurriculum<false>,
          .read_timetable = competition::ReadCurriculumSolution,
          .write_timetable = competition::WriteCurriculumSolution};
}

Format EcttFormat() {
  Format format = CttFormat();
  format.endings = {".ectt"};
  format.formulations = competition::CurriculumFormulations();
  format.read_problem = ReadCurriculum<true>;
  return format;
}

}  // namespace slotmend
