#include "absl/strings/str_replace.h"
#include "engine/instance.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "io/timetable_file.h"
#include "model/periods.h"

namespace slotmend {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::string Tiny() { return Contents("testdata/tiny.fet"); }

std::string WithConstraint(const std::string& kind, const std::string& weight,
                           const std::string& fields, const std::string& text = Tiny()) {
  return Edited(text, "</Time_Constraints_List>",
                "<" + kind + "><Weight_Percentage>" + weight + "</Weight_Percentage>" + fields +
                    "</" + kind + "></Time_Constraints_List>");
}

class FetFile : public testing::Test {
 protected:
  void Load(const std::string& text, const ReadOptions& options = {}) {
    file = ReadProblem(folder.Write("a.fet", text), options).value();
    instance = Instance::Create(file.problem).value();
  }
  std::string Refusal(const std::string& text) {
    return folder.Short(ReadProblem(folder.Write("a.fet", text)).status());
  }
  std::string Warnings() const {
    std::string text;
    for (const std::string& warning : file.warnings) text += folder.Short(warning);
    return text;
  }
  const Problem& problem() const { return instance->problem(); }
  const Class& ClassNamed(const std::string& name) const {
    return problem().classes[problem().class_names.Find(name)];
  }
  std::string RoomsOf(const std::string& name) const {
    std::vector<std::string> names;
    for (const RoomId room : ClassNamed(name).rooms) names.push_back(problem().rooms[room].name);
    return JoinList(names);
  }
  int WeightOf(const std::string& label) const {
    for (const proto::Rule& rule : file.problem.rules()) {
      if (rule.label() == label) return rule.weight();
    }
    return -1;
  }

  // Books activity 8 in R1, 12 in no room and 14 where it is locked already, and saves that.
  std::string Save() {
    Timetable timetable(problem());
    const auto book = [&](const char* id, int period, const char* room) {
      const auto has_id = [&](const Class& entry) { return entry.name.ends_with(id); };
      const Class& entry = *std::ranges::find_if(problem().classes, has_id);
      timetable.Book(entry.lectures[0], PeriodId(period), entry.teachers[0],
                     problem().room_names.Find(room));
    };
    book(" #8", 5, "R1");
    book(" #12", 3, "No room");
    book(" #14", 13, "Gym");
    EXPECT_TRUE(WriteTimetable(folder.Path("b.fet"), file, timetable).ok());
    const auto read = ReadTimetable(folder.Path("b.fet"), file, problem());
    EXPECT_TRUE(read.ok() && read->timetable == timetable) << read.status();
    return Contents(folder.Path("b.fet"));
  }

  const Scratch folder;
  ProblemFile file;
  std::unique_ptr<Instance> instance;
};

TEST_F(FetFile, HasAClassForEachActiveActivity) {
  Load(Tiny());
  EXPECT_EQ(Warnings(), "");
  EXPECT_EQ(problem().name, "Tiny School");
  EXPECT_EQ(problem().classes.size(), 14);
  const Class& sport = ClassNamed("Sport 9A+9B #14");
  EXPECT_EQ(sport.load, 2);
  EXPECT_EQ(sport.students, 45);
  EXPECT_EQ(sport.attendees.size(), 3);
  EXPECT_THAT(sport.teachers, ElementsAre(problem().teacher_names.Find("Bob")));
  EXPECT_THAT(sport.co_teachers, ElementsAre(problem().teacher_names.Find("Ann")));
  EXPECT_THAT(sport.tags, ElementsAre("Outdoors"));
  EXPECT_EQ(problem().days[DayId(1)].breaks, 0b100);
  EXPECT_EQ(DescribePeriods(problem(), problem().teachers[TeacherId(1)].unavailable),
            "Mon 8:00-8:45-9:00-9:45");
  EXPECT_EQ(folder.Short(file.sources.Locate("rules[0]")), "a.fet:163");
}

TEST_F(FetFile, GivesEachClassTheRoomsThatFetWould) {
  Load(Tiny());
  EXPECT_EQ(RoomsOf("Maths 9B #4"), "R2");
  EXPECT_EQ(RoomsOf("Sport 9A+9B #14"), "Gym");
  EXPECT_EQ(RoomsOf("Art & Craft 9A left #12"), "Studio, No room");
  Load(Edited(Tiny(), "<Students>9B</Students>\n\t<Room>", "<Students>9</Students>\n\t<Room>"));
  EXPECT_FALSE(ClassNamed("Maths 9B #4").needs_room);
}

TEST_F(FetFile, WeighsInPerCentsOrAsManyOfTheirDecimalsAsNeeded) {
  Load(Tiny());
  EXPECT_EQ(WeightOf("subject preferred room"), 80);
  Load(Edited(Tiny(), ">95<", ">99.75<"));
  EXPECT_EQ(WeightOf("subject preferred room"), 8000);
  EXPECT_EQ(WeightOf("min days between activities"), 9975);
}

TEST_F(FetFile, KeepsNamesApartThatDifferOnlyInBlanks) {
  Load(absl::StrReplaceAll(Tiny(), {{">Bob<", ">Ann <"}, {">Cléo<", ">*<"}, {">Tue<", "> <"}}));
  EXPECT_EQ(problem().teachers[TeacherId(1)].name, "Ann (2)");
  EXPECT_EQ(problem().teachers[TeacherId(2)].name, "* (2)");
  EXPECT_THAT(Save(), HasSubstr("<Preferred_Day> </Preferred_Day>"));
}

TEST_F(FetFile, NumbersDaysAndHoursWhoseNamesAreAmbiguous) {
  Load(absl::StrReplaceAll(Tiny(), {{">Tue<", ">Mon Break<"}}));
  EXPECT_THAT(Warnings(), HasSubstr("ambiguous"));
  EXPECT_EQ(DescribePeriods(problem(), problem().teachers[TeacherId(1)].unavailable), "Day1 1-2");
  EXPECT_THAT(Save(), HasSubstr("<Preferred_Day>Mon Break</Preferred_Day>"));
}

TEST_F(FetFile, RefusesAnUnknownHardRuleUnlessToldToGoOn) {
  const std::string text =
      WithConstraint("ConstraintTea", "100", "", WithConstraint("ConstraintTea", "100", ""));
  const std::string told = "a.fet:215: ConstraintTea is not understood (2 hard rules)";
  EXPECT_EQ(Refusal(text), told + "; --skip_unknown_rules goes on without it");
  Load(text, {.skip_unknown_rules = true});
  EXPECT_EQ(Warnings(), told + " and is left out, so FET may reject the timetable");
}

TEST_F(FetFile, WarnsOfAnUnknownSoftRuleAndIgnoresAnInactiveOne) {
  Load(WithConstraint("ConstraintTea", "90", "",
                      WithConstraint("ConstraintCake", "100", "<Active>false</Active>")));
  EXPECT_EQ(Warnings(), "a.fet:215: ConstraintTea is not understood (1 soft rule) and is left out");
}

TEST_F(FetFile, DoesNotTakeARuleWithAnUnknownOptionForTheRuleWithout) {
  const auto with_option = [](const std::string& value) {
    return WithConstraint("ConstraintTeachersMaxGapsPerDay", "100",
                          "<Max_Gaps>1</Max_Gaps><Not_Fridays>" + value + "</Not_Fridays>");
  };
  EXPECT_THAT(Refusal(with_option("true")),
              HasSubstr("ConstraintTeachersMaxGapsPerDay with <Not_Fridays> is not understood"));
  Load(with_option("false"));
  EXPECT_EQ(WeightOf("teachers max gaps per day"), 0);
}

TEST_F(FetFile, NamesOtherModesAndVirtualRooms) {
  EXPECT_EQ(
      Refusal(Edited(Tiny(), "Official", "Terms")),
      "a.fet:5: this file is in FET's mode \"Terms\"; only the mode \"Official\" can be read");
  const std::string old = Edited(Tiny(), "<Mode>Official</Mode>", "");
  EXPECT_THAT(Refusal(Edited(old, "6.8.5", "5.27.3-morocco8")), HasSubstr("\"5.27.3-morocco8\""));
  EXPECT_THAT(Refusal(Edited(old, "6.8.5", "4.2.8")), HasSubstr("save it again"));
  EXPECT_THAT(
      Refusal(Edited(Tiny(), "<Name>Gym</Name>", "<Name>Gym</Name><Virtual>true</Virtual>")),
      HasSubstr("with the virtual room \"Gym\" is not understood (1 hard rule)"));
}

TEST_F(FetFile, TellsEachMistakeWithItsLine) {
  EXPECT_EQ(Refusal(Edited(Edited(Tiny(), "<Teacher>Ann<", "<Teacher>Anne<"), "<Id>2<", "<Id>1<")),
            "a.fet:56: unknown teacher \"Anne\"; did you mean \"Ann\"?\n"
            "a.fet:60: two activities have the id 1");
  EXPECT_THAT(Refusal(Edited(Tiny(), "<MinDays>1<", "<MinDays>one<")),
              HasSubstr("<MinDays> must be a whole number from 0, not \"one\""));
  EXPECT_THAT(Refusal(Edited(Tiny(), ">95<", ">195<")), HasSubstr("from 0 to 100, not \"195\""));
  EXPECT_THAT(Refusal(Tiny().substr(0, 2000)), HasSubstr("not whole, well-formed XML"));
  EXPECT_EQ(Refusal("<html/>"), "a.fet:1: a FET file begins with <fet>, not <html>");
  EXPECT_EQ(Refusal("<fet/>"), "a.fet:1: <Hours_List> must have from 1 to 64 names, not 0");
  EXPECT_THAT(Refusal(WithConstraint("ConstraintActivityPreferredRoom", "100",
                                     "<Activity_Id>14</Activity_Id><Room>R1</Room>")),
              HasSubstr("the rooms of activity 14 have no room in common"));
}

std::string Lock(const std::string& kind, int id, const std::string& fields) {
  return "<" + kind + ">\n\t<Weight_Percentage>100</Weight_Percentage>\n\t<Activity_Id>" +
         std::to_string(id) + "</Activity_Id>\n" + fields +
         "\t<Permanently_Locked>false</Permanently_Locked>\n\t<Active>true</Active>\n"
         "\t<Comments></Comments>\n</" +
         kind + ">\n";
}

// What Save() makes of `text`.
std::string Saved(const std::string& text) {
  const auto time = [](int id, const std::string& day, const std::string& hour) {
    return Lock("ConstraintActivityPreferredStartingTime", id,
                "\t<Preferred_Day>" + day + "</Preferred_Day>\n\t<Preferred_Hour>" + hour +
                    "</Preferred_Hour>\n");
  };
  const auto room = [](int id, const std::string& name) {
    return Lock("ConstraintActivityPreferredRoom", id, "\t<Room>" + name + "</Room>\n");
  };
  const std::string times = time(8, "Tue", "8:00-8:45") + time(12, "Mon", "10:30-11:15");
  return Edited(Edited(text, "</Time_Constraints_List>", times + "</Time_Constraints_List>"),
                "</Space_Constraints_List>",
                room(8, "R1") + room(14, "Gym") + "</Space_Constraints_List>");
}

TEST_F(FetFile, IsWrittenBackWithNothingButTheMissingLocks) {
  Load(Tiny());
  const std::string saved = Save();
  EXPECT_EQ(saved, Saved(Tiny()));
  Load(saved);
  EXPECT_EQ(Save(), saved);
}

TEST_F(FetFile, KeepsItsOwnBytesInTheLocks) {
  const auto respelt = [](const std::string& text) {
    return "\xEF\xBB\xBF" + absl::StrReplaceAll(text, {{"\n", "\r\n"},
                                                       {">Tue<", ">Mardi e\xCC\x81 &amp; co<"},
                                                       {">Mon<", "><![CDATA[</Mon>]]><"}});
  };
  const std::string text = Edited(Tiny(), "</Time_Constraints_List>",
                                  "<!-- </Time_Constraints_List> --></Time_Constraints_List >");
  Load(respelt(Tiny()));
  EXPECT_EQ(Save(), respelt(Saved(Tiny())));
  Load(text);
  EXPECT_THAT(Save(), HasSubstr("--><ConstraintActivityPreferredStartingTime>"));
}

TEST_F(FetFile, IsReadAndWrittenInTheEncodingThatItDeclares) {
  Load(absl::StrReplaceAll(
      Tiny(), {{"UTF-8", "ISO-8859-1"}, {"é", "\xE9"}, {"ç", "\xE7"}, {">Tue<", ">M\xE9r<"}}));
  EXPECT_EQ(Warnings(), "");
  EXPECT_EQ(problem().days[DayId(1)].name, "Mér");
  EXPECT_THAT(Save(), HasSubstr("<Preferred_Day>M\xE9r<"));
}

TEST_F(FetFile, GetsAListForTheLocksIfItHasNone) {
  const std::string text = Tiny();
  const size_t begin = text.find("<Time_Constraints_List>");
  const size_t end = text.find("<Space_Constraints_List>");
  for (const char* list :
       {"", "<Time_Constraints_List/>", "<Time_Constraints_List></Time_Constraints_List>"}) {
    Load(text.substr(0, begin) + list + text.substr(end));
    EXPECT_THAT(Save(), Not(HasSubstr("/>")));
  }
}

TEST_F(FetFile, TellsWhatATimetableHasThatTheProblemLacks) {
  Load(Tiny());
  const std::string path = folder.Write(
      "b.fet", Edited(Edited(Saved(Tiny()), "<Preferred_Day>Tue", "<Preferred_Day>Sun"),
                      "<Activity_Id>12</Activity_Id>\n", "<Activity_Id>99</Activity_Id>\n"));
  const std::string refusal = folder.Short(ReadTimetable(path, file, problem()).status());
  EXPECT_THAT(refusal, HasSubstr("unknown day \"Sun\""));
  EXPECT_THAT(refusal, HasSubstr("the problem has no activity 99"));
  EXPECT_THAT(ListLessons(path, file, problem()).value().warnings.back(),
              HasSubstr("there is no activity 99"));
}

TEST_F(FetFile, AnEmptySubjectOrComponentFitsNothingAndSaysSo) {
  Load(Tiny());
  const std::string plain = file.problem.DebugString();
  Load(WithConstraint("ConstraintSubjectPreferredRoom", "100", "<Subject/><Room>R1</Room>"));
  EXPECT_EQ(file.problem.DebugString(), plain);
  EXPECT_THAT(
      Warnings(),
      HasSubstr("<ConstraintSubjectPreferredRoom> has no <Subject>, so it fits no activity"));
  Load(WithConstraint("ConstraintSubactivitiesPreferredTimeSlots", "100", "<Component_Number/>"));
  EXPECT_EQ(file.problem.DebugString(), plain);
  EXPECT_THAT(Warnings(), HasSubstr("has no <Component_Number>"));
}

}  // namespace
}  // namespace slotmend
