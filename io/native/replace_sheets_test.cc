// Writing a problem over the sheets of another.
#include <filesystem>
#include <set>

#include "gmock/gmock.h"
#include "google/protobuf/text_format.h"
#include "io/problem_file.h"
#include "io/testing/kill.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;

// Any mix of the two is a valid problem too.
constexpr char kOld[] = R"(name: "Old" days { name: "Mon" slot_count: 2 }
    teachers { name: "Ada" } rooms { name: "Den" } courses { name: "Art" classes { lectures: 1 } })";
constexpr char kNew[] = R"(name: "New" days { name: "Tue" slot_count: 3 }
    teachers { name: "Bo" } groups { name: "9B" } courses { name: "PE" classes { lectures: 2 } })";

proto::Problem Parsed(const char* text) {
  proto::Problem problem;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &problem));
  problem.set_format_version(1);
  return problem;
}

class School : public Scratch {
 public:
  School() { Save(kOld); }

  Notes Save(const char* text) const {
    Notes notes;
    EXPECT_EQ(WriteProblem(Parsed(text), Path("s/"), &notes), absl::OkStatus());
    for (std::string& note : notes) note = Short(note);
    return notes;
  }

  std::string Holds(const std::string& folder = "s/") const {
    const absl::StatusOr<ProblemFile> file = ReadProblem(Path(folder));
    if (!file.ok()) {
      EXPECT_THAT(Short(file.status()), testing::HasSubstr("has not finished"));
      return "refused";
    }
    const std::string text = file->problem.DebugString();
    if (text == Parsed(kOld).DebugString()) return "old";
    return text == Parsed(kNew).DebugString() ? "new" : text;
  }
};

TEST(ReplaceSheets, RemovesAndNamesOnlyWhatItWrote) {
  const School school;
  school.Write("s/rules.csv", "rule\nhome_room\n");
  school.Write("s/rules.csv.bak", "older");
  EXPECT_THAT(
      school.Save(kNew),
      ElementsAre("Removed s/rooms.csv, which this export wrote earlier and no longer needs.",
                  "Renamed s/rules.csv to s/rules.csv.2.bak: it was in the way, and this "
                  "export did not write it."));
  EXPECT_EQ(school.Holds(), "new");
  EXPECT_EQ(Contents(school.Path("s/rules.csv.2.bak")), "rule\nhome_room\n");
  EXPECT_EQ(Contents(school.Path("s/rules.csv.bak")), "older");

  school.Write("s/groups.csv", "group\n9B\n9C\n");
  school.Save(kOld);
  EXPECT_EQ(Contents(school.Path("s/groups.csv.bak")), "group\n9B\n9C\n") << "it was edited";
}

TEST(ReplaceSheets, KeepsModesAndLinks) {
  const School school;
  fs::rename(school.Path("s"), school.Path("real"));
  fs::create_directory_symlink("real", school.Path("s"));
  fs::permissions(school.Path("real"), fs::perms(0750));
  fs::permissions(school.Path("s/about.csv"), fs::perms(0600));
  fs::create_hard_link(school.Path("s/days.csv"), school.Path("week.csv"));
  fs::rename(school.Path("s/teachers.csv"), school.Path("staff.csv"));
  fs::create_symlink("../staff.csv", school.Path("s/Teachers.CSV"));
  school.Save(kNew);
  EXPECT_EQ(school.Holds(), "new");
  EXPECT_TRUE(fs::is_symlink(school.Path("s")));
  EXPECT_EQ(fs::status(school.Path("real")).permissions(), fs::perms(0750));
  EXPECT_EQ(fs::status(school.Path("s/about.csv")).permissions(), fs::perms(0600));
  EXPECT_TRUE(fs::equivalent(school.Path("s/days.csv"), school.Path("week.csv")));
  EXPECT_THAT(Contents(school.Path("staff.csv")), testing::HasSubstr("\nBo,"));
}

TEST(ReplaceSheets, RefusesTwoSheetsThatAreOneFile) {
  const School school;
  school.Write("s/teachers.csv", "");
  fs::create_symlink("teachers.csv", school.Path("s/groups.csv"));
  EXPECT_EQ(
      school.Short(WriteProblem(Parsed(kNew), school.Path("s/"))),
      "s/teachers.csv: cannot write it: it is linked to s/groups.csv, which gets other contents");
  EXPECT_EQ(Contents(school.Path("s/teachers.csv")), "");
}

TEST(ReplaceSheets, KilledAtAnyStepLeavesNoMixThatReadsAsWhole) {
  std::set<std::string> seen;
  bool was_killed = true;
  for (int step = 1; was_killed; ++step) {
    SCOPED_TRACE(step);
    const School school;
    school.Write("s/notes.txt", "mine");
    fs::create_hard_link(school.Path("s/days.csv"), school.Path("week.csv"));
    was_killed = KillAtSystemCall(step, [&] { school.Save(kNew); });
    seen.insert(school.Holds());
    school.Save(kNew);
    EXPECT_EQ(school.Holds(), "new");
    EXPECT_EQ(Contents(school.Path("s/notes.txt")), "mine");
    EXPECT_TRUE(fs::equivalent(school.Path("s/days.csv"), school.Path("week.csv")));
  }
  EXPECT_THAT(seen, ElementsAre("new", "old", "refused"));
}

TEST(ReplaceSheets, KilledAtAnyStepLeavesNoMixInAFolderOfTheSameFiles) {
  for (const fs::copy_options links :
       {fs::copy_options::create_hard_links, fs::copy_options::create_symlinks}) {
    std::set<std::string> seen;
    bool was_killed = true;
    for (int step = 1; was_killed; ++step) {
      const Scratch scratch;
      fs::create_directory(scratch.Path("real"));
      fs::create_directory(scratch.Path("linked"));
      for (const auto& [name, text] : {std::pair("/days.csv", "day,slots\nMon,2\n"),
                                       {"/classes.csv", "course,lessons\nArt,1\n"}})
        fs::copy(scratch.Write(std::string("real") + name, text), scratch.Path("linked") + name,
                 links);
      was_killed = KillAtSystemCall(
          step, [&] { WriteProblem(Parsed(kNew), scratch.Path("linked/")).IgnoreError(); });
      const absl::StatusOr<ProblemFile> file = ReadProblem(scratch.Path("real"));
      seen.insert(file.ok() ? file->problem.days(0).name() + file->problem.courses(0).name()
                            : "refused");
    }
    EXPECT_THAT(seen, ElementsAre("MonArt", "TuePE", "refused"));
  }
}

}  // namespace
}  // namespace slotmend
