// Public. A timetable as one web page that needs nothing else.
#ifndef SLOTMEND_IO_REPORT_HTML_REPORT_H_
#define SLOTMEND_IO_REPORT_HTML_REPORT_H_

#include <string>

#include "engine/assessment.h"
#include "io/report/report_facts.h"

namespace slotmend {

// `assessment` is that of `timetable`.
std::string HtmlReport(const Timetable& timetable, const Assessment& assessment,
                       const ReportFacts& facts = {});

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_HTML_REPORT_H_
