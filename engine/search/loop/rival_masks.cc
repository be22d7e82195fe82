#include "engine/search/loop/rival_masks.h"

#include <algorithm>
#include <bit>

namespace slotmend {

int RivalMasks::WordsFor(const Problem& problem) {
  // Some periods are far more sought after than others.
  constexpr int kCrowding = 3;
  int seats = kCrowding * problem.lectures.size() / std::max(1, problem.periods.size());
  if (std::ranges::all_of(problem.classes, &Class::needs_room) &&
      std::ranges::none_of(problem.rooms, &Room::shared))
    seats = std::min(seats, problem.rooms.size());
  const auto words = static_cast<int>(std::bit_ceil(static_cast<unsigned>(seats + 63) / 64));
  return words <= kMostWords ? words : 0;
}

RivalMasks::RivalMasks(const Timetable& timetable, const Domains& domains)
    : conflicts_(domains.conflicts()),
      words_(WordsFor(timetable.problem())),
      masks_(timetable.problem().classes.size(), timetable.problem().periods.size() * words_),
      sitters_(timetable.problem().periods.size(), 64 * words_),
      free_seats_(timetable.problem().periods.size()),
      seats_(timetable.placements().size(), kNoSeat) {
  for (std::vector<int>& free : free_seats_) {
    for (int seat = 64 * words_; seat-- > 0;) free.push_back(seat);
  }
  for (const LectureId lecture : seats_.ids())
    Sit(lecture, timetable.problem().lectures[lecture].class_id, timetable[lecture].period);
}

void RivalMasks::Enter(const Move& move) {
  for (const Transposition& step : move) {
    if (step.from.period != step.to.period) Rise(step.lecture, step.class_id, step.from.period);
  }
  for (const Transposition& step : move) {
    if (step.from.period != step.to.period) Sit(step.lecture, step.class_id, step.to.period);
  }
}

void RivalMasks::Sit(LectureId lecture, ClassId id, PeriodId period) {
  if (!period || free_seats_[period].empty()) return;
  const int seat = seats_[lecture] = free_seats_[period].back();
  free_seats_[period].pop_back();
  sitters_.row(period)[seat] = lecture;
  Flip(id, period, seat);
}

void RivalMasks::Rise(LectureId lecture, ClassId id, PeriodId period) {
  const int seat = std::exchange(seats_[lecture], kNoSeat);
  if (seat == kNoSeat) return;
  free_seats_[period].push_back(seat);
  Flip(id, period, seat);
}

void RivalMasks::Flip(ClassId id, PeriodId period, int seat) {
  uint64_t* column = masks_.row(ClassId(0)) + period.value() * words_ + seat / 64;
  const uint64_t bit = uint64_t{1} << seat % 64;
  const size_t stride = static_cast<size_t>(free_seats_.size()) * words_;
  for (const ClassGraph::Neighbour& rival : conflicts_.Neighbours(id))
    column[rival.class_id.value() * stride] ^= bit;
}

}  // namespace slotmend
