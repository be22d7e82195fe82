// The data that the script of an HTML report draws from. page/data.js reads it.
#ifndef SLOTMEND_IO_REPORT_REPORT_DATA_H_
#define SLOTMEND_IO_REPORT_REPORT_DATA_H_

#include <string>

#include "engine/assessment.h"
#include "io/report/report_facts.h"

namespace slotmend {

// One JSON object, mostly of JsonTables. Things refer to each other by their row, or -1 for none.
std::string ReportData(const Timetable& timetable, const Assessment& assessment,
                       const ReportFacts& facts);

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_REPORT_DATA_H_
