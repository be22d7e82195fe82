#include "engine/exact/encoding/room_counts.h"

#include <algorithm>
#include <set>

#include "absl/container/flat_hash_set.h"

namespace slotmend {

RoomPrices* RoomCounts::PricesOf(const Choice& choice) {
  const Problem& problem = instance_.problem();
  if (!problem.classes[choice.class_id].needs_room) return nullptr;
  const auto [entry, is_new] = prices_.try_emplace(choice.lectures.front());
  if (is_new) {
    entry->second = {&choice, IdSet<RoomId>(problem.rooms.size()),
                     IdVector<RoomId, int64_t>(problem.rooms.size())};
    for (const RoomId room : choice.rooms) entry->second.allowed.insert(room);
  }
  return &entry->second;
}

// The sets that lectures are held to, and the unions of those that overlap: any other union's
// condition follows from these. With sizes alone they are nested, and few.
RoomCounts::Sets RoomCounts::HardSets() const {
  constexpr size_t kMostUnions = 200;
  std::vector<IdSet<RoomId>> found;
  absl::flat_hash_set<IdSet<RoomId>> known;
  for (const auto& [lecture, prices] : prices_) {
    if (known.insert(prices.allowed).second) found.push_back(prices.allowed);
  }
  const size_t own = found.size();
  IdSet<RoomId> all(instance_.problem().rooms.size());
  for (const IdSet<RoomId>& rooms : found) all.Unite(rooms);
  for (size_t i = 0; i < found.size() && found.size() < own + kMostUnions; ++i) {
    for (size_t j = 0; j < std::min(i, own) && found.size() < own + kMostUnions; ++j) {
      IdSet<RoomId> both = found[i];
      both.Unite(found[j]);
      if (both.size() < found[i].size() + found[j].size() && known.insert(both).second)
        found.push_back(both);
    }
  }
  Sets sets = {{all.ids(), {}}};
  for (const IdSet<RoomId>& rooms : found) sets.try_emplace(rooms.ids());
  for (const IdSet<RoomId>& rooms : options_.room_sets) sets.try_emplace(rooms.ids());
  return sets;
}

// A lecture pays for its cheapest room, and then for each step up to the room that it gets.
void RoomCounts::AddWishes(const RoomPrices& prices, Sets& sets, Formula& formula) const {
  const std::vector<RoomId> rooms = prices.allowed.ids();
  std::set<int64_t> levels;
  for (const RoomId room : rooms) levels.insert(prices.costs[room]);
  if (levels.empty()) return;
  const Choice& choice = *prices.choice;
  if (options_.premises.all_placed && choice.freedom == Freedom::kAll) {
    formula.Charge(kAlways, *levels.begin() * choice.size());
  } else {
    for (const StartOption& start : choice.starts) formula.Charge(start.literal, *levels.begin());
  }
  for (auto level = levels.begin(); std::next(level) != levels.end(); ++level) {
    std::vector<RoomId> within = rooms;
    std::erase_if(within, [&](RoomId room) { return prices.costs[room] > *level; });
    sets[within].push_back({&choice, *std::next(level) - *level});
  }
}

// The lightest wishes give way first. So each rise in weight is paid for the lectures, at least so
// heavy, that the set cannot take; that needs no variable for who gives way.
void RoomCounts::AddSet(const std::vector<RoomId>& rooms, std::vector<Wish> wishes,
                        Formula& formula) {
  const Problem& problem = instance_.problem();
  if (std::ranges::any_of(rooms, [&](RoomId room) { return problem.rooms[room].shared; })) return;
  IdSet<RoomId> set(problem.rooms.size());
  for (const RoomId room : rooms) set.insert(room);
  IdVector<PeriodId, Sum> takers(problem.periods.size());
  IdVector<PeriodId, int> open;
  int64_t room_to_spare = 0;
  for (const PeriodId period : problem.periods.ids()) {
    const auto is_open = [&](RoomId room) {
      return !options_.premises.certainties ||
             !instance_.certainties().Closed(room).contains(period);
    };
    room_to_spare += open[open.Add(static_cast<int>(std::ranges::count_if(rooms, is_open)))];
  }
  IdSet<RoomId> outside;
  for (const auto& [lecture, prices] : prices_) {
    outside = prices.allowed;
    outside.Subtract(set);
    if (!outside.empty()) continue;
    room_to_spare -= int64_t{prices.choice->size()} * prices.choice->length;
    for (const auto& [start, starts] : prices.choice->starts) {
      for (const PeriodId period : IdRange(start, prices.choice->length))
        takers[period].push_back({starts});
    }
  }
  const int hard_group = groups_++;
  for (const PeriodId period : problem.periods.ids())
    formula.Require({.sum = takers[period], .most = open[period], .group = hard_group});

  std::ranges::stable_sort(wishes, std::greater(), &Wish::weight);
  for (auto wish = wishes.begin(); wish != wishes.end(); ++wish) {
    room_to_spare -= wish->choice->size();
    for (const auto& [start, starts] : wish->choice->starts) takers[start].push_back({starts});
    const int64_t rise = wish->weight - (wish + 1 == wishes.end() ? 0 : wish[1].weight);
    if (rise == 0) continue;
    const int group = groups_++;
    for (const PeriodId period : problem.periods.ids())
      formula.Charge({takers[period], open[period], rise, group});
  }
  overfull_ |= room_to_spare < 0;
}

bool RoomCounts::AddTo(Formula& formula, const Stop& stop) {
  Sets sets = HardSets();
  for (const auto& [lecture, prices] : prices_) AddWishes(prices, sets, formula);
  for (auto& [rooms, wishes] : sets) {
    AddSet(rooms, std::move(wishes), formula);
    if (stop(10 * std::ssize(prices_)) || formula.bytes() > options_.memory_bytes) return false;
  }
  return true;
}

}  // namespace slotmend
