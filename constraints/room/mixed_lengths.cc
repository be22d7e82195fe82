// For each shared room and period, the different lengths in minutes of its lectures, less one.
#include <map>

#include "engine/rule/sitting_constraint.h"

namespace slotmend {
namespace {

class MixedLengths final : public SittingConstraint {
 public:
  explicit MixedLengths(RuleSetup& setup) : SittingConstraint(setup, setup.SelectedRooms()) {
    for (const Class& entry : problem().classes) minutes_.Add(entry.minutes);
  }

  int SittingViolations(RoomId /*room*/, std::span<const ClassId> classes) const override {
    int further = 0;
    for (size_t i = 1; i < classes.size(); ++i) {
      size_t first = 0;
      while (minutes_[classes[first]] != minutes_[classes[i]]) ++first;
      further += first == i;
    }
    return further;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    std::map<int, Literals> by_length;
    for (const auto& [id, sits] : Sitters(scope, encoder)) by_length[minutes_[id]].push_back(sits);
    Sum lengths;
    for (const auto& [minutes, sitters] : by_length) lengths.push_back({encoder.AnyOf(sitters)});
    encoder.CountExcess(lengths, 1);
  }

 private:
  IdVector<ClassId, int> minutes_;
};

const bool kRegistered = RegisterRule<MixedLengths>({
    .name = "mixed_lengths",
    .summary = "The exams that share a room are equally long.",
    .counts = "different lengths beyond the first",
    .strategies = {"class_to_other_room"},
    .notes = {{.says = "<holds|hold> only exams of one length at a time",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
