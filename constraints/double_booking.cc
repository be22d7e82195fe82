#include "constraints/double_booking.h"

#include <algorithm>

#include "model/listed.h"

namespace slotmend {

std::string TellDoubleBooking(const std::vector<std::string>& who, std::vector<std::string> classes,
                              const std::vector<std::string>& periods) {
  constexpr size_t kMostNamed = 4;
  if (classes.size() == 2 && classes[0] == classes[1]) classes = {"two lessons of " + classes[0]};
  const std::string subject = who.empty() ? "There are" : Listed(who, kMostNamed);
  const char* verb = who.empty() ? " " : who.size() == 1 ? " has " : " have ";
  return absl::StrCat(subject, verb, Listed(classes), " at ", Listed(periods, kMostNamed));
}

std::string TellDoubleBooking(const std::string& who, const View& view, LectureId lecture,
                              const std::function<bool(LectureId)>& has) {
  const Problem& problem = view.problem();
  for (const PeriodId period : IdRange(view[lecture].period, problem.lectures[lecture].length)) {
    std::vector<LectureId> lectures;
    view.ForEachDuring(period, [&](LectureId other) {
      if (has(other)) lectures.push_back(other);
    });
    if (lectures.size() < 2) continue;
    std::ranges::sort(lectures);
    std::vector<std::string> classes;
    classes.reserve(lectures.size());
    for (const LectureId other : lectures) classes.push_back(problem.ClassOf(other).name);
    return TellDoubleBooking({who}, std::move(classes), {problem.PeriodName(period)});
  }
  return "";
}

std::vector<std::string> GroupNames(const Problem& problem, std::vector<AttendeeId> leaves) {
  std::vector<const Attendee*> larger;
  for (const Attendee& group : problem.attendees) {
    if (group.leaves.size() > 1 && group.leaves.size() <= leaves.size()) larger.push_back(&group);
  }
  std::ranges::stable_sort(larger, std::greater(),
                           [](const Attendee* group) { return group->leaves.size(); });
  std::vector<std::string> names;
  for (const Attendee* group : larger) {
    const auto is_left = [&](AttendeeId leaf) { return std::ranges::binary_search(leaves, leaf); };
    if (!std::ranges::all_of(group->leaves, is_left)) continue;
    names.push_back(group->name);
    std::erase_if(leaves,
                  [&](AttendeeId leaf) { return std::ranges::count(group->leaves, leaf) != 0; });
  }
  for (const AttendeeId leaf : leaves) names.push_back(problem.attendees[leaf].name);
  return names;
}

std::vector<std::string> PeriodNames(const Problem& problem, const std::vector<PeriodId>& periods) {
  std::vector<std::string> names;
  names.reserve(periods.size());
  for (const PeriodId period : periods) names.push_back(problem.PeriodName(period));
  return names;
}

}  // namespace slotmend
