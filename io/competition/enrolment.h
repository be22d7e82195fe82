// Post-enrolment course timetabling: .tim.
#ifndef SLOTMEND_IO_COMPETITION_ENROLMENT_H_
#define SLOTMEND_IO_COMPETITION_ENROLMENT_H_

#include <set>
#include <string>
#include <vector>

#include "io/competition/scanner.h"
#include "io/format.h"

namespace slotmend::competition {

// What such a file says. Everything is referred to by index, and lists are sorted.
struct EnrolmentInstance {
  static constexpr int kDays = 5;
  static constexpr int kSlots = 9;
  static constexpr int kPeriods = kDays * kSlots;

  struct Room {
    int seats = 0;
    std::vector<int> features;
  };
  struct Event {
    std::vector<int> features;
    std::set<int> unavailable;
    std::set<int> later_events;
  };

  bool is_of_2002 = true;
  int features = 0;
  std::vector<Room> rooms;
  std::vector<Event> events;
  std::vector<std::vector<int>> events_of_student;
};

// Of use only if `in` is still ok.
EnrolmentInstance ParseEnrolment(Scanner& in, SourceMap& sources);

proto::Problem ToProblem(const EnrolmentInstance& instance, bool hard_only);

// In the form of 2002, unless the problem needs that of 2007.
absl::Status WriteEnrolment(const proto::Problem& problem, const std::string& path);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_ENROLMENT_H_
