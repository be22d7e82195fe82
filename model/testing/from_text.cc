#include "model/testing/from_text.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "glog/logging.h"
#include "google/protobuf/text_format.h"
#include "model/compile_problem.h"
#include "model/periods.h"
#include "model/problem.pb.h"

namespace slotmend {

namespace {

template <typename IdType>
IdType Known(const NameIndex<IdType>& index, const std::string& name) {
  const IdType id = index.Find(std::string(absl::StripAsciiWhitespace(name)));
  CHECK(id) << index.Unknown(name);
  return id;
}

// Takes " WORD name" off the end of `text`.
template <typename IdType>
IdType TakeName(std::string& text, const std::string& word, const NameIndex<IdType>& index,
                IdType otherwise) {
  const size_t at = text.find(" " + word + " ");
  if (at == std::string::npos) return otherwise;
  const IdType id = Known(index, text.substr(at + word.size() + 2));
  text.resize(at);
  return id;
}

void BookFromText(LectureId lecture, std::string text, Timetable& timetable) {
  const Problem& problem = timetable.problem();
  const TeacherId teacher = TakeName(text, "by", problem.teacher_names, timetable[lecture].teacher);
  const RoomId room = TakeName(text, "in", problem.room_names, RoomId());
  if (text == "-") return timetable.Book(lecture, PeriodId(), teacher, RoomId());
  const absl::StatusOr<PeriodSet> periods = ParsePeriods(problem, text);
  CHECK(periods.ok() && periods->size() == 1) << Quoted(text) << " is not one period";
  timetable.Book(lecture, periods->ids().front(), teacher, room);
}

std::optional<Problem> Compile(const std::string& text, Mistakes& mistakes) {
  proto::Problem source;
  ParseProblemText(text, source);
  return CompileProblem(source, mistakes);
}

}  // namespace

void ParseProblemText(const std::string& text, proto::Problem& source) {
  CHECK(google::protobuf::TextFormat::ParseFromString(text, &source)) << text;
}

Problem ProblemFromText(const std::string& text) {
  Mistakes mistakes;
  std::optional<Problem> problem = Compile(text, mistakes);
  CHECK(mistakes.empty()) << mistakes.ToStatus();
  return *std::move(problem);
}

std::string MistakesInThings(const std::string& text) {
  Mistakes mistakes;
  Compile(text, mistakes);
  return std::string(mistakes.ToStatus().message());
}

Timetable TimetableFromText(const Problem& problem, const std::string& text) {
  Timetable timetable(problem);
  for (const absl::string_view part :
       absl::StrSplit(text, absl::ByAnyChar(";\n"), absl::SkipWhitespace())) {
    const std::pair<std::string, std::string> sides = absl::StrSplit(part, absl::MaxSplits(':', 1));
    const Class& entry = problem.classes[Known(problem.class_names, sides.first)];
    const std::vector<std::string> places = SplitList(sides.second);
    CHECK_LE(std::ssize(places), entry.lectures.size()) << "too many lectures in " << part;
    for (int k = 0; k < std::ssize(places); ++k)
      BookFromText(entry.lectures[k], places[k], timetable);
  }
  return timetable;
}

Move MoveBetween(const Timetable& from, const Timetable& to) {
  Move move;
  for (const LectureId lecture : from.placements().ids()) {
    if (from[lecture] != to[lecture]) move.Add(from.problem(), lecture, from[lecture], to[lecture]);
  }
  return move;
}

}  // namespace slotmend
