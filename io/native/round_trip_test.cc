// Converting loses nothing.
#include <filesystem>
#include <set>

#include "google/protobuf/util/message_differencer.h"
#include "gtest/gtest.h"
#include "io/native/sheets/csv.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "model/random.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;

// Fills every field by reflection, so that a new field without a column fails this test.
class RandomFiller {
 public:
  explicit RandomFiller(int seed) : random_(seed) {}

  void Fill(pb::Message& message) {
    const pb::Descriptor& type = *message.GetDescriptor();
    for (int i = 0; i < type.field_count(); ++i) {
      const pb::FieldDescriptor* field = type.field(i);
      // Without their sheets, teachers, groups and rooms would be those that the classes name.
      const bool needed = (field->name() == "name" && type.name() != "Slot") ||
                          field->name() == "code" || type.map_key() == field ||
                          (type.name() == "Problem" && field->is_repeated());
      int count = needed ? 1 : random_.Below(2);
      if (field->is_repeated()) count *= random_.Between(1, 3);
      while (count-- > 0)
        needed && !field->is_repeated() ? Name(message, field) : Add(message, field);
    }
  }

 private:
  std::string Text() {
    // clang-format off
    static const std::vector<std::string> kPieces = {
        "a", "Mon", ",", ", ", "\"", "'", "'\"", "\n", "\r\n", "\t", " ", "=", "+", "-", "@", ";",
        ":", "|", "\\", "007", "3", "3.0", "1-3", "*", "é", "日", "\u00a0", "\u2028", "\ufeff",
        "TRUE", "Total", "name", "sep=", "least", "08:30", "2027-01-05", "05/01/2027", "Mar", "none",
        std::string(1, '\0')};
    // clang-format on
    std::string text;
    for (int left = random_.Between(1, 3); left > 0; --left) text += random_.Pick(kPieces);
    return text;
  }

  void Name(pb::Message& message, const pb::FieldDescriptor* field) {
    std::string name = Text();
    while (!names_.insert(name).second) name += Text();
    message.GetReflection()->SetString(&message, field, name);
  }

  void Add(pb::Message& message, const pb::FieldDescriptor* field) {
    const pb::Reflection& set = *message.GetReflection();
    const bool many = field->is_repeated();
    switch (field->cpp_type()) {
      case pb::FieldDescriptor::CPPTYPE_MESSAGE: {
        pb::Message& part =
            many ? *set.AddMessage(&message, field) : *set.MutableMessage(&message, field);
        Fill(part);
        // An empty selector means the same as none.
        if (!many && part.ByteSizeLong() == 0) set.ClearField(&message, field);
        return;
      }
      case pb::FieldDescriptor::CPPTYPE_STRING: {
        const std::string text = random_.Chance(0.05) ? "" : Text();
        return many ? set.AddString(&message, field, text) : set.SetString(&message, field, text);
      }
      case pb::FieldDescriptor::CPPTYPE_BOOL:
        return set.SetBool(&message, field, true);
      case pb::FieldDescriptor::CPPTYPE_ENUM:
        return set.SetEnumValue(&message, field, random_.Below(3));
      default:
        return many ? set.AddInt32(&message, field, random_.Between(1, 4))
                    : set.SetInt32(&message, field, random_.Below(3));
    }
  }

  Random random_;
  std::set<std::string> names_;
};

void ExpectRoundTrip(proto::Problem problem, const std::string& path) {
  ASSERT_EQ(WriteProblem(problem, path), absl::OkStatus());
  const absl::StatusOr<ProblemFile> read = ReadProblem(path);
  ASSERT_EQ(read.status(), absl::OkStatus());
  // Random names may look like slips, but all is read.
  for (const std::string& warning : read->warnings)
    EXPECT_EQ(warning.find("ignoring"), std::string::npos) << warning;
  problem.set_format_version(1);
  std::string differences;
  pb::util::MessageDifferencer differencer;
  differencer.ReportDifferencesToString(&differences);
  EXPECT_TRUE(differencer.Compare(problem, read->problem)) << path << "\n" << differences;
}

void ExpectNoFormulas(const std::string& folder) {
  for (const auto& sheet : std::filesystem::directory_iterator(folder)) {
    const std::string text = Contents(sheet.path());
    CsvReader reader(text, ',');
    for (CsvRow row; reader.Next(row);) {
      for (const std::string& cell : row.cells) EXPECT_NE(cell.find_first_of("=+-@"), 0) << cell;
    }
  }
}

TEST(RoundTripTest, RandomProblemsWithAwkwardNames) {
  const Scratch scratch;
  for (int seed = 0; seed < 40 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    proto::Problem problem;
    RandomFiller(seed).Fill(problem);
    // Each goes over the one before, so a stale sheet would show.
    for (const char* name : {"sheets/", "p.textproto", "p.json", "p.binpb"}) {
      ExpectRoundTrip(problem, scratch.Path(name));
    }
    ExpectNoFormulas(scratch.Path("sheets"));
  }
}

TEST(RoundTripTest, AnAccentApartFromItsLetterStaysSo) {
  const Scratch scratch;
  proto::Problem problem;
  problem.add_days()->set_name("e\u0301");
  ExpectRoundTrip(problem, scratch.Path("sheets/"));
  ExpectRoundTrip(problem, scratch.Path("p.textproto"));
}

TEST(RoundTripTest, EverySampleProblem) {
  const Scratch scratch;
  int problems = 0;
  for (const auto& entry : std::filesystem::directory_iterator("testdata")) {
    const absl::StatusOr<ProblemFile> file = ReadProblem(entry.path());
    if (!file.ok()) continue;  // Solutions and configs lie there too.
    ++problems;
    proto::Problem problem = file->problem;
    for (proto::Rule& rule : *problem.mutable_rules()) {
      if (rule.who().ByteSizeLong() == 0) rule.clear_who();
    }
    ExpectRoundTrip(problem, scratch.Path("sheets/"));
  }
  EXPECT_GE(problems, 4);
}

TEST(RoundTripTest, TheSampleSchoolIsTheSameInBothForms) {
  const proto::Problem text = ReadProblem("testdata/school.textproto").value().problem;
  const ProblemFile sheets = ReadProblem("testdata/school").value();
  EXPECT_EQ(sheets.warnings, std::vector<std::string>());
  EXPECT_EQ(sheets.problem.DebugString(), text.DebugString());
}

}  // namespace
}  // namespace slotmend
