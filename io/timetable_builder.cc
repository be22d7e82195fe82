#include "io/timetable_builder.h"

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/settled.h"

namespace slotmend {

TimetableBuilder::TimetableBuilder(const Problem& problem, bool lenient)
    : timetable_(problem),
      lenient_(lenient),
      booked_(problem.lectures.size()),
      rows_(problem.lectures.size()),
      first_unbooked_(problem.classes.size()) {}

void TimetableBuilder::Mismatch(const std::string& where, const std::string& cause) {
  int line = 0;
  if (!absl::SimpleAtoi(where.substr(where.rfind(':') + 1), &line)) line = 0;
  mismatches_.push_back({.line = line, .where = where, .cause = cause});
}

void TimetableBuilder::Book(const std::string& where, ClassId class_id, int number, PeriodId start,
                            TeacherId teacher, RoomId room) {
  const Class& owner = problem().classes[class_id];
  const int count = owner.lectures.size();
  int& next = first_unbooked_[class_id];
  while (next < count && booked_.contains(owner.lectures[next])) ++next;
  if (number == 0) number = next + 1;
  if (number < 1 || number > count) {
    return Mismatch(where, absl::StrCat(Quoted(owner.name), " has ", count,
                                        count == 1 ? " lecture" : " lectures",
                                        ", and this is number ", number));
  }
  const LectureId lecture = owner.lectures[number - 1];
  const auto name = [&] { return absl::StrCat("lecture ", number, " of ", Quoted(owner.name)); };
  if (booked_.contains(lecture)) return Mismatch(where, name() + " is listed twice");
  booked_.insert(lecture);
  rows_[lecture] = where;
  if (start && !problem().Fits(lecture, start)) {
    return Mismatch(where, absl::StrCat(name(), " runs past the end of the day if it starts at ",
                                        problem().PeriodName(start)));
  }
  timetable_.Book(lecture, start, teacher ? teacher : timetable_[lecture].teacher, room);
}

absl::StatusOr<TimetableFile> TimetableBuilder::Finish() && {
  constexpr int kMostTold = 20;
  const std::vector<std::string> told = OneLinePerCause(mismatches_, kMostTold);
  if (!lenient_ && !told.empty()) return absl::InvalidArgumentError(absl::StrJoin(told, "\n"));
  warnings_.insert(warnings_.end(), told.begin(), told.end());
  return TimetableFile{Settled(problem(), timetable_.placements()), std::move(warnings_),
                       std::move(rows_), std::move(ignored_)};
}

}  // namespace slotmend
