#include <algorithm>

#include "absl/strings/str_cat.h"
#include "io/competition/enrolment.h"
#include "io/competition/export.h"
#include "io/text/read_file.h"

namespace slotmend::competition {
namespace {

EnrolmentInstance Take(Export& out) {
  const Problem& problem = out.problem();
  EnrolmentInstance instance;
  instance.features = std::ssize(problem.features);
  for (const Room& room : problem.rooms) instance.rooms.push_back({SeatsOf(room), room.features});
  for (const Class& entry : problem.classes) instance.events.push_back({entry.features, {}, {}});
  for (const AttendeeId group : out.Students()) {
    instance.events_of_student.push_back(ClassesOf(problem.attendees[group]));
  }
  for (const auto& [fact, said] : out.facts()) {
    if (!fact.class_id || said.weight == 0) continue;
    EnrolmentInstance::Event& event = instance.events[fact.class_id.value()];
    if (fact.rule == "class_period_unavailable") event.unavailable.insert(fact.item);
    if (fact.rule == "ordered") event.later_events.insert(fact.item);
  }
  return instance;
}

// One number a line, as in the competitions' files. Text past the limit would be refused anyway.
template <typename Cell>
void PrintRow(int columns, const Cell& cell, std::string& text) {
  for (int column = 0; column < columns && text.size() <= kMaxFileBytes; ++column) {
    absl::StrAppend(&text, static_cast<int>(cell(column)), "\n");
  }
}

void PrintOnes(int columns, const std::vector<int>& ones, std::string& text) {
  PrintRow(
      columns, [&](int column) { return std::binary_search(ones.begin(), ones.end(), column); },
      text);
}

std::string PrintEnrolment(const EnrolmentInstance& instance) {
  const auto& events = instance.events;
  const int count = std::ssize(events);
  std::string text = absl::StrCat(count, " ", instance.rooms.size(), " ", instance.features, " ",
                                  instance.events_of_student.size(), "\n");
  for (const auto& room : instance.rooms) absl::StrAppend(&text, room.seats, "\n");
  for (const auto& own : instance.events_of_student) PrintOnes(count, own, text);
  for (const auto& room : instance.rooms) PrintOnes(instance.features, room.features, text);
  for (const auto& event : events) PrintOnes(instance.features, event.features, text);
  if (std::all_of(events.begin(), events.end(), [](const auto& event) {
        return event.unavailable.empty() && event.later_events.empty();
      })) {
    return text;
  }
  for (const auto& event : events) {
    const auto available = [&](int period) { return !event.unavailable.contains(period); };
    PrintRow(EnrolmentInstance::kPeriods, available, text);
  }
  for (int row = 0; row < count; ++row) {
    const auto order = [&](int column) {
      if (events[row].later_events.contains(column)) return 1;
      return events[column].later_events.contains(row) ? -1 : 0;
    };
    PrintRow(count, order, text);
  }
  return text;
}

}  // namespace

absl::Status WriteEnrolment(const proto::Problem& problem, const std::string& path) {
  Export out(problem, path, {.ending = ".tim", .features = true});
  if (out.ok() && (out.problem().days.size() != EnrolmentInstance::kDays ||
                   out.problem().periods.size() != EnrolmentInstance::kPeriods)) {
    out.Refuse("any week but five days of nine periods");
  }
  if (!out.ok()) return out.status();
  const EnrolmentInstance instance = Take(out);
  if (instance.events.empty()) out.Refuse("that there are no classes");
  if (instance.events_of_student.empty()) out.Refuse("that there are no students");
  out.RequireSameRules(
      {ToProblem(instance, /*hard_only=*/false), ToProblem(instance, /*hard_only=*/true)});
  return out.Write(PrintEnrolment(instance));
}

}  // namespace slotmend::competition
