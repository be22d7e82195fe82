#include "io/timetable_builder.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/settled.h"

namespace slotmend {

TimetableBuilder::TimetableBuilder(const Problem& problem)
    : timetable_(problem),
      booked_(problem.lectures.size()),
      rows_(problem.lectures.size()),
      first_unbooked_(problem.classes.size()) {}

void TimetableBuilder::Mismatch(const std::string& where, const std::string& cause) {
  mismatches_.push_back(FindingAt(where, cause));
}

void TimetableBuilder::Book(const std::string& where, ClassId class_id, int number, PeriodId start,
                            TeacherId teacher, RoomId room, Lock lock) {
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
  if (lock.any()) {
    if (locks_.empty()) locks_ = Locks(problem().lectures.size());
    locks_[lecture] = lock;
  }
  if (start && !problem().Fits(lecture, start)) {
    return Mismatch(where, absl::StrCat(name(), " runs past the end of the day if it starts at ",
                                        problem().PeriodName(start)));
  }
  timetable_.Book(lecture, start, teacher ? teacher : timetable_[lecture].teacher, room);
}

absl::StatusOr<TimetableFile> TimetableBuilder::Finish() && {
  constexpr int kMostTold = 20;
  const std::vector<std::string> told = OneLinePerCause(mismatches_, kMostTold);
  if (!told.empty()) return absl::InvalidArgumentError(absl::StrJoin(told, "\n"));
  return TimetableFile{Settled(problem(), timetable_.placements()), std::move(locks_),
                       std::move(warnings_), std::move(rows_), std::move(ignored_)};
}

}  // namespace slotmend
