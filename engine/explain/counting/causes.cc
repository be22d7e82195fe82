#include "engine/explain/counting/causes.h"

#include <algorithm>

#include "engine/domains/certainties.h"
#include "engine/explain/counting/period_words.h"
#include "model/listed.h"

namespace slotmend {

Causes::Causes(const Instance& instance)
    : problem_(instance.problem()),
      certain_(instance.certainties()),
      classes_(problem_.classes.size()),
      teachers_(problem_.teachers.size()),
      groups_(problem_.attendees.size()),
      rooms_(problem_.rooms.size()),
      links_(problem_.classes.size()) {
  for (const auto& rule : instance.constraints()) {
    speaker_ = rule.get();
    if (rule->strength() != Strength::kSoft) rule->Narrow(*this);
  }
}

void Causes::Note(Losses& losses, PeriodId period) const {
  if (losses.empty() || losses.back().first != speaker_)
    losses.emplace_back(speaker_, PeriodSet(problem_.periods.size()));
  losses.back().second.insert(period);
}

void Causes::ForbidStart(LectureId lecture, PeriodId start) {
  Note(classes_[problem_.lectures[lecture].class_id], start);
}

void Causes::Accompany(LectureId lecture, const Companion& companion) {
  const auto [id, length] = problem_.lectures[lecture];
  links_[id].try_emplace(companion.class_id,
                         Link{speaker_, companion.offset >= 0 && companion.offset < length});
}

void Causes::Order(LectureId earlier, LectureId later) {
  const ClassId first = problem_.lectures[earlier].class_id;
  const ClassId second = problem_.lectures[later].class_id;
  links_[first].try_emplace(second, Link{speaker_, false});
  links_[second].try_emplace(first, Link{speaker_, false});
}

// `own_state` words a rule that every problem has; null for a class.
void Causes::Tell(const std::string& name, const Losses& losses, const PeriodSet& lost,
                  const char* own_state, std::vector<std::string>& causes) const {
  for (const auto& [rule, periods] : losses) {
    PeriodSet taken = periods;
    taken.Intersect(lost);
    if (taken.empty()) continue;
    causes.push_back(
        own_state != nullptr && rule->info().on_by_default
            ? absl::StrCat(name, " is ", own_state, " ", WordPeriods(problem_, periods))
            : absl::StrCat("the rule ", Quoted(rule->label()), " keeps ", name,
                           own_state == nullptr ? " from starting " : " free ",
                           WordPeriods(problem_, periods)));
  }
}

template <typename IdType, typename Things>
void Causes::TellIfAllClosed(const std::vector<IdType>& choice, const Things& things,
                             const IdVector<IdType, Losses>& losses, PeriodSet lost,
                             const char* own_state, std::vector<std::string>& causes) const {
  for (const IdType id : choice) lost.Intersect(certain_.Closed(id));
  for (const IdType id : choice) Tell(things[id].name, losses[id], lost, own_state, causes);
}

std::vector<std::string> Causes::OwnCauses(ClassId id, const PeriodSet& lost) const {
  const Class& entry = problem_.classes[id];
  std::vector<std::string> causes;
  TellIfAllClosed(entry.teachers, problem_.teachers, teachers_, lost, "unavailable", causes);
  for (const TeacherId teacher : entry.co_teachers)
    Tell(problem_.teachers[teacher].name, teachers_[teacher], lost, "unavailable", causes);
  for (const AttendeeId leaf : entry.attendees)
    Tell(problem_.attendees[leaf].name, groups_[leaf], lost, "unavailable", causes);
  for (const LectureId lecture : entry.lectures) {
    const std::span<const RoomId> rooms = certain_.Rooms(lecture);
    TellIfAllClosed(std::vector(rooms.begin(), rooms.end()), problem_.rooms, rooms_, lost, "closed",
                    causes);
  }
  Tell(entry.name, classes_[id], lost, nullptr, causes);
  return causes;
}

std::string Causes::TellLink(ClassId own, ClassId other, const Link& link) const {
  const Class& first = problem_.classes[own];
  const Class& second = problem_.classes[other];
  if (link.rule->info().on_by_default && first.block >= 0 && first.block == second.block) {
    return absl::StrCat(first.name, " runs with ", second.name, " in block ",
                        problem_.blocks[first.block].name);
  }
  return absl::StrCat("the rule ", Quoted(link.rule->label()), " ties ", first.name, " to ",
                      second.name);
}

std::string Causes::Of(const std::set<ClassId>& classes, const PeriodSet& lost) const {
  constexpr size_t kMostTold = 6;
  struct Visit {
    ClassId id;
    // How it is linked to one of `classes`.
    std::vector<std::string> path{};
    bool is_in_step = true;
  };
  std::vector<Visit> queue;
  queue.reserve(classes.size());
  for (const ClassId id : classes) queue.push_back({id});
  std::set<ClassId> seen = classes;
  std::vector<std::string> links;
  std::vector<std::string> causes;
  const auto add_new = [](const std::vector<std::string>& more, std::vector<std::string>& to) {
    for (const std::string& text : more) {
      if (to.size() <= 2 * kMostTold && std::ranges::count(to, text) == 0) to.push_back(text);
    }
  };
  PeriodSet teaching(problem_.periods.size());
  for (const PeriodId period : problem_.periods.ids()) {
    if (!problem_.periods[period].is_break) teaching.insert(period);
  }
  for (size_t i = 0; i < queue.size() && causes.size() <= kMostTold; ++i) {
    const Visit visit = queue[i];
    const std::vector<std::string> own = OwnCauses(visit.id, visit.is_in_step ? lost : teaching);
    // An order takes periods by itself.
    if (!own.empty() || (!visit.is_in_step && visit.path.size() == 1)) add_new(visit.path, links);
    add_new(own, causes);
    for (const auto& [other, link] : links_[visit.id]) {
      if (!seen.insert(other).second) continue;
      Visit& next =
          queue.emplace_back(Visit{other, visit.path, visit.is_in_step && link.is_in_step});
      next.path.push_back(TellLink(visit.id, other, link));
    }
  }
  const bool is_cut = links.size() > kMostTold / 2 || causes.size() > kMostTold;
  links.resize(std::min(links.size(), kMostTold / 2));
  causes.resize(std::min(causes.size(), kMostTold));
  links.insert(links.end(), causes.begin(), causes.end());
  return absl::StrCat(absl::StrJoin(links, "; "), is_cut ? "; and more" : "");
}

}  // namespace slotmend
