#include "io/native/messages/message_file.h"

#include "gtest/gtest.h"
#include "io/testing/scratch.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

class MessageFileTest : public testing::Test {
 protected:
  // The error, or "".
  std::string Read(const std::string& name, const std::string& contents) {
    problem_.Clear();
    const absl::StatusOr<SourceMap> read = ReadMessage(scratch_.Write(name, contents), problem_);
    sources_ = read.value_or(SourceMap());
    return scratch_.Short(read.status());
  }
  std::string Where(const std::string& path) { return scratch_.Short(sources_.Locate(path)); }

  Scratch scratch_;
  proto::Problem problem_;
  SourceMap sources_;
};

TEST_F(MessageFileTest, TextKnowsTheLineOfEachItem) {
  ASSERT_EQ(Read("p.textproto", R"(# A comment.
groups { name: "A" part_of: ["B",
                             "C" "D"]
         part_of: 'E' }
rules <
  weight: -3, strength: SOFT;
  parameters { key: "most" value: "3" }
>)"),
            "");
  EXPECT_EQ(problem_.groups(0).part_of(1), "CD");
  EXPECT_EQ(problem_.rules(0).weight(), -3);
  EXPECT_EQ(problem_.rules(0).strength(), proto::Rule::SOFT);
  EXPECT_EQ(Where("groups[0].part_of[0]"), "p.textproto:2");
  EXPECT_EQ(Where("groups[0].part_of[1]"), "p.textproto:3");
  EXPECT_EQ(Where("groups[0].part_of[2]"), "p.textproto:4");
  EXPECT_EQ(Where("rules[0].parameters.most"), "p.textproto:7");
}

TEST_F(MessageFileTest, TheFirstItemOfAListMayHaveALineOfItsOwn) {
  ASSERT_EQ(Read("p.textproto", "groups {\n part_of: [\n'B', 'C'] }"), "");
  EXPECT_EQ(Where("groups[0].part_of[0]"), "p.textproto:3");
  EXPECT_EQ(Where("groups[0].part_of[1]"), "p.textproto:3");
}

TEST_F(MessageFileTest, JsonKnowsTheLineOfEachItem) {
  ASSERT_EQ(Read("P.JSON", R"({"name": "a\/b \u00e9\ud83d\ude00", "term": null,
"teachers": [{"name": "T"},
             {"name": "U",
              "mostLoad": "7", "least_load": 3.0}],
"rules": [{"parameters": {"least": "1",
                          "most": 3}}]})"),
            "");
  EXPECT_EQ(problem_.name(), "a/b é😀");
  EXPECT_EQ(problem_.teachers(1).most_load(), 7);
  EXPECT_EQ(problem_.teachers(1).least_load(), 3);
  EXPECT_EQ(problem_.rules(0).parameters().at("most"), "3");
  EXPECT_EQ(Where("teachers[1].name"), "P.JSON:3");
  EXPECT_EQ(Where("teachers[1].most_load"), "P.JSON:4");
  EXPECT_EQ(Where("rules[0].parameters.most"), "P.JSON:6");
}

TEST_F(MessageFileTest, TellsAllMistakesAtOnce) {
  EXPECT_EQ(Read("p.textproto", R"(techers { name: "T" }
rooms { seats: many name: Lab }
rules { strength: WISH }
rules { parameters [{ key: "a" value: "1" }, { key: "a" value: "2" }] }
name: "\377" term {} term {})"),
            R"(p.textproto:1: unknown field "techers"; did you mean "teachers"?
p.textproto:2: seats needs a whole number within the range of int32, not "many"
p.textproto:2: name needs quotes, as in "Lab"
p.textproto:3: strength needs one of HARD, SOFT, FIRM, not "WISH"
p.textproto:4: "a" is given twice
p.textproto:5: name needs text in UTF-8
p.textproto:5: term is given twice)");
  EXPECT_EQ(Read("p.json", "{\"nmae\": [[1]],\n\"rooms\": [{\"seats\": 2.5}], \"name\": []}"),
            R"(p.json:1: unknown field "nmae"; did you mean "name"?
p.json:2: seats needs a whole number within the range of int32, not "2.5"
p.json:2: name takes one value, not a list)");
}

TEST_F(MessageFileTest, RefusesFilesThatAreCutShortOrTooDeep) {
  EXPECT_EQ(Read("p.textproto", "\nrooms {\n seats: 3"),
            "p.textproto:2: this brace is never closed; is the file cut short?");
  EXPECT_EQ(Read("p.json", "{\"rooms\": [\n{}"),
            "p.json:2: expected a comma or ], not the end of the file");
  EXPECT_EQ(Read("p.json", "{\"rooms\": " + std::string(100'000, '[')),
            "p.json:1: expected a value, not \"[[[[[[[[[[[[[[[[[[[[\"");
  EXPECT_EQ(Read("p.json", "{\"room\": " + std::string(100'000, '[')),
            "p.json:1: unknown field \"room\"; did you mean \"rooms\"?\n"
            "p.json:1: this is nested deeper than the limit of 32");
  EXPECT_EQ(Read("p.pb",
                 "\x12\x05"
                 "ab"),
            "p.pb: this is no binary Problem proto, or it is cut short");
}

TEST_F(MessageFileTest, CountsMessagesBeforeTheyTakeMemory) {
  std::string courses;  // Each with two empty classes.
  for (int i = 0; i <= 250'000; ++i) courses.append("\x42\x04\x22\x00\x22\x00", 6);
  EXPECT_EQ(Read("p.pb", courses), "p.pb: there are more classes than the limit of 500000");
  EXPECT_EQ(problem_.courses_size(), 0);
  EXPECT_EQ(Read("p.textproto", std::string(5 << 20, 'x')),
            "p.textproto:1: a name or value is longer than the limit of 4 MB");
}

TEST_F(MessageFileTest, RefusesANewerVersionAndNothingElse) {
  const std::string cause =
      ": format version 2 is not one that this Slotmend reads; its newest is 1";
  EXPECT_EQ(Read("p.textproto", "buses { seats: 3 }\nformat_version: 2"), "p.textproto:2" + cause);
  EXPECT_EQ(Read("p.json", R"({"buses": [{}], "formatVersion": 2})"), "p.json:1" + cause);
  EXPECT_EQ(Read("p.binpb", "\x08\x02\x78\x01"), "p.binpb" + cause);
  EXPECT_EQ(Read("p.binpb", "\x08\x01\x78\x01"),
            "p.binpb: it holds fields that a Problem does not have");
}

TEST_F(MessageFileTest, WritesNamesReadably) {
  problem_.add_teachers()->set_home_room("Salle d’été");
  ASSERT_TRUE(WriteMessage(problem_, scratch_.Path("p.textproto")).ok());
  EXPECT_EQ(Contents(scratch_.Path("p.textproto")),
            "teachers {\n  home_room: \"Salle d’été\"\n}\n");
  ASSERT_TRUE(WriteMessage(problem_, scratch_.Path("p.json")).ok());
  EXPECT_NE(Contents(scratch_.Path("p.json")).find(R"("home_room": "Salle d’été")"),
            std::string::npos);
}

TEST_F(MessageFileTest, ALeadingZeroIsNotTakenForOctal) {
  EXPECT_EQ(Read("p.textproto", "rooms { name: '007' seats: 030 }"),
            "p.textproto:1: seats needs a number without a leading zero");
  EXPECT_EQ(Read("p.json", R"({"rooms": [{"seats": "030"}]})"),
            "p.json:1: seats needs a number without a leading zero");
}

TEST_F(MessageFileTest, CountsBeforeItStoresAnything) {
  std::string rooms = "{\"name\": \"{ # \\\" {\",\n\"rooms\": [";
  for (int i = 0; i <= 500'000; ++i) rooms += "{},";
  EXPECT_EQ(Read("p.json", rooms), "p.json:2: there are more rooms than the limit of 500000");
  EXPECT_EQ(problem_.rooms_size(), 0);
  std::string lengths = "# it's {\ncourses { classes { long_lectures: [";
  for (int i = 0; i < 5'000'002; ++i) lengths += "2,";
  EXPECT_EQ(Read("p.textproto", lengths),
            "p.textproto:2: there are more values than the limit of 5000000");
  EXPECT_EQ(problem_.courses_size(), 0);
}

}  // namespace
}  // namespace slotmend
