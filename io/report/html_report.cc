#include "io/report/html_report.h"

#include <map>

#include "absl/strings/str_replace.h"
#include "io/report/report_data.h"

namespace slotmend {

// The files of page/ by name, which the build compiles in.
const std::map<std::string, std::string>& ReportPageFiles();

std::string HtmlReport(const Timetable& timetable, const Assessment& assessment,
                       const ReportFacts& facts) {
  const auto& files = ReportPageFiles();
  const std::string style =
      files.at("layout.css") + files.at("parts.css") + files.at("week.css") + files.at("print.css");
  // In one pass, so that a name that looks like a placeholder is left alone.
  return absl::StrReplaceAll(files.at("report.html"),
                             {{"/*STYLE*/", style},
                              {"/*SCRIPT*/", files.at("bundle.js")},
                              {"/*DATA*/", ReportData(timetable, assessment, facts)}});
}

}  // namespace slotmend
