#include "absl/strings/str_cat.h"
#include "engine/explain/explanation_text.h"
#include "engine/explain/wording.h"
#include "engine/rule/class_constraint.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend::explain {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// As from another workspace, and with no encoding.
class OnOneDay final : public ClassConstraint {
 public:
  explicit OnOneDay(RuleSetup& setup)
      : ClassConstraint(setup), most_(setup.IntegerOr(0, "most", "The most strays")) {}
  int ClassViolations(const View& view, const Class& entry) const override {
    int strays = 0;
    for (const LectureId lecture : entry.lectures)
      strays += view.DayOf(lecture) != view.DayOf(entry.lectures[0]);
    return std::max(0, strays - most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<OnOneDay>(
    {.name = "foreign", .summary = "A class meets on one day.", .counts = "strays"});

constexpr char kWeek[] =
    R"(days { name: "Mon" slot_count: 3 } days { name: "Tue" slot_count: 3 } )";

// From "name key=value key=value".
std::string Rule(const std::string& words, const std::string& who = "") {
  std::istringstream in(words);
  std::string word;
  in >> word;
  std::string text = absl::StrCat("rules { rule: '", word, "' who { ", who, " } ");
  while (in >> word) {
    std::ranges::replace(word, '~', ' ');
    const size_t sign = word.find('=');
    absl::StrAppend(&text, "parameters { key: '", word.substr(0, sign), "' value: '",
                    word.substr(sign + 1), "' } ");
  }
  return text + "} ";
}

template <typename Use>
std::string With(const std::string& text, const Use& use) {
  proto::Problem source;
  ParseProblemText(kWeek + text, source);
  const auto instance = Instance::Create(source);
  return instance.ok() ? use(Requirements(source, **instance)) : instance.status().ToString();
}

std::string Told(const std::string& text, const Options& options = {.seconds = 1e6, .rounds = 2}) {
  return With(text, [&](const Requirements& all) { return Report(all, Explain(all, options)); });
}

constexpr char kArt[] = R"(teachers { name: "Ada" } groups { name: "9B" students: 20 }
  courses { name: "Art" teachers: "Ada" classes { groups: "9B" lectures: 4 } } )";

TEST(Explain, FindsATimetable) { EXPECT_THAT(Told(kArt), HasSubstr("A timetable was found")); }

TEST(Explain, FreesTheFewestPeriods) {
  EXPECT_THAT(
      Told(kArt + Rule("unavailable periods=Mon,Tue~1", "teachers: 'Ada'")),
      AllOf(HasSubstr("  Art has 4 lessons with Ada.\n  Ada is unavailable Mon, Tue 1.\n"),
            HasSubstr("Allow Mon 1-2 as an exception to \"Ada is unavailable Mon, Tue 1\".")));
}

TEST(Explain, LoosensANumberByTheLeast) {
  EXPECT_THAT(
      Told(kArt + Rule("lessons_a_day most=0", "groups: '9B'")),
      HasSubstr("\"9B has at most 0 lessons a day\" to \"9B has at most 2 lessons a day\""));
}

TEST(Explain, CancelsALessonWhereNoRuleIsToBlame) {
  EXPECT_THAT(
      Told(absl::StrCat(kArt, "courses { name: 'PE' classes { groups: '9B' lectures: 3 } }")),
      AllOf(HasSubstr("no student has two lessons at once"), Not(HasSubstr("teacher is in")),
            HasSubstr("Cancel 1 lecture of Art.")));
}

TEST(Explain, ResolvesIndependentConflictsTogether) {
  const std::string text =
      absl::StrCat(kArt, Rule("most_working_days most=1", "teachers: 'Ada'"),
                   "rooms { name: 'Hut' seats: 5 } rooms { name: 'Hall' seats: 25 }",
                   "courses { name: 'Choir' classes { students: 30 lectures: 1 } }");
  EXPECT_THAT(
      Told(text),
      AllOf(
          HasSubstr("Nor can one keep these"), HasSubstr("at most 2 days"),
          HasSubstr("Allow Hall as an exception to \"Choir needs 30 seats, which no room has\"")));
}

TEST(Explain, LoosensALineThatIsTooStrictForEveryone) {
  std::string text = Rule("lessons_a_day most=1", "courses: '*'");
  for (int i = 0; i < 20; ++i)
    absl::StrAppend(&text, "courses { name: 'K", i, "' classes { long_lectures: 2 } }");
  EXPECT_THAT(Told(text),
              AllOf(HasSubstr("for all that it covers, by 1"), Not(HasSubstr("Change"))));
}

TEST(Explain, KeepsTheAbsenceThatExcusesAGap) {
  const std::string text = absl::StrCat(
      kArt, Rule("gaps_a_day"), Rule("unavailable periods=2", "teachers: 'Ada' groups: '9B'"));
  EXPECT_THAT(Told(text), HasSubstr("A timetable was found"));
  EXPECT_THAT(Told(text + Rule("lessons_a_day most=1", "groups: '9B'")), Not(HasSubstr("gap")));
}

TEST(Explain, DoesNotGuessAtARuleWithoutAnEncoding) {
  EXPECT_THAT(Told(kArt + Rule("foreign most=0")),
              AllOf(testing::StartsWith("Not proven"), Not(HasSubstr("No timetable can")),
                    HasSubstr("Art must keep \"foreign\": A class meets on one day (most: 0).")));
}

TEST(Explain, TellsWhatIsProvenWhenCancelled) {
  std::atomic<bool> cancel = true;
  EXPECT_THAT(Told(kArt + Rule("gaps_a_day") + Rule("lessons_a_day most=1"), {.cancel = &cancel}),
              testing::StartsWith("Not proven"));
  const std::string counted = kArt + Rule("unavailable periods=Mon", "teachers: 'Ada'");
  EXPECT_THAT(Told(counted, {.cancel = &cancel}),
              AllOf(HasSubstr("No timetable can"), HasSubstr("Not proven: that every one"),
                    HasSubstr("No change was found")));
  cancel = false;
  EXPECT_THAT(Told(counted, {.seconds = 1e6,
                             .cancel = &cancel,
                             .on_conflict = [&](const Conflict&) { cancel = true; }}),
              AllOf(HasSubstr("Without any one of them"), HasSubstr("No change was found")));
}

TEST(Wording, EveryBuiltInRuleHasWordsThatNameItsParameters) {
  for (const RuleInfo* rule : RegisteredRules()) {
    if (rule->name == "foreign") continue;
    ASSERT_FALSE(rule->notes.empty()) << rule->name << " needs a note";
    const std::vector<ParameterInfo> parameters = SignatureOf(*rule).parameters;
    for (const RuleNote& note : rule->notes) {
      EXPECT_NE(note.says, "") << rule->name;
      if (note.lever == Lever::kNone) continue;
      EXPECT_EQ(std::ranges::count(parameters, note.parameter, &ParameterInfo::name), 1)
          << rule->name;
    }
  }
}

TEST(Wording, Sentences) {
  const std::string things = R"(
    teachers { name: "Ada" least_load: 2 } groups { name: "9B" students: 20 }
    rooms { name: "Lab" features: "gas" seats: 30 } rooms { name: "Hall" shared: true seats: 90 }
    courses { name: "Art" teachers: "Ada" classes { groups: "9B" lectures: 2 features: "gas" } }
    courses { name: "PE" classes { groups: "9B" lectures: 1 long_lectures: 2 } } )";
  const std::pair<std::string, std::string> cases[] = {
      {"", "Ada teaches at least 2 periods a week."},
      {"", "Art needs a room with \"gas\", which only Lab has."},
      {"", "PE has 3 lessons (2 in a row) for 9B."},
      {"", "Hall has 90 seats for all who sit there at once."},
      {Rule("gaps_a_day most=1"), "Ada and 9B each have at most 1 gap a day."},
      {Rule("lessons_a_day least=2 most=3", "groups: '9B' courses: 'PE'"),
       "9B has at least 2 lessons on a day with any (counting only PE)."},
      {Rule("lunch_break periods=Mon~2-3", "groups: '9B'"),
       "9B has 1 period free for lunch within Mon 2-3."},
      {"rooms { name: 'Annexe' site: 'North' } " +
           Rule("moves_a_day most=1 between_rooms=no", "groups: '9B'"),
       "9B moves between sites at most 1 time a day."},
      {Rule("moves_a_day most=1 between_rooms=yes", "groups: '9B'"),
       "9B moves between rooms at most 1 time a day."},
      {Rule("ordered classes=PE,Art"), "PE must come before Art."},
      {Rule("pinned period=Tue~1 room=Lab,Hall", "classes: 'Art'"),
       "Art is pinned to Tue 1 in Lab or Hall for one of its lectures."},
      {Rule("room_closed periods=Tue", "rooms: '*'"), "Lab and Hall are closed Tue."},
      {Rule("same_time"), "Art and PE start at the same times."},
      {Rule("student_spread most_apart=2"),
       "Art and PE must not be 1 to 2 periods apart for a student"}};
  for (const auto& [rule, sentence] : cases) {
    const auto word = [](const Requirements& all) {
      return testing::PrintToString(Word(all, all.All()).sentences);
    };
    const std::string quoted = testing::PrintToString(sentence);
    EXPECT_THAT(With(things + rule, word), HasSubstr(quoted.substr(0, quoted.size() - 1)));
  }
}

}  // namespace
}  // namespace slotmend::explain
