#include "model/compile_problem/compilation.h"

#include "model/limits.h"
#include "model/periods.h"

namespace slotmend::compiling {
namespace {

// These bound what a short file can imply. docs/formats.md states them.
constexpr int64_t kMaxMemberships = 10'000'000;
constexpr size_t kMostUnknownNames = 200;
constexpr size_t kMostMistakes = 10'000;

}  // namespace

int Intern(const std::string& name, std::map<std::string, int>& ids,
           std::vector<std::string>& names) {
  const auto [entry, is_new] = ids.emplace(name, names.size());
  if (is_new) names.push_back(name);
  return entry->second;
}

bool Compilation::AtMost(const std::string& path, const std::string& what, int64_t count,
                         int64_t limit) {
  if (count <= limit) return true;
  mistakes.Add(path, absl::StrCat(count, " ", what, " are more than the limit of ", limit));
  return false;
}

int Compilation::InRange(const std::string& path, const std::string& what, int value, int least,
                         int most) {
  if (value < least || value > most) {
    mistakes.Add(path, absl::StrCat(what, " must be from ", least, " to ", most, ", not ", value));
  }
  return std::clamp(value, least, most);
}

bool Compilation::RoomFor(const std::string& path, size_t entries) {
  memberships_ += static_cast<int64_t>(entries);
  too_large_ = too_large_ ||
               !AtMost(path, "memberships of groups and classes", memberships_, kMaxMemberships);
  return !too_large_;
}

RoomId Compilation::HomeRoom(const std::string& path, const std::string& name) {
  return name.empty() ? RoomId() : Resolve(problem.room_names, path + ".home_room", name);
}

PeriodSet Compilation::Periods(const std::string& path, const Strings& texts) {
  PeriodSet all(problem.periods.size());
  for (int i = 0; i < texts.size() && !gave_up_; ++i) {
    const absl::StatusOr<PeriodSet> periods = ParsePeriods(problem, texts[i]);
    if (periods.ok()) {
      all.Unite(*periods);
    } else if (!EnoughMistakes(path)) {
      mistakes.Add(Indexed(path, i),
                   causes_[{"period", texts[i]}] = std::string(periods.status().message()));
    }
  }
  return all;
}

std::vector<int> Compilation::Features(const Strings& names) {
  std::vector<int> features;
  for (const std::string& name : names) {
    features.push_back(Intern(name, feature_ids_, problem.features));
  }
  SortAndMerge(features);
  return features;
}

int Compilation::Headcount(const std::vector<AttendeeId>& groups) const {
  int64_t students = 0;
  for (const AttendeeId id : groups) students += problem.attendees[id].students;
  return static_cast<int>(std::min<int64_t>(students, kMaxStudents));
}

bool Compilation::EnoughMistakes(const std::string& path) {
  if (gave_up_) return true;
  gave_up_ = causes_.size() >= kMostUnknownNames || mistakes.list().size() >= kMostMistakes;
  if (gave_up_) mistakes.Add(path, "too many mistakes; further names were not checked");
  return gave_up_;
}

}  // namespace slotmend::compiling
