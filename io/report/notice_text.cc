#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "io/report/display_text.h"
#include "io/report/notice.h"
#include "model/counted.h"

namespace slotmend {
namespace {

using NoticeEntries = std::vector<const Notice::Entry*>;

std::string ChangeInWords(const Notice::Entry& entry) {
  const std::string cause = entry.cause.empty() ? "" : " (" + entry.cause + ")";
  if (entry.kind == Change::Kind::kAdded) return "new, at " + entry.now + cause;
  if (entry.kind == Change::Kind::kDropped) return "dropped, was at " + entry.was + cause;
  return absl::StrCat(entry.was, " -> ", entry.now, cause);
}

// The lessons of a class that one teacher takes over share a line.
std::string NoticeList(const std::string& heading, const NoticeEntries& entries) {
  std::string text = Harmless(heading) + "\n";
  for (auto at = entries.begin(); at != entries.end();) {
    const Notice::Entry& entry = **at;
    std::string words;
    if (entry.kind == Change::Kind::kTakenOver) {
      const auto end = std::find_if(at, entries.end(), [&](const Notice::Entry* other) {
        return other->class_name != entry.class_name || other->cause != entry.cause;
      });
      words = absl::StrCat(entry.cause, " (", Counted(end - at, "lesson"), ", not moved)");
      at = end;
    } else {
      words = ChangeInWords(entry);
      ++at;
    }
    absl::StrAppend(&text, "  ", Harmless(entry.class_name + ": " + words), "\n");
  }
  return text + "\n";
}

}  // namespace

std::string NoticeText(const Problem& problem, const Notice& notice) {
  std::map<TeacherId, NoticeEntries> teachers;
  std::map<AttendeeId, NoticeEntries> groups;
  NoticeEntries others;
  for (const Notice::Entry& entry : notice.entries) {
    for (const TeacherId teacher : entry.teachers) teachers[teacher].push_back(&entry);
    for (const AttendeeId group : entry.groups) groups[group].push_back(&entry);
    if (entry.teachers.empty() && entry.groups.empty()) others.push_back(&entry);
  }
  std::string text;
  for (const std::string& rename : notice.renames) absl::StrAppend(&text, Harmless(rename), "\n");
  if (!text.empty()) text += "\n";
  for (const auto& [id, entries] : teachers)
    text += NoticeList("Changes for " + problem.teachers[id].name, entries);
  for (const auto& [id, entries] : groups)
    text += NoticeList("Changes for " + problem.attendees[id].name, entries);
  if (others.empty()) return text;
  return text +
         NoticeList(teachers.empty() && groups.empty() ? "Changes" : "Other changes", others);
}

}  // namespace slotmend
