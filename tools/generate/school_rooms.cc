#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "tools/generate/school_plan.h"

namespace slotmend::generate {
namespace {

constexpr int kSeats = 28;
constexpr int kSeatsOfSpareRoom = 20;

struct Kind {
  const char* name;
  std::vector<std::string> features;
};

// Gives each class the first room of `rooms` that is free, and opens another if none is.
void Seat(const std::vector<Section*>& sections, const Kind& kind, std::vector<int>& rooms,
          std::vector<Times>& taken, SchoolPlan& plan) {
  for (Section* section : sections) {
    const auto is_free = [&](int room) { return (taken[room] & section->times) == 0; };
    if (std::ranges::none_of(rooms, is_free)) {
      rooms.push_back(static_cast<int>(plan.rooms.size()));
      plan.rooms.push_back({kind.name, kind.features, kSeats});
      taken.push_back(0);
    }
    section->room = *std::ranges::find_if(rooms, is_free);
    taken[section->room] |= section->times;
  }
}

// Full-timers get a room of the kind that their department uses, while there are any.
void GiveHomeRooms(SchoolPlan& plan, Random& random) {
  std::map<std::string, std::string> feature_of;
  for (const Section& section : plan.sections) {
    for (const std::string& department : section.departments)
      feature_of[department] = section.feature;
  }
  std::map<std::string, std::vector<int>> vacant;
  for (int room = 0; room < std::ssize(plan.rooms); ++room) {
    if (plan.rooms[room].seats == kSeats) vacant[plan.rooms[room].features[0]].push_back(room);
  }
  for (auto& [feature, rooms] : vacant) random.Shuffle(rooms);
  std::vector<StaffMember*> staff;
  for (StaffMember& member : plan.staff) staff.push_back(&member);
  random.Shuffle(staff);
  for (StaffMember* member : staff) {
    std::vector<int>& rooms = vacant[feature_of[member->department]];
    if (member->part_time || rooms.empty()) continue;
    member->home_room = rooms.back();
    rooms.pop_back();
  }
}

}  // namespace

void BuildRooms(SchoolPlan& plan, Random& random) {
  const Kind kinds[] = {{"Lab", {"lab", "desks"}}, {"Computer room", {"computers", "desks"}},
                        {"Studio", {"studio"}},    {"Music room", {"piano"}},
                        {"Theatre", {"stage"}},    {"Gym", {"gym"}},
                        {"Room", {"desks"}}};
  std::map<std::string, std::vector<Section*>> by_feature;
  for (Section& section : plan.sections) by_feature[section.feature].push_back(&section);
  std::vector<Times> taken;
  std::vector<int> all;
  for (const Kind& kind : kinds) {
    std::vector<Section*>& sections = by_feature[kind.features[0]];
    random.Shuffle(sections);
    // Whole lines before halves, which then fill what is left.
    std::ranges::stable_sort(sections, std::greater(),
                             [](const Section* s) { return PeriodsOf(s->times).size(); });
    std::vector<int> rooms;
    Seat(sections, kind, rooms, taken, plan);
    all.insert(all.end(), rooms.begin(), rooms.end());
    plan.rooms.insert(plan.rooms.end(), rooms.size() / 10,
                      {kind.name, kind.features, kSeatsOfSpareRoom});
    taken.resize(plan.rooms.size());
  }
  // A tutorial needs nothing, and fits anywhere.
  random.Shuffle(all);
  Seat(by_feature[""], kinds[std::size(kinds) - 1], all, taken, plan);
  std::map<std::string, int> numbers;
  for (SchoolRoom& room : plan.rooms)
    room.name = absl::StrCat(room.name, " ", ++numbers[room.name]);
  GiveHomeRooms(plan, random);
}

}  // namespace slotmend::generate
