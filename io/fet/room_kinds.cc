#include <map>
#include <numeric>

#include "io/fet/kinds.h"

namespace slotmend::fet {
namespace {

void Prefer(Entry& entry, const Activities& activities) {
  const School& school = entry.school();
  const std::set<int> rooms = entry.AllNames(school.rooms, {"Room", "Preferred_Room"});
  entry.Wish(activities, rooms, /*is_home=*/false);
  if (entry.is_hard() || activities.empty()) return;
  std::vector<std::string> names;
  names.reserve(rooms.size());
  for (const int room : rooms) names.push_back(school.rooms[room]);
  entry.Add("preferred_rooms").For(activities).With("rooms", JoinList(names));
}

void PreferOne(Entry& entry) {
  entry.CountsOnce();
  Prefer(entry, entry.Listed());
}
void PreferById(Entry& entry) { Prefer(entry, entry.Listed()); }

Activities OfSubject(Entry& entry, Activities activities) {
  const School& school = entry.school();
  const int subject = entry.NameOrNothing(school.subjects, {"Subject"});
  std::erase_if(activities, [&](int each) { return school.activities[each].subject != subject; });
  return activities;
}

Activities OfTag(Entry& entry) {
  return entry.Tagged(entry.NameOrNothing(entry.school().tags, {"Activity_Tag"}));
}

void PreferBySubject(Entry& entry) {
  Activities all(entry.school().activities.size());
  std::iota(all.begin(), all.end(), 0);
  Prefer(entry, OfSubject(entry, std::move(all)));
}
void PreferByTag(Entry& entry) { Prefer(entry, OfTag(entry)); }
void PreferByBoth(Entry& entry) { Prefer(entry, OfSubject(entry, OfTag(entry))); }

void NotAvailable(Entry& entry) {
  const int room = entry.Name(entry.school().rooms, {"Room"});
  const PeriodSet periods = entry.Periods();
  if (room < 0 || periods.empty()) return;
  if (entry.is_hard()) return entry.Close(Closure::Of::kRoom, room, periods);
  proto::Selector who;
  who.add_rooms(entry.school().rooms[room]);
  entry.Add("room_closed").For(who).With("periods", periods);
}

void MaxDifferentRooms(Entry& entry) {
  const Activities activities = entry.Listed();
  const int most = entry.Number("Max_Number_of_Different_Rooms");
  if (activities.empty()) return;
  entry.Add("most_rooms").For(activities).ExceptRoom(entry.school().no_room).With("most", most);
}

void SameRoomIfConsecutive(Entry& entry) {
  const Activities activities = entry.Listed();
  if (activities.size() < 2) return;
  entry.Add("same_room_back_to_back").For(activities).ExceptRoom(entry.school().no_room);
}

}  // namespace

bool TranslateForRooms(Entry& entry) {
  static const auto* const kTranslations = new std::map<std::string, void (*)(Entry&)>{
      // The rules that every problem has.
      {"BasicCompulsorySpace", [](Entry&) {}},
      {"RoomNotAvailableTimes", NotAvailable},
      {"ActivityPreferredRoom", PreferOne},
      {"ActivityPreferredRooms", PreferById},
      {"SubjectPreferredRoom", PreferBySubject},
      {"SubjectPreferredRooms", PreferBySubject},
      {"ActivityTagPreferredRoom", PreferByTag},
      {"ActivityTagPreferredRooms", PreferByTag},
      {"SubjectActivityTagPreferredRoom", PreferByBoth},
      {"SubjectActivityTagPreferredRooms", PreferByBoth},
      {"ActivitiesOccupyMaxDifferentRooms", MaxDifferentRooms},
      {"ActivitiesSameRoomIfConsecutive", SameRoomIfConsecutive},
  };
  const auto translation = kTranslations->find(entry.kind());
  if (translation == kTranslations->end()) return false;
  translation->second(entry);
  return true;
}

}  // namespace slotmend::fet
