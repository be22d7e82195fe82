#include <algorithm>
#include <map>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/time/time.h"
#include "io/competition/examination.h"
#include "model/limits.h"

namespace slotmend::competition {
namespace {

class ExaminationParser {
 public:
  ExaminationParser(Scanner& in, SourceMap& sources) : in_(in), sources_(sources) {}

  ExaminationInstance Run() && {
    CountedSection("Exams", "courses", 0, kMaxThings, &ExaminationParser::Exam);
    CountedSection("Periods", "", 1, kMaxPeriods, &ExaminationParser::Period);
    CountedSection("Rooms", "rooms", 1, kMaxThings, &ExaminationParser::Room);
    OptionalSection("[PeriodHardConstraints]", &ExaminationParser::PeriodConstraint);
    OptionalSection("[RoomHardConstraints]", &ExaminationParser::RoomConstraint);
    if (!OptionalSection("[InstitutionalWeightings]", &ExaminationParser::Weighting)) {
      Unexpected("[InstitutionalWeightings]");
    }
    if (in_.More()) in_.Fail("there is another section after [InstitutionalWeightings]");
    for (const auto& [name, values] : unread_weightings_) {
      in_.Fail("the file ends without the weighting " + name);
    }
    return std::move(result_);
  }

 private:
  using Row = void (ExaminationParser::*)();

  bool MoreRows() { return in_.More() && in_.Peek().front() != '['; }

  void Unexpected(const std::string& heading) {
    in_.Fail(in_.More() ? absl::StrCat("expected ", heading, ", not ", Excerpt(in_.Peek()))
                        : "the file ends before " + heading);
  }

  // Each row is the source of one entry of the proto's `field`, if there is one.
  void CountedSection(const std::string& name, const std::string& field, int least, int most,
                      Row row) {
    const std::string opening = "[" + name + ":";
    if (!in_.More() || !absl::StartsWithIgnoreCase(in_.Peek(), opening)) {
      return Unexpected(opening + "N]");
    }
    std::string heading;
    while (!in_.Peek().empty()) absl::StrAppend(&heading, in_.Word(name));
    if (heading.back() != ']') return in_.Fail("the heading lacks its \"]\"");
    heading.pop_back();
    const std::string things = absl::AsciiStrToLower(name);
    const int count =
        in_.Number(heading.substr(opening.size()), "the number of " + things, least, most);
    const std::string promise =
        absl::StrCat("the ", count, " ", things, " that line ", in_.line(), " promises");
    int rows = 0;
    for (; MoreRows(); ++rows) {
      if (rows == count) return in_.Fail("there are more than " + promise);
      if (!field.empty()) sources_.Add(Indexed(field, rows), in_.path(), in_.line());
      (this->*row)();
      in_.EndLine();
    }
    if (rows < count) in_.Fail(absl::StrCat("there are only ", rows, " of ", promise));
  }

  bool OptionalSection(const std::string& heading, Row row) {
    if (!in_.More() || !absl::EqualsIgnoreCase(in_.Peek(), heading)) return false;
    in_.Word(heading);
    in_.EndLine();
    while (MoreRows()) {
      (this->*row)();
      in_.EndLine();
    }
    return true;
  }

  void Exam() {
    const int exam = std::ssize(result_.exam_minutes);
    result_.exam_minutes.push_back(in_.Number("the exam's minutes", 0, kMaxMinutes));
    std::vector<int>& students = students_of_exam_.emplace_back();
    while (!in_.Peek().empty()) {
      const std::string id(in_.Word("a student"));
      if (!IsDigits(id)) return in_.Fail("a student must be a whole number, not " + Excerpt(id));
      in_.CountEntry();
      const auto [entry, is_new] = student_index_.try_emplace(id, result_.students.size());
      if (is_new) result_.students.push_back({id, {}});
      if (entry->second == kMaxThings) {
        return in_.Fail(absl::StrCat("there are more students than the limit of ", kMaxThings));
      }
      std::vector<int>& exams = result_.students[entry->second].exams;
      if (!exams.empty() && exams.back() == exam) continue;
      exams.push_back(exam);
      students.push_back(entry->second);
    }
    std::sort(students.begin(), students.end());
  }

  absl::CivilMinute Start() {
    const std::string date(in_.Word("the date"));
    const std::string time(in_.Word("the time"));
    for (const char* form : {"%d:%m:%E4Y %H:%M:%S", "%d:%m:%E4Y %H:%M"}) {
      if (absl::Time start; absl::ParseTime(form, absl::StrCat(date, " ", time), &start, nullptr)) {
        return absl::ToCivilMinute(start, absl::UTCTimeZone());
      }
    }
    in_.Fail(absl::StrCat("a period must start with day:month:year and hour:minute:second, not ",
                          Excerpt(date + ", " + time)));
    return {};
  }

  void Period() {
    const absl::CivilMinute start = Start();
    const absl::CivilDay day(start);
    const bool same_day =
        !result_.periods.empty() && absl::CivilDay(result_.periods.back().start) == day;
    const int slots = ++slots_of_day_[day];
    if (slots > 1 && !same_day) in_.Fail("the periods of one date must follow each other");
    if (slots > kMaxSlotsPerDay || std::ssize(slots_of_day_) > kMaxDays) {
      in_.Fail(absl::StrCat("the limit is ", kMaxDays, " days of ", kMaxSlotsPerDay, " periods"));
    }
    result_.periods.push_back({.start = start,
                               .minutes = in_.Number("the period's minutes", 1, kMaxMinutes),
                               .penalty = in_.Number("the period's penalty", 0, kMaxWeight)});
  }

  void Room() {
    result_.rooms.push_back({.seats = in_.Number("the number of seats", 0, kMaxStudents),
                             .penalty = in_.Number("the room's penalty", 0, kMaxWeight)});
  }

  int ExamNumber() { return in_.Number("the exam", 0, std::ssize(result_.exam_minutes) - 1); }

  bool ShareAStudent(int a, int b) const {
    const std::vector<int>& others = students_of_exam_[b];
    return std::any_of(students_of_exam_[a].begin(), students_of_exam_[a].end(), [&](int student) {
      return std::binary_search(others.begin(), others.end(), student);
    });
  }

  void PeriodConstraint() {
    const int a = ExamNumber();
    const std::string kind = absl::AsciiStrToUpper(in_.Word("the kind of constraint"));
    const int b = ExamNumber();
    in_.CountEntry();
    if (!in_.ok()) return;
    if (kind == "EXAM_COINCIDENCE") {
      if (a == b) return;
      if (!ShareAStudent(a, b)) {
        result_.coincidences.insert(std::minmax(a, b));
      } else {
        in_.Warn(absl::StrCat("ignoring this coincidence, since exams ", a, " and ", b,
                              " share a student"));
      }
    } else if (kind != "AFTER" && kind != "EXCLUSION") {
      in_.Fail("expected AFTER, EXCLUSION or EXAM_COINCIDENCE, not " + Excerpt(kind));
    } else if (a == b) {
      in_.Fail(absl::StrCat(kind, " needs two different exams, not exam ", a, " twice"));
    } else if (kind == "AFTER") {
      result_.after.emplace(a, b);
    } else {
      result_.exclusions.insert(std::minmax(a, b));
    }
  }

  void RoomConstraint() {
    result_.exclusive.insert(ExamNumber());
    const absl::string_view kind = in_.Word("ROOM_EXCLUSIVE");
    if (!absl::EqualsIgnoreCase(kind, "ROOM_EXCLUSIVE")) {
      in_.Fail("expected ROOM_EXCLUSIVE, not " + Excerpt(kind));
    }
  }

  void Weighting() {
    const std::string name = absl::AsciiStrToUpper(in_.Word("a weighting"));
    const auto weighting = unread_weightings_.extract(name);
    if (!weighting) return in_.Fail("the weighting " + Excerpt(name) + " is unknown or repeated");
    for (int* value : weighting.mapped()) *value = in_.Number("a value of " + name, 0, kMaxWeight);
  }

  Scanner& in_;
  SourceMap& sources_;
  ExaminationInstance result_;
  absl::flat_hash_map<std::string, int> student_index_;
  std::vector<std::vector<int>> students_of_exam_;
  std::map<absl::CivilDay, int> slots_of_day_;
  std::map<std::string, std::vector<int*>> unread_weightings_ = {
      {"TWOINAROW", {&result_.two_in_a_row}},
      {"TWOINADAY", {&result_.two_in_a_day}},
      {"PERIODSPREAD", {&result_.period_spread}},
      {"NONMIXEDDURATIONS", {&result_.mixed_durations}},
      {"FRONTLOAD",
       {&result_.front_load_exams, &result_.front_load_periods, &result_.front_load_penalty}},
  };
};

}  // namespace

ExaminationInstance ParseExamination(Scanner& in, SourceMap& sources) {
  return ExaminationParser(in, sources).Run();
}

}  // namespace slotmend::competition
