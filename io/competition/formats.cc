#include "io/competition/formats.h"

#include <filesystem>

#include "io/competition/curriculum.h"
#include "io/competition/enrolment.h"
#include "io/competition/examination.h"
#include "io/competition/numbered_solution.h"
#include "io/text/decode.h"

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

template <bool kExtended>
absl::Status WriteCurriculum(const proto::Problem& problem, const std::string& path) {
  return competition::WriteCurriculum(problem, path, kExtended);
}

template <bool kExtended>
Format CurriculumFormat() {
  return {.endings = {kExtended ? ".ectt" : ".ctt"},
          .formulations =
              kExtended ? competition::CurriculumFormulations() : std::vector<std::string>(),
          .own_problems_only = true,
          .read_problem = ReadCurriculum<kExtended>,
          .write_problem = WithoutNotes<WriteCurriculum<kExtended>>,
          .read_timetable = competition::ReadCurriculumSolution,
          .list_lessons = competition::ListCurriculumSolution,
          .write_timetable = WithoutLocks<competition::WriteCurriculumSolution>};
}

// For formats whose problems have no name. A proto holds only UTF-8, which a path need not be.
void NameAfterFile(const std::string& path, proto::Problem& problem) {
  const std::string stem = std::filesystem::path(path).stem();
  problem.set_name(DecodeText(stem, path).value_or(""));
}

absl::Status ReadEnrolment(const std::string& path, const ReadOptions& options, ProblemFile& file) {
  Scanner in(path, options.encoding, file.warnings);
  const auto instance = competition::ParseEnrolment(in, file.sources);
  // Nothing in the file tells the older form from the newer one cut short at just that place.
  if (instance.is_of_2002 && options.formulation.empty() && in.ok()) {
    in.Warn(
        "the file ends before availability and precedence, so it is either cut short or in the "
        "form of 2002; --formulation=ITC2002 says that it is whole");
  } else if (!instance.is_of_2002 && options.formulation == "ITC2002") {
    in.Fail("the file has availability and precedence, so it is not in the form of 2002");
  }
  if (in.ok()) file.problem = ToProblem(instance, options.formulation == "hard_only");
  NameAfterFile(path, file.problem);
  return in.status();
}

absl::Status ReadExamination(const std::string& path, const ReadOptions& options,
                             ProblemFile& file) {
  Scanner in(path, options.encoding, file.warnings, Scanner::Separators::kBlanksAndCommas);
  const auto instance = competition::ParseExamination(in, file.sources);
  if (in.ok()) file.problem = ToProblem(instance);
  NameAfterFile(path, file.problem);
  return in.status();
}

}  // namespace

Format CttFormat() { return CurriculumFormat<false>(); }

Format EcttFormat() { return CurriculumFormat<true>(); }

Format TimFormat() {
  return {.endings = {".tim"},
          .formulations = {"hard_only", "ITC2002"},
          .own_problems_only = true,
          .read_problem = ReadEnrolment,
          .write_problem = WithoutNotes<competition::WriteEnrolment>,
          .read_timetable = competition::ReadNumberedSolution,
          .list_lessons = competition::ListNumberedSolution,
          .write_timetable = WithoutLocks<competition::WriteEnrolmentSolution>};
}

Format ExamFormat() {
  return {.endings = {".exam"},
          .own_problems_only = true,
          .read_problem = ReadExamination,
          .write_problem = WithoutNotes<competition::WriteExamination>,
          .read_timetable = competition::ReadNumberedSolution,
          .list_lessons = competition::ListNumberedSolution,
          .write_timetable = WithoutLocks<competition::WriteExaminationSolution>};
}

}  // namespace slotmend
