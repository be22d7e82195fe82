// Public. What has changed in a timetable, for the staff-room wall.
#ifndef SLOTMEND_IO_REPORT_NOTICE_H_
#define SLOTMEND_IO_REPORT_NOTICE_H_

#include <string>
#include <vector>

#include "io/old_timetable.h"

namespace slotmend {

struct Notice {
  struct Entry {
    Change::Kind kind = Change::Kind::kMoved;
    // Of the new timetable; none if dropped.
    LectureId lecture{};
    std::string class_name{};
    // "Mon 1 in R1", with the teacher unless that stays. Empty where there is no such lesson.
    std::string was{};
    std::string now{};
    // May be empty.
    std::string cause{};
    // Whom it concerns, before or after. Single students are left out.
    std::vector<TeacherId> teachers{};
    std::vector<AttendeeId> groups{};
  };

  std::vector<Entry> entries{};
  // As in OldTimetable.
  std::vector<std::string> renames{};
};

// `changes` lead from `old.lessons` to `timetable`. It adds what only the old names show: the
// lessons of classes that are gone, and those whose teachers or co-teachers have changed.
Notice MakeNotice(const OldTimetable& old, const std::vector<Change>& changes,
                  const Timetable& timetable);

// A list for each teacher and each group that is concerned. Empty if nothing has changed.
std::string NoticeText(const Problem& problem, const Notice& notice);

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_NOTICE_H_
