#include "engine/search/loop/search_state.h"

namespace slotmend {

void Snapshot::Update(const Timetable& timetable, const Cost& cost) {
  for (const LectureId lecture : stale_) {
    placements_[lecture] = timetable[lecture];
    is_stale_[lecture] = 0;
  }
  stale_.clear();
  cost_ = cost;
}

SearchState::SearchState(const Instance& instance, bool self_check, const Ledger::Apart& apart)
    : instance_(instance),
      self_check_(self_check),
      timetable_(instance.problem()),
      ledger_(timetable_, TermsOf(instance),
              self_check ? Ledger::Grouping::kByRule : Ledger::Grouping::kFused, apart),
      unplaced_(instance.problem().lectures.size()),
      best_(timetable_, ledger_.cost()) {}

Ledger& SearchState::OpenBurstLedger(int64_t extra) {
  CloseBurstLedger();
  std::vector<Term> terms = TermsOf(instance_);
  for (Term& term : terms) {
    if (term.constraint->strength() == Strength::kSoft)
      term = {term.constraint, term.weight + extra};
  }
  // Trackers begin with nothing placed.
  const Placements present = timetable_.placements();
  JumpTo(Timetable(instance_.problem()).placements());
  burst_ledger_ = std::make_unique<Ledger>(timetable_, terms);
  JumpTo(present);
  return *burst_ledger_;
}

Sieve* SearchState::OpenSieve() {
  if (sieve_ == nullptr && Sieve::Suits(instance_))
    sieve_ = std::make_unique<Sieve>(timetable_, instance_.domains(), ledger_);
  return sieve_.get();
}

void SearchState::Commit(const Move& move, bool passed) {
  Make(move, passed);
  KeepIfBest();
}

void SearchState::Make(const Move& move, bool passed) {
  if (self_check_ && (!status_.ok() || !timetable_.Allows(move))) [[unlikely]] {
    status_.Update(absl::InternalError("a strategy made a move that the timetable does not allow"));
    return;
  }
  passed ? ledger_.CommitPassed(move) : ledger_.Commit(move);
  if (burst_ledger_ != nullptr) burst_ledger_->Commit(move);
  if (sieve_ != nullptr) sieve_->Enter(move);
  timetable_.Apply(move);
  best_.Note(move);
  if ((move.aspects() & kIrregular) != 0) {
    for (const Transposition& step : move) unplaced_ += step.from.placed() - step.to.placed();
  }
  if (self_check_) [[unlikely]] {
    status_ = ledger_.Audit();
  }
}

void SearchState::KeepIfBest() {
  if (cost() >= best_.cost()) return;
  best_.Update(timetable_, cost());
  ++improvements_;
}

void SearchState::JumpTo(const Placements& target) {
  std::vector<LectureId> all;
  for (const LectureId lecture : target.ids()) all.push_back(lecture);
  Walk(target, all);
  KeepIfBest();
}

void SearchState::ReturnTo(Snapshot& snapshot) {
  Walk(snapshot.placements(), snapshot.moved());
  snapshot.Update(timetable_, cost());
}

// Lifts all that differs and then puts it down, since one large move costs its size squared.
void SearchState::Walk(const Placements& target, const std::vector<LectureId>& lectures) {
  for (const bool lifting : {true, false}) {
    for (const LectureId lecture : lectures) {
      const Placement from = timetable_[lecture];
      const Placement to = lifting ? Placement::Unplaced(from.teacher) : target[lecture];
      if (from == target[lecture] || from == to) continue;
      scratch_.Clear();
      scratch_.Add(instance_.problem(), lecture, from, to);
      Make(scratch_, /*passed=*/false);
    }
  }
}

}  // namespace slotmend
