#include "engine/rule/compile/selection.h"

#include "absl/strings/str_join.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

// Each function takes a rule's `who` and `except` as text.
class Selection : public testing::Test {
 protected:
  std::string Classes(const std::string& line) {
    const auto [who, except] = Resolve(line);
    return Names(problem.classes, SelectClasses(problem, who, except));
  }
  std::string Rooms(const std::string& line) {
    const auto [who, except] = Resolve(line);
    return Names(problem.rooms, SelectRooms(problem, who, except));
  }
  // A part of somebody's lessons is listed in brackets.
  std::string Agendas(const std::string& line, Whose by_default = Whose::kEveryone) {
    const auto [who, except] = Resolve(line);
    return absl::StrJoin(SelectAgendas(problem, who, except, by_default), " ",
                         [&](std::string* out, const Agenda& agenda) {
                           if (agenda.teacher) *out += problem.teachers[agenda.teacher].name;
                           if (agenda.attendee) *out += problem.attendees[agenda.attendee].name;
                           if (!agenda.whole)
                             *out += "[" + Names(problem.classes, agenda.classes) + "]";
                         });
  }

  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 1 }
    teachers { name: "Ann" tags: "senior" } teachers { name: "Bob" }
    groups { name: "Year9" } groups { name: "9A" part_of: "Year9" } groups { name: "9B" part_of: "Year9" }
    rooms { name: "R1" } rooms { name: "Lab" tags: "upstairs" }
    courses { name: "Maths" tags: "core"
              classes { name: "MathsA" groups: "9A" teachers: "Ann" }
              classes { name: "MathsB" groups: "9B" teachers: ["Ann", "Bob"] } }
    courses { name: "Art" classes { groups: "Year9" teachers: "Bob" } })");
  Mistakes mistakes;

 private:
  std::pair<Named, Named> Resolve(const std::string& line) {
    proto::Problem source;
    ParseProblemText("rules { " + line + " }", source);
    const SelectorResolver resolver(problem);
    return {resolver.Resolve(source.rules(0).who(), "who", mistakes),
            resolver.Resolve(source.rules(0).except(), "except", mistakes)};
  }
  template <typename Things, typename Ids>
  static std::string Names(const Things& things, const Ids& ids) {
    return absl::StrJoin(ids, " ", [&](std::string* out, auto id) { *out += things[id].name; });
  }
};

TEST_F(Selection, NamesOfOneKindAddUpAndKindsNarrowEachOther) {
  EXPECT_EQ(Classes(""), "MathsA MathsB Art");
  EXPECT_EQ(Classes("who { classes: ['Art', 'MathsA'] }"), "MathsA Art");
  EXPECT_EQ(Classes("who { groups: '9B' }"), "MathsB Art");
  EXPECT_EQ(Classes("who { groups: '9B' courses: 'Maths' }"), "MathsB");
  EXPECT_EQ(Classes("who { tags: 'core' } except { groups: '9B' }"), "MathsA");
}

TEST_F(Selection, ATeacherSelectsOnlyTheClassesSureToBeTheirs) {
  EXPECT_EQ(Classes("who { teachers: 'Ann' }"), "MathsA");
  EXPECT_EQ(Classes("who { teachers: '*' }"), "MathsA MathsB Art");
}

TEST_F(Selection, SelectsRooms) {
  EXPECT_EQ(Rooms(""), "R1 Lab");
  EXPECT_EQ(Rooms("who { tags: 'upstairs' }"), "Lab");
  EXPECT_EQ(Rooms("who { rooms: '*' } except { rooms: 'Lab' }"), "R1");
}

TEST_F(Selection, PeopleAreTeachersAndSmallestSubgroups) {
  EXPECT_EQ(Agendas(""), "Ann Bob 9A 9B");
  EXPECT_EQ(Agendas("", Whose::kTeachers), "Ann Bob");
  EXPECT_EQ(Agendas("", Whose::kGroups), "9A 9B");
  EXPECT_EQ(Agendas("who { groups: 'Year9' } except { groups: '9A' }"), "9B");
  EXPECT_EQ(Agendas("who { tags: 'senior' }", Whose::kGroups), "Ann");
}

TEST_F(Selection, CoursesNarrowAPersonsLessonsOrAreSubjectsThemselves) {
  EXPECT_EQ(Agendas("who { teachers: '*' courses: 'Maths' }"), "Ann Bob[MathsB]");
  EXPECT_EQ(Agendas("who { courses: 'Art' }", Whose::kTeachers), "Bob[Art]");
  EXPECT_EQ(Agendas("who { courses: 'Maths' }"), "[MathsA] [MathsB]");
}

TEST_F(Selection, ReportsUnknownNamesWithTheNearest) {
  Classes("who { groups: ['9A', 'Year 9'] tags: 'cor' }");
  EXPECT_EQ(mistakes.ToStatus().message(),
            R"(who.groups[1]: unknown group "Year 9"; did you mean "Year9"?
who.tags[0]: unknown tag "cor"; did you mean "core"?)");
}

}  // namespace
}  // namespace slotmend
