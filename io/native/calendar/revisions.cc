#include "io/native/calendar/revisions.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/text/fingerprint.h"

namespace slotmend {
namespace {

constexpr char kDomain[] = "@slotmend";

bool IsOfSchool(const std::string& school, const std::string& uid) {
  // The first release began it with a date, and did not show the school.
  const bool is_dated = uid.find('-') == 4;
  return uid.ends_with(kDomain) && (is_dated || uid.starts_with(Fingerprint(school))) &&
         uid.find_first_not_of("0123456789abcdef-x") == uid.size() - std::size(kDomain) + 1;
}

// One of each. Calendars of a folder share events, and may be of different ages.
std::vector<Event> Latest(const std::string& school, std::vector<Event> events) {
  std::ranges::stable_sort(events, std::greater(), &Event::sequence);
  std::set<std::string> seen;
  std::erase_if(events, [&](const Event& event) {
    return !IsOfSchool(school, event.uid) || !seen.insert(event.uid).second;
  });
  return events;
}

std::string Detail(const Event& event, const char* name) {
  const auto found = std::ranges::find_if(
      event.details, [&](const std::string& line) { return line.starts_with(name); });
  return found == event.details.end() ? "" : *found;
}

// Its course and groups, which stay when a class is renamed because its course has got a second.
std::string CourseAndGroups(const Event& event) {
  const std::string text = Detail(event, "DESCRIPTION:");
  return text.substr(0, text.find("\\n")) +
         text.substr(std::min(text.rfind("\\nGroups: "), text.size()));
}

// When, where and with whom, which stay when its course or a group is renamed.
std::string Sitting(const Event& event) {
  const std::string text = Detail(event, "DESCRIPTION:");
  const size_t teachers = std::min(text.find("\\nTeachers: "), text.size());
  return Detail(event, "DTSTART:") + Detail(event, "LOCATION:") +
         text.substr(teachers, text.rfind("\\nGroups: ") - teachers);
}

// Events are the same lesson if one of these agrees, the surest first. The UID is not the surest,
// since equal lessons of a class may have traded places.
using Likeness = std::string (*)(const Event&);
constexpr Likeness kLikenesses[] = {
    [](const Event& event) { return absl::StrJoin(event.details, "\n"); },
    [](const Event& event) { return Detail(event, "SUMMARY:") + Detail(event, "DTSTART:"); },
    [](const Event& event) { return event.uid; },
    [](const Event& event) { return Detail(event, "SUMMARY:"); },
    [](const Event& event) { return CourseAndGroups(event) + Detail(event, "DTSTART:"); },
    Sitting,
    CourseAndGroups};

// For each event, the earlier one, or null.
std::vector<const Event*> Match(const std::vector<Event>& earlier, std::span<const Event> events) {
  std::vector<const Event*> matches(events.size());
  std::set<const Event*> taken;
  for (const Likeness likeness : kLikenesses) {
    std::multimap<std::string, const Event*> free;
    for (const Event& old : earlier) {
      if (!taken.contains(&old)) free.emplace(likeness(old), &old);
    }
    for (size_t i = 0; i < events.size(); ++i) {
      if (matches[i] != nullptr || events[i].details.empty()) continue;
      const auto [first, end] = free.equal_range(likeness(events[i]));
      if (first == end) continue;
      matches[i] = first->second;
      taken.insert(first->second);
      free.erase(first);
    }
  }
  return matches;
}

void SetVersion(const Event* old, absl::Time now, Event& event) {
  if (old != nullptr && old->details == event.details) {
    event = *old;
    return;
  }
  // Seconds since 2025, which fit the standard's 32 bits until 2093.
  int64_t sequence = absl::ToUnixSeconds(now) - 1'735'689'600;
  event.modified = now;
  if (old != nullptr) {
    event.uid = old->uid;
    // The clock that wrote it may have been ahead of ours.
    sequence = std::max(sequence, int64_t{old->sequence} + 1);
    event.modified = std::max(now, old->modified + absl::Seconds(1));
  }
  event.sequence = std::clamp<int64_t>(sequence, 0, std::numeric_limits<int32_t>::max());
}

}  // namespace

std::string Uid(const std::string& school, const Problem& problem, LectureId lecture) {
  const Class& owner = problem.ClassOf(lecture);
  const int length = problem.lectures[lecture].length;
  // Among those of its length, so that a double stays itself when a single comes or goes.
  int number = 0;
  for (const LectureId other : owner.lectures)
    number += other <= lecture && problem.lectures[other].length == length;
  return absl::StrCat(Fingerprint(school), "-", Fingerprint(owner.name), "-", length, "x", number,
                      kDomain);
}

void Revise(const std::string& school, std::vector<Event> earlier, absl::Time now,
            std::span<Event> events) {
  earlier = Latest(school, std::move(earlier));
  const std::vector<const Event*> matches = Match(earlier, events);
  std::set<std::string> uids;
  for (const Event* old : matches) {
    if (old != nullptr) uids.insert(old->uid);
  }
  for (size_t i = 0; i < events.size(); ++i) {
    Event& event = events[i];
    if (event.details.empty()) continue;
    SetVersion(matches[i], now, event);
    if (matches[i] != nullptr) continue;
    // Another lesson of the class may have inherited this UID, and then has left its own unused.
    const std::string stem = event.uid.substr(0, event.uid.rfind('x') + 1);
    for (int number = 1; !uids.insert(event.uid).second; ++number)
      event.uid = absl::StrCat(stem, number, kDomain);
  }
}

}  // namespace slotmend
