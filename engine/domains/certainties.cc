#include "engine/domains/certainties.h"

#include <algorithm>
#include <map>

#include "engine/domains/domains_builder.h"

namespace slotmend {

Certainties::Certainties(const Claims& claims, std::shared_ptr<const Domains> hints)
    : problem_(claims.problem),
      demanded_(claims.demanded),
      loads_(claims.loads),
      companions_(problem_.lectures.size()),
      tables_(std::move(hints)) {
  for (const auto& [lecture, companion] : claims.companions) {
    if (IsPlaced(problem_.lectures[lecture].class_id) && IsPlaced(companion.class_id))
      companions_[lecture].push_back(companion);
  }
  const bool are_hints_sure = tables_ != nullptr && claims.ties.empty() &&
                              claims.companions.empty() && HoldsForAll(Basic::kPlaced) &&
                              HoldsForAll(Basic::kFreeTeacher) && HoldsForAll(Basic::kFreeRoom) &&
                              HoldsForAll(Basic::kOneTeacher);
  if (!are_hints_sure) tables_ = std::make_shared<Domains>(BuildDomains(claims, Purpose::kProof));
}

bool Certainties::HoldsForAll(Basic basic) const {
  return std::ranges::all_of(
      problem_.lectures, [&](const Lecture& lecture) { return Holds(lecture.class_id, basic); });
}

std::vector<ClassId> Certainties::UnderWayAtStartOf(LectureId lecture) const {
  // The ways in which a class can be under way: a lecture, and which of its periods it is in.
  using Ways = std::vector<std::pair<LectureId, int>>;
  std::vector<ClassId> classes = {problem_.lectures[lecture].class_id};
  std::map<ClassId, Ways> ways = {{classes.front(), {{lecture, 0}}}};
  for (size_t i = 0; i < classes.size(); ++i) {
    // Another class follows if it has a companion in every one of the ways.
    std::map<ClassId, std::map<std::pair<LectureId, int>, Companion::Moment>> reached;
    const Ways& own = ways[classes[i]];
    for (const auto& way : own) {
      for (const Companion& companion : companions_[way.first]) {
        if (companion.offset == way.second) reached[companion.class_id][way] = companion.moment;
      }
    }
    for (const auto& [other, moments] : reached) {
      if (moments.size() != own.size() || ways.contains(other)) continue;
      const bool starts = std::ranges::all_of(
          moments, [](const auto& entry) { return entry.second == Companion::Moment::kStarts; });
      classes.push_back(other);
      for (const LectureId each : problem_.classes[other].lectures) {
        for (int part = 0; part < (starts ? 1 : problem_.lectures[each].length); ++part)
          ways[other].emplace_back(each, part);
      }
    }
  }
  return classes;
}

}  // namespace slotmend
