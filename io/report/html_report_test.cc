#include "io/report/html_report.h"

#include <gtest/gtest.h>

#include "absl/strings/str_split.h"
#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

int Occurrences(const std::string& text, const std::string& part) {
  const std::vector<absl::string_view> pieces = absl::StrSplit(text, part);
  return static_cast<int>(pieces.size()) - 1;
}

TEST(HtmlReport, NamesAddNoMarkupAndAreNotTakenForPlaceholders) {
  const Sample sample(R"pb(
    name: "</script><!--/*SCRIPT*/"
    days { name: "Mon" slot_count: 1 }
  )pb");
  const std::string html = HtmlReport(sample.timetable(), sample.assessment());
  EXPECT_EQ(Occurrences(html, "</script"), 2);
  EXPECT_EQ(Occurrences(html, "<!--"), 0);
  EXPECT_EQ(Occurrences(html, R"("\u003c/script\u003e\u003c!--/*SCRIPT*/")"), 1);
}

TEST(HtmlReport, RefersToNoOtherFile) {
  const Sample school = Sample::School();
  const std::string html = HtmlReport(school.timetable(), school.assessment());
  for (const char* reference : {" src=", "url(", "@import", "\nimport ", "} from \""}) {
    EXPECT_EQ(Occurrences(html, reference), 0) << reference;
  }
}

}  // namespace
}  // namespace slotmend
