#include "engine/exact/prover.h"

#include <algorithm>

#include "engine/exact/mip/mip_solver.h"
#include "glog/logging.h"

namespace slotmend {

Prover::Prover(const Instance& instance, int64_t memory_bytes, uint64_t seed, bool may_split)
    : instance_(instance),
      options_{.premises = PremisesOf(instance),
               .detail = Detail::kPeriods,
               .memory_bytes = memory_bytes},
      seed_(seed),
      may_split_(may_split) {}

int64_t Prover::bound() const {
  if (search_ == nullptr) return earlier_bound_;
  const int64_t of_time = std::max(search_->cores().eager_bound(), split_ ? split_->bound() : 0);
  const int64_t sum = options_.detail == Detail::kPeriods ? of_time + room_bound_ : 0;
  return std::max({earlier_bound_, search_->bound(), sum});
}

std::optional<Timetable> Prover::timetable() const {
  return search_ == nullptr ? std::nullopt : search_->timetable();
}

void Prover::Retire() {
  earlier_bound_ = bound();
  search_.reset();
  split_.reset();
}

std::optional<Prover::Status> Prover::Begin(const Stop& stop) {
  auto search = std::make_unique<SatSearch>(instance_, options_, stop);
  if (!search->Load({.seed = seed_}, stop))
    return search->too_large() ? Status::kTooLarge : Status::kStopped;
  VLOG(1) << "a formula of " << search->encoding().formula().variables() << " variables";
  search_ = std::move(search);
  omissions_ = search_->encoding().omissions();
  return std::nullopt;
}

bool Prover::BoundRooms(const Stop& stop) {
  constexpr int64_t kMostCells = 20'000;
  constexpr int64_t kMostWork = 10'000'000;
  const Problem& problem = instance_.problem();
  if (has_room_bound_ || !options_.premises.all_placed || !options_.premises.free_rooms ||
      int64_t{problem.lectures.size()} * problem.rooms.size() > kMostCells)
    return true;
  EncodingOptions options = options_;
  options.detail = Detail::kRooms;
  Encoding rooms(instance_, options, stop);
  const auto is_not_priced_with_periods = [](const Constraint& rule) {
    return rule.strength() != Strength::kSoft || (rule.reads() & kRoom) != 0;
  };
  if (rooms.BeginWith(is_not_priced_with_periods)) {
    const MipResult result = SolveMip(rooms.formula(), {}, WorkLimit(stop, kMostWork).stop());
    room_bound_ = std::max(room_bound_, result.bound);
    mip_process_ = result.process;
    VLOG(1) << "rooms alone cost at least " << room_bound_;
  }
  was_cut_short_ = stop(0) && mip_process_.ok();
  has_room_bound_ = !was_cut_short_;
  return has_room_bound_;
}

// Turns double, and whichever is behind gets a short one.
CoreSearch::Status Prover::Search(const Stop& stop) {
  constexpr int kParts = 4;
  constexpr int64_t kFirstTurn = 20'000'000;
  if (!may_split_ || options_.detail != Detail::kPeriods) return search_->Run(stop);
  for (int64_t turn = kFirstTurn;; turn *= 2) {
    const auto split_leads = [this] {
      return split_ && split_->bound() > search_->cores().eager_bound();
    };
    const CoreSearch::Status status =
        search_->Run(WorkLimit(stop, split_leads() ? turn / 4 : turn).stop());
    if (status != CoreSearch::Status::kStopped || stop(0)) return status;
    const bool gets_full_turn = split_leads() || !split_;
    if (!split_) split_.emplace(instance_, options_, kParts);
    split_->Run((gets_full_turn ? turn : turn / 8) / kParts, stop);
  }
}

Prover::Status Prover::Run(const Stop& stop) {
  if (outcome_) return *outcome_;
  was_cut_short_ = false;
  if (is_solved_) {
    if (!BoundRooms(stop)) return Status::kStopped;
    is_solved_ = false;
    Retire();
    options_.detail = Detail::kEverything;
  }
  if (search_ == nullptr) {
    if (const std::optional<Status> failure = Begin(stop)) {
      if (failure == Status::kTooLarge)
        outcome_ = options_.detail == Detail::kPeriods ? Status::kTooLarge : Status::kFinished;
      was_cut_short_ = !outcome_;
      return outcome_.value_or(Status::kStopped);
    }
  }
  // Counting is what SAT is worst at.
  if (search_->encoding().room_counts().overfull() && !BoundRooms(stop)) return Status::kStopped;
  switch (Search(stop)) {
    case CoreSearch::Status::kStopped:
      return Status::kStopped;
    case CoreSearch::Status::kInfeasible:
      return outcome_.emplace(Status::kInfeasible);
    case CoreSearch::Status::kFinished:
      is_solved_ = options_.detail == Detail::kPeriods;
      return is_solved_ ? Status::kRelaxationSolved : outcome_.emplace(Status::kFinished);
    default:
      return outcome_.emplace(Status::kFinished);
  }
}

}  // namespace slotmend
