#include "engine/exact/encoding/room_matching.h"

#include <algorithm>
#include <numeric>

namespace slotmend {
namespace {

// Shortest augmenting paths over reduced costs. There are no more rows than columns.
class Hungarian {
 public:
  explicit Hungarian(const std::vector<std::vector<double>>& costs)
      : costs_(costs),
        columns_(static_cast<int>(costs.front().size())),
        row_price_(costs.size()),
        column_price_(columns_ + 1),
        owner_(columns_ + 1, -1) {
    for (int row = 0; row < std::ssize(costs); ++row) Add(row);
  }
  int owner(int column) const { return owner_[column]; }

 private:
  void Add(int row) {
    constexpr double kFar = std::numeric_limits<double>::infinity();
    std::vector<double> distance(columns_ + 1, kFar);
    std::vector<int> previous(columns_ + 1);
    std::vector<char> reached(columns_ + 1);
    int at = columns_;  // A spare column, where the path begins.
    owner_[at] = row;
    while (owner_[at] >= 0) {
      reached[at] = 1;
      const int from = owner_[at];
      int nearest = -1;
      for (int column = 0; column < columns_; ++column) {
        if (reached[column] != 0) continue;
        const double reduced = costs_[from][column] - row_price_[from] - column_price_[column];
        if (reduced < distance[column]) {
          distance[column] = reduced;
          previous[column] = at;
        }
        if (nearest < 0 || distance[column] < distance[nearest]) nearest = column;
      }
      const double step = distance[nearest];
      for (int column = 0; column <= columns_; ++column) {
        if (reached[column] == 0) {
          distance[column] -= step;
          continue;
        }
        row_price_[owner_[column]] += step;
        column_price_[column] -= step;
      }
      at = nearest;
    }
    for (; at != columns_; at = previous[at]) owner_[at] = owner_[previous[at]];
  }

  const std::vector<std::vector<double>>& costs_;
  const int columns_;
  std::vector<double> row_price_;
  std::vector<double> column_price_;
  std::vector<int> owner_;
};

using Starters = std::vector<std::pair<LectureId, const RoomPrices*>>;

// The rooms that the unmatched lecture could use, those that their holders could, and so on.
IdSet<RoomId> Shortage(const Starters& starters, const std::vector<int>& matched,
                       size_t unmatched) {
  IdSet<RoomId> rooms = starters[unmatched].second->allowed;
  for (int size = 0; std::exchange(size, rooms.size()) != rooms.size();) {
    for (size_t i = 0; i < matched.size(); ++i) {
      if (matched[i] >= 0 && rooms.contains(RoomId(matched[i])))
        rooms.Unite(starters[i].second->allowed);
    }
  }
  return rooms;
}

}  // namespace

std::vector<int> CheapestMatching(const std::vector<std::vector<int64_t>>& costs) {
  std::vector<int> matched(costs.size(), -1);
  if (costs.empty()) return matched;
  double dearer_than_all = 1;
  for (const auto& row : costs) {
    int64_t dearest = 0;
    for (const int64_t cost : row) dearest = std::max(dearest, cost == kNoMatch ? 0 : cost);
    dearer_than_all += static_cast<double>(dearest);
  }
  std::vector<std::vector<double>> padded;
  for (const auto& row : costs) {
    std::vector<double>& copy =
        padded.emplace_back(std::max(row.size(), costs.size()), dearer_than_all);
    for (size_t column = 0; column < row.size(); ++column) {
      if (row[column] != kNoMatch) copy[column] = static_cast<double>(row[column]);
    }
  }
  const Hungarian solution(padded);
  for (int column = 0; column < std::ssize(costs.front()); ++column) {
    const int row = solution.owner(column);
    if (row >= 0 && costs[row][column] != kNoMatch) matched[row] = column;
  }
  return matched;
}

void MatchRooms(const Instance& instance, const RoomCounts& counts, Placements& placements,
                std::vector<IdSet<RoomId>>* shortages) {
  const Problem& problem = instance.problem();
  IdVector<PeriodId, Starters> starters(problem.periods.size());
  for (const auto& [first, prices] : counts.prices()) {
    for (const LectureId lecture : prices.choice->lectures) {
      if (placements[lecture].placed())
        starters[placements[lecture].period].emplace_back(lecture, &prices);
    }
  }
  IdVector<RoomId, PeriodId> free_from(problem.rooms.size(), PeriodId(0));
  IdVector<ClassId, RoomId> last_rooms(problem.classes.size());
  for (const PeriodId period : problem.periods.ids()) {
    std::vector<std::vector<int64_t>> costs;
    for (const auto& [lecture, prices] : starters[period]) {
      std::vector<int64_t>& row = costs.emplace_back(problem.rooms.size(), kNoMatch);
      for (const RoomId room : prices->allowed.ids()) {
        if (free_from[room] > period ||
            !instance.certainties().IsOpen(room, period, prices->choice->length))
          continue;
        row[room.value()] = prices->costs[room] * (std::ssize(starters[period]) + 1) +
                            (room != last_rooms[prices->choice->class_id]);
      }
    }
    const std::vector<int> matched = CheapestMatching(costs);
    for (size_t i = 0; i < matched.size(); ++i) {
      const auto& [lecture, prices] = starters[period][i];
      RoomId room(matched[i]);
      for (const RoomId other : problem.rooms.ids()) {
        if (!room && problem.rooms[other].shared && costs[i][other.value()] != kNoMatch)
          room = other;
      }
      if (!room && shortages != nullptr) {
        const IdSet<RoomId> rooms = Shortage(starters[period], matched, i);
        if (std::ranges::count(*shortages, rooms) == 0) shortages->push_back(rooms);
      }
      if (!room) continue;
      placements[lecture].room = last_rooms[prices->choice->class_id] = room;
      if (!problem.rooms[room].shared) free_from[room] = period + prices->choice->length;
    }
  }
}

}  // namespace slotmend
