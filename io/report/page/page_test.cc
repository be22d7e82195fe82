// Opens reports in a browser, and uses them as a reader would.
#include <gtest/gtest.h>

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/substitute.h"
#include "io/report/html_report.h"
#include "io/report/testing/browser.h"
#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

using Texts = std::vector<std::string>;

class Page : public testing::Test {
 protected:
  static void SetUpTestSuite() { browser = std::make_unique<Browser>(testing::TempDir()); }
  static void TearDownTestSuite() { browser.reset(); }
  void TearDown() override { EXPECT_EQ(browser->troubles(), Texts{}); }

  static void Open(const Sample& sample, const std::string& fragment,
                   const ReportFacts& facts = {}) {
    browser->Open(HtmlReport(sample.timetable(), sample.assessment(), facts), fragment);
  }
  static void Go(const std::string& fragment) {
    browser->Evaluate("location.hash = '" + fragment + "'");
  }
  static void Type(const std::string& text) {
    for (const char key : text) browser->Press(std::string(1, key));
  }
  static Texts Shown(const std::string& selector) { return browser->Texts("#view " + selector); }
  // "height", "bottom" or another measure of an element.
  static double Box(const std::string& measure, const std::string& selector) {
    return std::stod(browser->Evaluate("document.querySelector('" + selector +
                                       "').getBoundingClientRect()." + measure));
  }

  static inline std::unique_ptr<Browser> browser;
};

TEST_F(Page, SummaryHasCostBoundRulesAndHistory) {
  Open(Sample::School(), "",
       {.lower_bound = 1,
        .seconds = 2,
        .history = {{0, {.hard = 3}}, {0.5, {.soft = 8}}, {1, {.soft = 2}}}});
  EXPECT_EQ(Shown(".tile b"), (Texts{"Feasible", "2", "1", "5"}));
  EXPECT_EQ(Shown(".bound small"), Texts{"gap 1, or 50.0% of the cost"});
  EXPECT_EQ(Shown(".panel > .list a"), Texts{"No lone lessons"});
  EXPECT_EQ(Shown("figcaption"),
            (Texts{"Hard cost from 3 to 0", "Soft cost once feasible from 8 to 2"}));
}

TEST_F(Page, SummaryHasEachWorkersTimeAndGain) {
  Open(Sample::School(), "", {.workers = {{"<b>cool", 1.5, 0, 30, 0}, {"prove", 0.25, 0, 0, 2}}});
  EXPECT_EQ(Shown(".panel:last-child td"),
            (Texts{"<b>cool", "1.50", "0", "30", "0", "prove", "0.25", "0", "0", "2"}));
}

TEST_F(Page, LeavesOutWhatIsNotKnown) {
  Open(Sample::School(), "#no/such/page");
  EXPECT_EQ(Shown(".tile dt"), (Texts{"Result", "Soft cost", "Lectures placed"}));
  EXPECT_EQ(Shown("figure"), Texts{});
  EXPECT_EQ(browser->Texts("#tabs a"),
            (Texts{"Summary", "Groups", "Teachers", "Rooms", "Classes", "Violations", "Loads"}));
}

TEST_F(Page, WeekHasLongLessonsBreaksAndLinks) {
  Open(Sample::School(), "#groups");
  EXPECT_EQ(Shown("h1"), Texts{"9A"});
  EXPECT_EQ(Shown(".lesson p"), (Texts{"Ibáñez · Lab", "Wu · R1", "Wu · Lab"}));
  EXPECT_EQ(Shown("[rowspan='2'] .title"), Texts{"Science"});
  EXPECT_EQ(Shown("tr.break th"), Texts{"Break"});

  browser->Click(".lesson a");
  EXPECT_EQ(Shown("h1"), Texts{"Ibáñez"});
  EXPECT_EQ(Shown(".picked p"), Texts{"9A · Lab"});
  EXPECT_EQ(Shown("td.away").size(), 2);
  browser->Press("Enter");
  EXPECT_EQ(browser->Texts("dialog[open] dd"),
            (Texts{"Mon 1–2, 09:00–11:00", "Lab", "Ibáñez", "9A", "20 students"}));
}

TEST_F(Page, WishIsMarkedOnlyForThoseWhomItConcerns) {
  Open(Sample::School(), "#groups/2");
  EXPECT_EQ(Shown(".violation b"), Texts{"9B on Mon"});
  EXPECT_EQ(Shown("tr:last-child .lesson.soft .title"), Texts{"Maths"});
  Go("teachers/1");
  EXPECT_EQ(Shown(".lesson").size(), 4);
  EXPECT_EQ(Shown(".lesson.soft"), Texts{});
}

TEST_F(Page, ShowsClashesAndUnplacedLectures) {
  Sample school = Sample::School();
  school.Book("Art", 0, "", "");
  school.Book("Maths 9A", 1, "Mon 2", "R1");
  Open(school, "");
  EXPECT_EQ(Shown(".tile.bad b"), Texts{"Not feasible"});
  EXPECT_EQ(Shown(".cards .title"), Texts{"Art"});
  Go("groups/1");
  EXPECT_EQ(Shown("tr:nth-child(2) .lesson.hard .title"), (Texts{"Science", "Maths"}));
  Go("violations");
  EXPECT_EQ(Shown(".panel:first-child .violation p"),
            (Texts{"Science and Maths 9A: periods in which lectures clash: 1",
                   "Science Mon 1–2 in Lab; Maths 9A Mon 2 in R1"}));
}

TEST_F(Page, SearchesByKeyboardAcrossKindsAccentsAndTags) {
  Open(Sample::School(), "");
  Type("/ibanez");
  browser->Press("Enter");
  EXPECT_EQ(Shown("h1"), Texts{"Ibáñez"});
  browser->Evaluate("document.activeElement.select()");
  Type("part");
  EXPECT_EQ(browser->Texts("#directory a"), Texts{"Wu"});
  browser->Click("#skip");
  Type("n");
  EXPECT_EQ(Shown("h1"), Texts{"Wu"});
}

TEST_F(Page, LoadsAreCountedAndSorted) {
  Open(Sample::School(), "#loads");
  EXPECT_EQ(Shown(".panel:nth-child(2) tbody tr:first-child td"),
            (Texts{"Ibáñez", "2", "at most 3", "3", "1", "67%", ""}));
  // R1 has 10 students in three periods and 20 in one.
  EXPECT_EQ(Shown(".panel:nth-child(3) tbody tr:last-child td"),
            (Texts{"R1", "40", "31%", "4", "5", "80%", ""}));
  browser->Click(".sort");
  EXPECT_EQ(Shown(".panel:nth-child(2) a"), (Texts{"Wu", "Ibáñez"}));
}

TEST_F(Page, ListsWhatMoved) {
  const Notice::Entry entry = {.lecture = LectureId(3),
                               .class_name = "Maths 9B",
                               .was = "Tue 1 in <Lab>",
                               .now = "Mon 3 in R1",
                               .cause = "Wu is away",
                               .teachers = {TeacherId(1)},
                               .groups = {AttendeeId(2)}};
  Open(Sample::School(), "#moved", {.notice = Notice{.entries = {entry}}});
  EXPECT_EQ(Shown(".changes td"),
            (Texts{"Maths 9B", "Tue 1 in <Lab>", "Mon 3 in R1", "Wu is away"}));
  EXPECT_EQ(Shown(".people h2"), (Texts{"Wu", "9B"}));
  browser->Click("#view td a");
  EXPECT_EQ(Shown(".picked .moved"), Texts{"moved"});
}

TEST_F(Page, ExamSessionHasSeatsAndStudents) {
  Open(Sample::Exams(), "#session");
  EXPECT_EQ(Shown(".seats"), (Texts{"3 / 4", "1 / 2"}));
  EXPECT_EQ(Shown("tr:first-child .title"), (Texts{"Algebra", "Latin"}));
  EXPECT_EQ(browser->PrintedPages(), 1);
  Go("students");
  EXPECT_EQ(browser->Texts("#directory a"), (Texts{"Ann", "Bob", "Cy"}));
  EXPECT_EQ(Shown(".title"), (Texts{"Algebra", "Law"}));
}

TEST_F(Page, NamesStayText) {
  const std::string name = "</script><!--<img src=x>&amp;\"' עברית";
  Sample sample(absl::Substitute(R"pb(
                                   name: "$0"
                                   slots { name: "1" start: "09:00" }
                                   days { name: "Mon" }
                                   teachers { name: "$0" tags: "$0" }
                                   groups { name: "$0" students: 2 }
                                   rooms { name: "$0" seats: 1 }
                                   courses {
                                     name: "$0"
                                     classes { groups: "$0" teachers: "$0" lectures: 1 }
                                   }
                                   rules { rule: "curriculum_compactness" label: "$0" })pb",
                                 R"(</script><!--<img src=x>&amp;\"\' עברית)"));
  sample.Book(name, 0, "Mon 1", name);
  Open(sample, "");
  for (const char* page : {"violations", "loads", "summary", "groups", "teachers", "rooms"}) {
    Go(page);
    const Texts links = Shown("a");
    EXPECT_NE(std::find(links.begin(), links.end(), name), links.end()) << page;
    EXPECT_EQ(browser->Texts("img"), Texts{}) << page;
  }
  EXPECT_EQ(Shown("h1"), Texts{name});
  EXPECT_EQ(browser->Evaluate("document.title"), name + " · " + name);
}

TEST_F(Page, PrintsAPageForEachWeek) {
  Open(Sample::School(), "");
  EXPECT_EQ(browser->PrintedPages(), 1 + 3 + 2 + 2);
  Go("groups/1");
  EXPECT_EQ(browser->PrintedPages(), 1);
  browser->Evaluate("window.print = () => {}");  // The dialog is the browser's own.
  browser->Click(".actions button:last-child");
  EXPECT_EQ(browser->PrintedPages(), 3);
}

TEST_F(Page, ShrinksATallWeekOntoItsPage) {
  Open(Sample(R"pb(days { name: "Mon" slot_count: 40 }
                   rooms { name: "R1" })pb"),
       "#rooms");
  browser->Evaluate("dispatchEvent(new Event('beforeprint'))");
  EXPECT_LE(Box("bottom", ".sheet tbody tr:last-child"), Box("bottom", ".sheet") + 1);
  EXPECT_EQ(browser->PrintedPages(), 1);
}

TEST_F(Page, StretchesAShortWeekEvenlyOverItsPage) {
  Open(Sample::School(), "#groups");
  browser->Evaluate("dispatchEvent(new Event('beforeprint'))");
  EXPECT_NEAR(Box("height", ".sheet tbody tr"), Box("height", ".sheet tbody tr:last-child"), 10);
  EXPECT_NEAR(Box("bottom", ".sheet table"), Box("bottom", ".sheet") - 10, 10);
}

TEST_F(Page, DrawsOnlyPartOfALongList) {
  std::string problem = "days { name: 'Mon' slot_count: 1 }";
  for (int i = 16'000; i > 0; --i)
    absl::StrAppend(&problem, "groups { name: 's", i, "' students: 1 }");
  Open(Sample(problem), "#students");
  EXPECT_EQ(browser->Texts("#directory a").size(), 150);
  EXPECT_EQ(browser->Texts("#directory li:nth-child(-n+2)"), (Texts{"s1", "s2"}));
  EXPECT_EQ(Shown(".actions button"), (Texts{"Print", "Print 500 from here"}));
  Type("/s15999");
  browser->Press("Enter");
  EXPECT_EQ(Shown("h1"), Texts{"s15999"});
}

}  // namespace
}  // namespace slotmend
