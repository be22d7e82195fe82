// A timetable as one CSV sheet, with a row for each lesson.
#ifndef SLOTMEND_IO_NATIVE_TIMETABLE_SHEET_H_
#define SLOTMEND_IO_NATIVE_TIMETABLE_SHEET_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "io/native/lessons.h"
#include "io/native/messages/reading.h"

namespace slotmend {

std::vector<LessonLine> ReadTimetableSheet(const std::string& path, Reading& reading);
absl::Status WriteTimetableSheet(const proto::Timetable& timetable, const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_TIMETABLE_SHEET_H_
