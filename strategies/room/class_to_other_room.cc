// A swap of two room tuples of one period.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class ClassToOtherRoom final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const RoomId> rooms = domains.Rooms(lead.lecture);
    return !rooms.empty() && builder.ToRoom(lead.lecture, random.Pick(rooms), move);
  }
  bool Applies() const override { return !problem.rooms.empty(); }
};

const bool kRegistered = RegisterStrategy<ClassToOtherRoom>({
    .name = "class_to_other_room",
    .summary = "Moves a lecture to another room in the same period.",
});

}  // namespace
}  // namespace slotmend
