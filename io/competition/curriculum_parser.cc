#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/competition/curriculum.h"
#include "model/limits.h"

namespace slotmend::competition {
namespace {

// Of courses, of rooms and of curricula.
constexpr int kMaxLines = 150'000;

class CurriculumParser {
 public:
  CurriculumParser(Scanner& in, bool extended, SourceMap& sources) : in_(in), sources_(sources) {
    result_.extended = extended;
  }

  CurriculumInstance Run() && {
    const bool extended = result_.extended;
    if (Key("Name")) {
      while (!in_.Peek().empty()) {
        absl::StrAppend(&result_.name, result_.name.empty() ? "" : " ", in_.Word("the name"));
      }
    }
    const Count courses = Header("Courses", 0, kMaxLines);
    const Count rooms = Header("Rooms", 1, kMaxLines);
    result_.days = Header("Days", 1, kMaxDays).value;
    sources_.Add("days", in_.path(), in_.line());
    result_.slots = Header("Periods_per_day", 1, kMaxSlotsPerDay).value;
    const Count curricula = Header("Curricula", 0, kMaxLines);
    if (extended && Key("Min_Max_Daily_Lectures")) {
      result_.least_a_day = in_.Number("the least lectures a day", 0, kMaxLectures);
      result_.most_a_day = in_.Number("the most lectures a day", result_.least_a_day, kMaxLectures);
      in_.EndLine();
    }
    const Count barred =
        Header(extended ? "UnavailabilityConstraints" : "Constraints", 0, kMaxEntries);
    const Count unsuitable = extended ? Header("RoomConstraints", 0, kMaxEntries) : Count();

    Section("COURSES:", courses, &CurriculumParser::Course);
    Section("ROOMS:", rooms, &CurriculumParser::Room);
    Section("CURRICULA:", curricula, &CurriculumParser::Curriculum);
    Section("UNAVAILABILITY_CONSTRAINTS:", barred, &CurriculumParser::Unavailability);
    if (extended) Section("ROOM_CONSTRAINTS:", unsuitable, &CurriculumParser::UnsuitableRoom);
    Expect("END.");
    if (in_.More()) in_.Fail("there is more text after \"END.\"");
    return std::move(result_);
  }

 private:
  struct Count {
    int value = 0;
    int line = 0;
  };

  bool Expect(const std::string& word) {
    if (!in_.More()) {
      in_.Fail(absl::StrCat("the file ends before ", Quoted(word)));
    } else if (const auto found = in_.Word(word); !absl::EqualsIgnoreCase(found, word)) {
      const char* hint = found == "Min_Max_Daily_Lectures:" ? "; is this an .ectt file?"
                         : found == "Constraints:"          ? "; is this a .ctt file?"
                                                            : "";
      in_.Fail(absl::StrCat("expected ", Quoted(word), ", not ", Excerpt(found), hint));
    }
    return in_.ok();
  }

  bool Key(const std::string& key) { return Expect(key + ":"); }

  Count Header(const std::string& key, int least, int most) {
    Key(key);
    const Count count = {in_.Number(key, least, most), in_.line()};
    in_.EndLine();
    return count;
  }

  bool AtHeading() {
    return in_.OneWordLeft() &&
           (in_.Peek().back() == ':' || absl::EqualsIgnoreCase(in_.Peek(), "END."));
  }

  void Section(const std::string& heading, Count count, void (CurriculumParser::*row)()) {
    Expect(heading);
    in_.EndLine();
    int rows = 0;
    for (; in_.More() && !AtHeading(); ++rows) {
      if (rows == count.value) {
        return in_.Fail(absl::StrCat(heading, " has more than the ", count.value,
                                     " lines that line ", count.line, " promises"));
      }
      (this->*row)();
      in_.EndLine();
    }
    if (rows < count.value) {
      in_.Fail(absl::StrCat(heading, " ends after ", rows, " of the ", count.value,
                            " lines that line ", count.line, " promises"));
    }
  }

  template <typename IdType>
  std::string Declare(NameIndex<IdType>& names, const std::string& field) {
    std::string name(in_.Word("a name"));
    sources_.Add(Indexed(field, names.size()), in_.path(), in_.line());
    if (!names.Add(name)) {
      in_.Fail(absl::StrCat(names.kind(), " ", Excerpt(name), " is listed twice"));
    } else if (name == "*") {
      in_.Fail("\"*\" cannot be a name, since rules use it for everything");
    }
    return name;
  }

  template <typename IdType>
  int Find(const NameIndex<IdType>& names) {
    const std::string name(in_.Word("the " + names.kind()));
    const IdType id = names.Find(name);
    if (!id) in_.Fail(names.Unknown(name));
    return id.value();
  }

  void Course() {
    CurriculumInstance::Course& course = result_.courses.emplace_back();
    course.name = Declare(courses_, "courses");
    course.teacher = std::string(in_.Word("the teacher"));
    course.lectures = in_.Number("the number of lectures", 0, kMaxLectures);
    course.least_days = in_.Number("the least number of days", 0, kMaxLectures);
    course.students = in_.Number("the number of students", 0, kMaxStudents);
    if (result_.extended) course.double_lectures = in_.Number("the double-lecture flag", 0, 1) == 1;
  }

  void Room() {
    CurriculumInstance::Room& room = result_.rooms.emplace_back();
    room.name = Declare(rooms_, "rooms");
    room.seats = in_.Number("the number of seats", 0, kMaxStudents);
    if (result_.extended) room.site = std::string(in_.Word("the site"));
  }

  void Curriculum() {
    CurriculumInstance::Curriculum& curriculum = result_.curricula.emplace_back();
    curriculum.name = Declare(curricula_, "groups");
    const int count = in_.Number("the number of courses", 0, kMaxLines);
    std::set<int> members;
    while (!in_.Peek().empty()) {
      const absl::string_view name = in_.Peek();
      in_.CountEntry();
      curriculum.courses.push_back(Find(courses_));
      if (!members.insert(curriculum.courses.back()).second) {
        in_.Fail(absl::StrCat("course ", Excerpt(name), " is in this curriculum twice"));
      }
    }
    if (std::ssize(members) != count) {
      in_.Fail(absl::StrCat("curriculum ", Excerpt(curriculum.name), " promises ", count,
                            " courses but lists ", members.size()));
    }
  }

  void Unavailability() {
    const int course = Find(courses_);
    const int day = in_.Number("the day", 0, result_.days - 1);
    const int slot = in_.Number("the period of the day", 0, result_.slots - 1);
    if (in_.ok()) result_.courses[course].unavailable.insert(day * result_.slots + slot);
  }

  void UnsuitableRoom() {
    const int course = Find(courses_);
    const int room = Find(rooms_);
    if (in_.ok()) result_.courses[course].unsuitable_rooms.insert(room);
  }

  Scanner& in_;
  SourceMap& sources_;
  CurriculumInstance result_;
  NameIndex<CourseId> courses_{"course"};
  NameIndex<RoomId> rooms_{"room"};
  NameIndex<AttendeeId> curricula_{"curriculum"};
};

}  // namespace

CurriculumInstance ParseCurriculum(Scanner& in, bool extended, SourceMap& sources) {
  return CurriculumParser(in, extended, sources).Run();
}

}  // namespace slotmend::competition
