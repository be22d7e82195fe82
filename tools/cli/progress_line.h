// Shows how a search is going, on standard error.
#ifndef SLOTMEND_TOOLS_CLI_PROGRESS_LINE_H_
#define SLOTMEND_TOOLS_CLI_PROGRESS_LINE_H_

#include <optional>
#include <string>

#include "engine/solve.h"

namespace slotmend::cli {

// On a terminal, one line that is rewritten; otherwise a plain line now and then.
class ProgressLine {
 public:
  explicit ProgressLine(std::optional<double> time_limit_seconds);

  void Show(const Progress& progress);
  // Leaves the final figures standing.
  void Finish(const SolveResult& result);
  // Makes way for other text. The next Show() draws the line again.
  void Clear() const;

 private:
  void Draw(const std::string& text) const;

  std::optional<double> time_limit_seconds_;
  bool live_;
  double next_plain_line_at_;
};

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_PROGRESS_LINE_H_
