#include "io/report/report_data.h"

#include <gtest/gtest.h>

#include "absl/strings/match.h"
#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

testing::AssertionResult Has(const std::string& data, const std::string& part) {
  if (absl::StrContains(data, part)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no " << part << " in\n" << data;
}

TEST(ReportData, HoldsEachLectureAndViolationByRow) {
  Sample school = Sample::School();
  const std::string data = ReportData(school.timetable(), school.assessment(), {});
  EXPECT_TRUE(Has(data, R"("lectures":[["class","length","period","teacher","room"],
[0,2,0,0,0],
[1,1,4,1,1],
[1,1,5,1,0],
[2,1,3,1,1],
[3,2,0,1,1]])"));
  EXPECT_TRUE(Has(data, R"(,"9B on Mon","",1,2,-1,2,[)"));
  EXPECT_TRUE(Has(data, R"(["Year 9",[],[],30,0,[1,2],[0,1,2,3]])"));
  EXPECT_TRUE(Has(data, R"("moved":null)"));
}

TEST(ReportData, CountsFirmCostsAsHardAndKeepsWhereALectureWas) {
  const Sample school = Sample::School();
  const Notice::Entry entry = {.lecture = LectureId(3),
                               .class_name = "Art",
                               .was = "Mon 2",
                               .now = "Mon 3",
                               .teachers = {TeacherId(1)}};
  const std::string data = ReportData(school.timetable(), school.assessment(),
                                      {.history = {{0.5, {.hard = 1, .firm = 2, .soft = 7}}},
                                       .notice = Notice{.entries = {entry}}});
  EXPECT_TRUE(Has(data, "[0.5,3,7]]"));
  EXPECT_TRUE(Has(data, R"(["moved",3,"Art","Mon 2","Mon 3","",[1],[]]])"));
}

}  // namespace
}  // namespace slotmend
