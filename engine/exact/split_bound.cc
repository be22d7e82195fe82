#include "engine/exact/split_bound.h"

#include <algorithm>
#include <map>

namespace slotmend {

SplitBound::SplitBound(const Instance& instance, const EncodingOptions& options, int parts)
    : instance_(instance), options_(options), parts_(parts) {
  options_.memory_bytes /= parts;
  Deal();
}

// Scopes over the same classes stay together. Each part grows by the set that brings the fewest new
// classes; a scope about one class goes where that class is wanted most.
void SplitBound::Deal() {
  // Choosing the closest takes the square of their number.
  constexpr size_t kMostSetsToCompare = 5000;
  using Scopes = std::vector<std::pair<const Constraint*, ScopeId>>;
  std::map<std::vector<ClassId>, Scopes> sets;
  IdVector<ClassId, Scopes> singles(instance_.problem().classes.size());
  for (const auto& rule : instance_.constraints()) {
    if (rule->strength() != Strength::kSoft || (rule->reads() & kRoom) != 0) continue;
    for (const ScopeId scope : rule->scopes()) {
      Dependencies links;
      rule->Link(scope, links);
      (links.classes.size() == 1 ? singles[links.classes.front()] : sets[links.classes])
          .emplace_back(rule.get(), scope);
    }
  }
  IdVector<ClassId, std::vector<size_t>> wanted(singles.size(), std::vector<size_t>(parts_.size()));
  for (size_t part = 0; part < parts_.size(); ++part) {
    const auto closeness = [&](const auto& set) {
      const auto known =
          std::ranges::count_if(set.first, [&](ClassId id) { return wanted[id][part] != 0; });
      return static_cast<double>(known) / static_cast<double>(set.first.size() + 1);
    };
    for (size_t left = sets.size() / (parts_.size() - part); left > 0; --left) {
      const auto set = sets.extract(sets.size() > kMostSetsToCompare
                                        ? sets.begin()
                                        : std::ranges::max_element(sets, {}, closeness));
      std::ranges::copy(set.mapped(), std::back_inserter(parts_[part].scopes));
      for (const ClassId id : set.key()) wanted[id][part] += set.mapped().size();
    }
  }
  for (const ClassId id : singles.ids()) {
    Part& part = parts_[std::ranges::max_element(wanted[id]) - wanted[id].begin()];
    std::ranges::copy(singles[id], std::back_inserter(part.scopes));
  }
}

void SplitBound::Begin(Part& part, const Stop& stop) {
  const auto must_hold = [](const Constraint& rule) { return rule.strength() != Strength::kSoft; };
  part.search = std::make_unique<SatSearch>(instance_, options_, stop, [&](Encoding& encoding) {
    if (!encoding.BeginWith(must_hold)) return false;
    for (const auto& [rule, scope] : part.scopes) {
      encoding.Price(*rule, scope, rule->Weight(scope));
      if (encoding.too_large() || stop(1)) return false;
    }
    return true;
  });
  part.search->Load({}, stop);
}

void SplitBound::Run(int64_t turn, const Stop& stop) {
  for (Part& part : parts_) {
    if (stop(0)) return;
    if (part.search == nullptr) Begin(part, stop);
    part.search->Run(WorkLimit(stop, turn).stop());
  }
}

int64_t SplitBound::bound() const {
  int64_t sum = 0;
  for (const Part& part : parts_) {
    // Even a formula that was cut short has its fixed cost.
    if (part.search != nullptr)
      sum += std::max(part.search->bound(), part.search->encoding().formula().fixed_cost());
  }
  return sum;
}

}  // namespace slotmend
