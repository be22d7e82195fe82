// Tells what is wrong in few lines.
#ifndef SLOTMEND_IO_FINDINGS_H_
#define SLOTMEND_IO_FINDINGS_H_

#include <string>
#include <vector>

namespace slotmend {

struct Finding {
  int file = 0;  // Findings of different files stay apart.
  int line = 0;  // 0 for none.
  std::string where;
  std::string cause;
};

// `where` is "file:line", or has no line.
Finding FindingAt(const std::string& where, const std::string& cause);

// "where: cause" for the first finding of each cause, with a count of the others. Many causes that
// differ only in what they quote are told as one.
std::vector<std::string> OneLinePerCause(const std::vector<Finding>& findings, int most_lines);

}  // namespace slotmend

#endif  // SLOTMEND_IO_FINDINGS_H_
