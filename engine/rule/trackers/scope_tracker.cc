#include "engine/rule/trackers/scope_tracker.h"

#include "engine/rule/trackers/scope_index.h"

namespace slotmend {
namespace {

class ScopeTracker final : public Tracker {
 public:
  ScopeTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : index_(timetable.problem(), terms), overlay_(timetable) {
    for (int i = 0; i < index_.size(); ++i) {
      violations_.push_back(index_[i].constraint->Violations(timetable, index_[i].scope));
    }
  }

  int64_t Delta(const Move& move) override { return Recount(move, /*keep=*/false); }
  void Commit(const Move& move) override { Recount(move, /*keep=*/true); }
  Effort effort() const override { return Effort::kGeneral; }

 private:
  int64_t Recount(const Move& move, bool keep) {
    index_.ClearTouched();
    index_.Touch(move);
    if (index_.touched().empty()) return 0;
    return overlay_.Show(move, [&](const View& view) {
      int64_t delta = 0;
      for (const int i : index_.touched()) {
        const int after = index_[i].constraint->Violations(view, index_[i].scope);
        delta += index_[i].weight * (after - violations_[i]);
        if (keep) violations_[i] = after;
      }
      return delta;
    });
  }

  ScopeIndex index_;
  Overlay overlay_;
  std::vector<int> violations_;
};

}  // namespace

std::unique_ptr<Tracker> MakeScopeTracker(const Timetable& timetable,
                                          const std::vector<Term>& terms) {
  return MakeTracker<ScopeTracker>(timetable, terms);
}

}  // namespace slotmend
