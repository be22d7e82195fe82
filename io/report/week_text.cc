#include "io/report/week_text.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/report/display_text.h"
#include "io/report/traits.h"

namespace slotmend {
namespace {

constexpr int kLeastCellWidth = 11;
constexpr int kMostCellWidth = 26;
constexpr int kMostLabelWidth = 11;
constexpr int kFrameWidth = 3;  // A bar, and a blank on each side of the text.
constexpr size_t kMostLessonsInCell = 4;

using Lines = std::vector<std::string>;

struct Cell {
  Lines lines;
  bool joins_above = false;
};
using Row = std::vector<Cell>;

std::string Repeated(const std::string& text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

// The line above `row`, left open where a lesson carries on.
std::string Border(const Row& row, const std::vector<int>& widths, bool top, bool bottom) {
  // By whether a line leaves to the left, and to the right.
  static constexpr const char* kInnerJoints[2][2] = {{"│", "├"}, {"┤", "┼"}};
  std::string line;
  bool left = false;
  for (size_t i = 0; i <= widths.size(); ++i) {
    const bool right = i < widths.size() && (bottom || !row[i].joins_above);
    if (top) line += !left ? "┌" : right ? "┬" : "┐";
    if (bottom) line += !left ? "└" : right ? "┴" : "┘";
    if (!top && !bottom) line += kInnerJoints[left][right];
    if (i < widths.size()) line += Repeated(right ? "─" : " ", widths[i] + 2);
    left = right;
  }
  return line + "\n";
}

std::string Framed(const std::vector<Row>& rows, const std::vector<int>& widths) {
  std::string text;
  for (const Row& row : rows) {
    text += Border(row, widths, /*top=*/text.empty(), /*bottom=*/false);
    size_t height = 1;
    for (const Cell& cell : row) height = std::max(height, cell.lines.size());
    for (size_t line = 0; line < height; ++line) {
      for (size_t i = 0; i < row.size(); ++i) {
        const Lines& lines = row[i].lines;
        text += "│ " + FitToWidth(line < lines.size() ? lines[line] : "", widths[i]) + " ";
      }
      text += "│\n";
    }
  }
  return text + Border(rows.back(), widths, /*top=*/false, /*bottom=*/true);
}

class Week {
 public:
  Week(const Timetable& timetable, const std::vector<LectureId>& lectures, AttendeeId group)
      : timetable_(timetable),
        problem_(timetable.problem()),
        group_(group),
        during_(problem_.periods.size()) {
    for (const LectureId lecture : lectures) {
      const Placement& at = timetable[lecture];
      if (!at.placed()) continue;
      for (const PeriodId period : IdRange(at.period, problem_.lectures[lecture].length)) {
        during_[period].push_back(lecture);
      }
    }
    for (const Day& day : problem_.days) {
      if (day.periods.size() > usual_.size()) usual_ = day.periods;
    }
  }

  std::string Draw(int width) const {
    int label_width = 1;
    for (const PeriodId period : usual_) {
      label_width = std::max(label_width, DisplayWidth(Label(problem_.periods[period])));
    }
    label_width = std::min(label_width, kMostLabelWidth);
    const int spare = width - label_width - kFrameWidth - 1;
    const int days = problem_.days.size();
    const int most_days = std::max(1, spare / (kLeastCellWidth + kFrameWidth));
    const int bands = (days + most_days - 1) / most_days;
    const int band_days = (days + bands - 1) / bands;
    const int cell_width =
        std::clamp(spare / band_days - kFrameWidth, kLeastCellWidth, kMostCellWidth);

    std::string text;
    for (int first = 0; first < days; first += band_days) {
      const IdRange band(DayId(first), std::min(band_days, days - first));
      std::vector<int> widths(band.size() + 1, cell_width);
      widths[0] = label_width;
      text += Framed(Rows(band, cell_width), widths);
    }
    return text;
  }

 private:
  static std::string Label(const Period& period) {
    return period.is_break || period.start.empty() ? period.slot_name
                                                   : period.slot_name + " " + period.start;
  }

  std::vector<Row> Rows(IdRange<DayId> days, int width) const {
    std::vector<Row> rows(usual_.size() + 1, Row(1));
    for (const DayId day : days) rows[0].push_back({{problem_.days[day].name}});
    for (int slot = 0; slot < usual_.size(); ++slot) {
      Row& row = rows[slot + 1];
      row[0].lines = {Label(problem_.periods[usual_[slot]])};
      for (const DayId day : days) {
        const IdRange<PeriodId> periods = problem_.days[day].periods;
        row.push_back(slot < periods.size() ? CellAt(periods[slot], width)
                                            : Cell{{}, /*joins_above=*/slot > periods.size()});
      }
    }
    return rows;
  }

  Cell CellAt(PeriodId id, int width) const {
    const Period& period = problem_.periods[id];
    const std::vector<LectureId>& lectures = during_[id];
    Cell cell;
    if (lectures.empty()) {
      if (period.is_break) cell.lines = {Repeated("░", width)};
      return cell;
    }
    if (period.slot > 0 && lectures == during_[id - 1]) return {{"(continued)"}, true};
    // A day with slots of its own.
    if (Label(period) != Label(problem_.periods[usual_[period.slot]])) {
      cell.lines.push_back("[" + Label(period) + "]");
    }
    for (const std::string& line :
         lectures.size() == 1 ? Alone(lectures[0], width) : Together(lectures, width)) {
      cell.lines.push_back(line);
    }
    return cell;
  }

  Lines Alone(LectureId lecture, int width) const {
    const Class& taught = problem_.ClassOf(lecture);
    Lines details;
    if (const TeacherId teacher = timetable_[lecture].teacher) {
      details.push_back(problem_.teachers[teacher].name);
    }
    for (const TeacherId teacher : taught.co_teachers) {
      details.push_back(problem_.teachers[teacher].name);
    }
    if (const std::string other = RoomOrGroups(lecture); !other.empty()) details.push_back(other);

    // The whole name tells which part of the group attends.
    const bool is_for_all =
        !group_ || std::ranges::includes(taught.attendees, problem_.attendees[group_].leaves);
    Lines lines = {is_for_all ? LessonTitle(problem_, taught) : taught.name};
    for (const std::string& detail : details) {
      if (lines.size() > 1 && DisplayWidth(lines.back() + ", " + detail) <= width) {
        lines.back() += ", " + detail;
      } else {
        lines.push_back(detail);
      }
    }
    return lines;
  }

  // A line each.
  Lines Together(const std::vector<LectureId>& lectures, int width) const {
    Lines lines;
    for (const LectureId lecture : lectures) {
      if (lines.size() + 1 == kMostLessonsInCell && lectures.size() > kMostLessonsInCell) {
        lines.push_back(absl::StrCat("and ", lectures.size() - lines.size(), " more"));
        break;
      }
      const std::string& name = problem_.ClassOf(lecture).name;
      const std::string room = group_ ? RoomOrGroups(lecture) : "";
      const bool fits = !room.empty() && DisplayWidth(absl::StrCat(name, ", ", room)) <= width;
      lines.push_back(fits ? absl::StrCat(name, ", ", room) : name);
    }
    return lines;
  }

  std::string RoomOrGroups(LectureId lecture) const {
    const Class& taught = problem_.ClassOf(lecture);
    if (group_) {
      const RoomId room = timetable_[lecture].room;
      return room ? problem_.rooms[room].name : taught.needs_room ? "no room" : "";
    }
    if (taught.groups.size() > 2) return absl::StrCat(taught.students, " students");
    return absl::StrJoin(taught.groups, "+", [&](std::string* out, AttendeeId group) {
      *out += problem_.attendees[group].name;
    });
  }

  const Timetable& timetable_;
  const Problem& problem_;
  AttendeeId group_;
  IdVector<PeriodId, std::vector<LectureId>> during_;
  IdRange<PeriodId> usual_;  // The longest day, which names the rows.
};

}  // namespace

std::string WeekText(const Timetable& timetable, const std::vector<LectureId>& lectures,
                     AttendeeId group, int width) {
  return Week(timetable, lectures, group).Draw(width);
}

}  // namespace slotmend
