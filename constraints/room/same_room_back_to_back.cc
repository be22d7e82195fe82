// 1 for each two lectures of the selected classes, or of one of them, of which one starts as the
// other ends, on the same day and in another of the selected rooms.
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class SameRoomBackToBack final : public ClassSetConstraint {
 public:
  explicit SameRoomBackToBack(RuleSetup& setup)
      : ClassSetConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))),
        rooms_(problem().rooms.size()) {
    for (const RoomId room : setup.SelectedRooms()) rooms_.insert(room);
  }

  int SetViolations(const View& view, const ClassSet& pair) const override {
    int count = 0;
    for (const LectureId a : problem().classes[pair.front()].lectures) {
      for (const LectureId b : problem().classes[pair.back()].lectures)
        count += MovesOn(view, a, b) + (pair.size() == 2 && MovesOn(view, b, a));
    }
    return count;
  }
  Aspects reads() const override { return kTime | kRoom; }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const ClassSet& pair = sets()[scope.value()];
    for (const Bundle* a : encoder.BundlesOf(pair.front())) {
      for (const Bundle* b : encoder.BundlesOf(pair.back())) {
        EncodeMoves(*a, *b, encoder);
        if (pair.size() == 2) EncodeMoves(*b, *a, encoder);
      }
    }
  }

 private:
  bool MovesOn(const View& view, LectureId from, LectureId to) const {
    const auto counts = [&](RoomId room) { return room && rooms_.contains(room); };
    return counts(view[from].room) && counts(view[to].room) && view[from].room != view[to].room &&
           view[from].period + problem().lectures[from].length == view[to].period &&
           view.DayOf(from) == view.DayOf(to);
  }

  void EncodeMoves(const Bundle& from, const Bundle& to, Encoder& encoder) const {
    const std::vector<RoomId> rooms = rooms_.ids();
    for (const PeriodId start : problem().periods.ids()) {
      if (from.length >= problem().periods[start].slots_left) continue;
      for (const RoomId room : rooms) {
        const Literal here = encoder.StartsIn(from, start, room);
        if (here == kNever) continue;
        Literals elsewhere;
        for (const RoomId other : rooms) {
          if (other != room) elsewhere.push_back(encoder.StartsIn(to, start + from.length, other));
        }
        encoder.Count({here, encoder.AnyOf(elsewhere)});
      }
    }
  }

  IdSet<RoomId> rooms_;
};

const bool kRegistered = RegisterRule<SameRoomBackToBack>({
    .name = "same_room_back_to_back",
    .summary = "Lectures of the selected classes that are back to back are in one room.",
    .counts = "changes of room between lectures that are back to back",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "<stays|stay> in one room for lessons that are back to back",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
