// A problem from testdata/ with its solution, to be edited, read, scored and written.
#ifndef SLOTMEND_IO_COMPETITION_TESTING_SAMPLE_H_
#define SLOTMEND_IO_COMPETITION_TESTING_SAMPLE_H_

#include <string>

#include "io/testing/scratch.h"

namespace slotmend::competition {

// Each edit returns a copy. In messages the problem is "p.ctt" or the like, and the solution "s".
struct Sample {
  explicit Sample(const std::string& ending);

  Sample Under(const std::string& name) const;
  Sample WithProblem(const std::string& from, const std::string& to) const;
  Sample WithSolution(const std::string& from, const std::string& to) const;

  // "label cost, ..." for each broken rule, strongest first, with "!" after the cost of one that
  // must hold. Or the error.
  std::string Score() const;
  std::string Warnings() const;
  // The solution, read and written again.
  std::string SolutionRewritten() const;
  // The problem, with the text proto `extra` merged in, in the format `to`. Or the error.
  std::string Converted(const std::string& to, const std::string& extra = "") const;

  std::string ending;
  std::string problem;
  std::string solution;
  std::string formulation;
};

// A problem in text proto form, in the format `to`. Or the error.
std::string Exported(const std::string& text_proto, const std::string& to);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_TESTING_SAMPLE_H_
