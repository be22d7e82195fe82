#include "constraints/structure/open_pins.h"

#include <algorithm>

namespace slotmend {
namespace {

// Gives pins lectures that keep them, one each, along augmenting paths.
class PinMatching {
 public:
  PinMatching(const View& view, IdRange<LectureId> lectures)
      : view_(view), lectures_(lectures), holders_(lectures.size()) {}

  // False if only the lectures that the earlier pins need would keep it.
  bool Add(const Pin& pin) {
    std::vector<bool> tried(holders_.size());
    return Seat(pin, tried);
  }

 private:
  bool Seat(const Pin& pin, std::vector<bool>& tried) {
    for (int i = 0; i < lectures_.size(); ++i) {
      if (tried[i] || pin.Misses(view_, lectures_[i]) != 0) continue;
      tried[i] = true;
      if (holders_[i] != nullptr && !Seat(*holders_[i], tried)) continue;
      holders_[i] = &pin;
      return true;
    }
    return false;
  }

  const View& view_;
  const IdRange<LectureId> lectures_;
  Pins holders_;
};

// How many lectures of the class miss at most `allowed` things of one of the pins.
Sum Keepers(ClassId id, const Pins& pins, int allowed, Encoder& encoder) {
  Sum keepers;
  for (const Bundle* bundle : encoder.BundlesOf(id)) {
    for (const auto& [period, starts] : encoder.Starts(*bundle)) {
      Literals ways;
      for (const Pin* pin : pins) {
        const int left = allowed - !pin->Allows(period);
        if (left < 0) continue;
        const Literals misses = {pin->MissesRoom(*bundle, period, encoder),
                                 pin->MissesTeacher(*bundle, encoder)};
        ways.push_back(~encoder.Exceeds(SumOf(misses), left));
      }
      keepers.push_back({encoder.AllOf({starts, encoder.AnyOf(ways)})});
    }
    Literals ways;
    for (const Pin* pin : pins)
      ways.push_back(allowed > 0 ? kAlways : ~pin->MissesTeacher(*bundle, encoder));
    const Literal keeps_unplaced = encoder.AnyOf(ways);
    for (int placed = 0; placed < bundle->size(); ++placed) {
      keepers.push_back(
          {encoder.AllOf({keeps_unplaced, ~encoder.Exceeds(encoder.Placed(*bundle), placed)})});
    }
  }
  return keepers;
}

// By Hall's theorem, so many pins go without as the set that most outnumbers its keepers is short.
// Entry k says that more than k do.
Literals Shortfalls(ClassId id, const Pins& pins, Encoder& encoder) {
  std::vector<Literals> ways(pins.size() + 1);
  for (unsigned members = 1; members < 1U << pins.size(); ++members) {
    Pins set;
    for (size_t i = 0; i < pins.size(); ++i) {
      if ((members >> i & 1) != 0) set.push_back(pins[i]);
    }
    const Sum keepers = Keepers(id, set, 0, encoder);
    for (int k = 0; k < std::ssize(set); ++k)
      ways[k].push_back(~encoder.Exceeds(keepers, std::ssize(set) - k - 1));
  }
  Literals shortfalls;
  for (const Literals& any : ways) shortfalls.push_back(encoder.AnyOf(any));
  return shortfalls;
}

}  // namespace

Pins OpenPins::Add(const Pin& pin) {
  const auto meets = [&](const Pin* other) {
    return std::ranges::find_first_of(pin.starts, other->starts) != pin.starts.end();
  };
  const auto is_same_lesson = [&](const Pin* other) {
    return pin.starts.size() == 1 && pin.starts == other->starts;
  };
  for (const Pins& circle : circles_) {
    if (std::ranges::any_of(circle, is_same_lesson)) return {};
  }
  Pins rivals;
  std::erase_if(circles_, [&](const Pins& circle) {
    if (std::ranges::none_of(circle, meets)) return false;
    rivals.insert(rivals.end(), circle.begin(), circle.end());
    return true;
  });
  circles_.emplace_back(rivals).push_back(&pin);
  return rivals;
}

int OpenPinViolations(const View& view, const Class& entry, const Pin& pin, const Pins& rivals) {
  int least = pin.Misses(view, entry.lectures[0]);
  for (const LectureId lecture : entry.lectures) least = std::min(least, pin.Misses(view, lecture));
  if (least != 0 || rivals.empty()) return least;
  PinMatching matching(view, entry.lectures);
  for (const Pin* rival : rivals) matching.Add(*rival);
  return !matching.Add(pin);
}

void EncodeOpenPin(ClassId id, const Pin& pin, const Pins& rivals, Encoder& encoder) {
  constexpr size_t kMostRivals = 5;
  Pins all = rivals;
  if (all.size() > kMostRivals) {
    all.clear();
    encoder.Underestimate();
  }
  const Literals before = Shortfalls(id, all, encoder);
  all.push_back(&pin);
  const Literals after = Shortfalls(id, all, encoder);
  for (size_t k = 0; k < before.size(); ++k) encoder.Count({after[k], ~before[k]});
  for (int allowed = 1; allowed <= !pin.rooms.empty() + !pin.teachers.empty(); ++allowed)
    encoder.Count({~encoder.Exceeds(Keepers(id, {&pin}, allowed, encoder), 0)});
}

}  // namespace slotmend
