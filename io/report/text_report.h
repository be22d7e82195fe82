// Public. A timetable for the terminal.
#ifndef SLOTMEND_IO_REPORT_TEXT_REPORT_H_
#define SLOTMEND_IO_REPORT_TEXT_REPORT_H_

#include <string>

#include "model/timetable.h"

namespace slotmend {

struct TextReportOptions {
  // The terminal's columns.
  int width = 100;
  // Whole weeks, or whole periods of a list, are shown until the text is about this long. A last
  // line then says how to get the rest.
  int most_lines = 300;
};

// A week for each main group, or else for each room; a list by period for an exam session and
// where there are neither. Then the lectures that are not placed.
std::string TextReport(const Timetable& timetable, const TextReportOptions& options = {});

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_TEXT_REPORT_H_
