#include "engine/domains/companions.h"

#include <algorithm>
#include <optional>

#include "engine/rule/domains.h"

namespace slotmend {
namespace {

// Which of a lecture's own periods, from 0, can be the companion's moment: [first, end).
std::pair<int, int> PartsOf(const Companion& companion, int length) {
  if (companion.length != 0 && companion.length != length) return {0, 0};
  return {companion.moment == Companion::Moment::kEnds ? length - 1 : 0,
          companion.moment == Companion::Moment::kStarts ? 1 : length};
}

// Grows columns: sets of lectures that are tied, directly or not.
class TieGuesser {
 public:
  TieGuesser(const Problem& problem, const StartSets& starts, const ClassGraph& conflicts)
      : problem_(problem), starts_(starts), conflicts_(conflicts) {
    for (const LectureId lecture : problem.lectures.ids()) {
      columns_.Add({lecture});
      heads_.Add({lecture, 0});
    }
  }

  void Tie(LectureId a, const Domains::Tie& tie) {
    ties_.emplace_back(a, tie.other, tie.offset);
    const LectureId kept = heads_[a].other;
    const LectureId gone = heads_[tie.other].other;
    if (kept == gone) return;
    const int shift = OffsetOf(a) + tie.offset - OffsetOf(tie.other);
    for (const LectureId member : std::exchange(columns_[gone], {})) {
      heads_[member] = {kept, OffsetOf(member) + shift};
      columns_[kept].push_back(member);
    }
  }

  void Accompany(LectureId lecture, const Companion& companion) {
    if (HasAlready(lecture, companion)) return;
    const std::vector<Domains::Tie> options = OptionsFor(lecture, companion);
    if (options.size() == 1) return Tie(lecture, options.front());
    std::optional<std::pair<Merit, Domains::Tie>> best;
    for (const Domains::Tie& option : options) {
      const std::optional<Merit> merit = MeritOf(lecture, option);
      if (merit && (!best || *merit > best->first)) best = {*merit, option};
    }
    if (best) Tie(lecture, best->second);
  }

  std::vector<std::tuple<LectureId, LectureId, int>> ties() && { return std::move(ties_); }

 private:
  // The option would fill the same periods; the share of its starts that it would keep, so that two
  // pinned lectures find each other; how few are tied to it; and the starts that are left.
  using Merit = std::tuple<bool, double, ptrdiff_t, int>;

  int Length(LectureId lecture) const { return problem_.lectures[lecture].length; }
  int OffsetOf(LectureId lecture) const { return heads_[lecture].offset; }
  const std::vector<LectureId>& ColumnOf(LectureId lecture) const {
    return columns_[heads_[lecture].other];
  }

  bool HasAlready(LectureId lecture, const Companion& companion) const {
    return std::ranges::any_of(ColumnOf(lecture), [&](LectureId other) {
      const auto [first, end] = PartsOf(companion, Length(other));
      const int part = OffsetOf(lecture) + companion.offset - OffsetOf(other);
      return problem_.lectures[other].class_id == companion.class_id && part >= first && part < end;
    });
  }

  // Those of the lecture's own number come first.
  std::vector<Domains::Tie> OptionsFor(LectureId lecture, const Companion& companion) const {
    constexpr size_t kMostOptions = 64;
    const IdRange<LectureId> others = problem_.classes[companion.class_id].lectures;
    const int number = lecture - problem_.ClassOf(lecture).lectures[0];
    std::vector<Domains::Tie> options;
    for (int i = 0; i < others.size() && options.size() < kMostOptions; ++i) {
      const LectureId other = others[(number + i) % others.size()];
      const auto [first, end] = PartsOf(companion, Length(other));
      for (int part = first; part < end; ++part)
        options.push_back({other, companion.offset - part});
    }
    return options;
  }

  // None if the two columns cannot be one.
  std::optional<Merit> MeritOf(LectureId lecture, const Domains::Tie& option) const {
    if (heads_[lecture].other == heads_[option.other].other) return std::nullopt;
    std::vector<Domains::Tie> own;
    std::vector<Domains::Tie> theirs;
    for (const LectureId id : ColumnOf(lecture))
      own.push_back({id, OffsetOf(id) - OffsetOf(lecture)});
    for (const LectureId id : ColumnOf(option.other))
      theirs.push_back({id, OffsetOf(id) - OffsetOf(option.other) + option.offset});
    for (const Domains::Tie& a : own) {
      if (std::ranges::any_of(theirs, [&](const Domains::Tie& b) { return Clash(a, b); }))
        return std::nullopt;
    }
    int left = 0;
    for (const PeriodId start : starts_[lecture].ids()) {
      const auto fits = [&](const Domains::Tie& member) {
        return Reaches(problem_, start, member.offset, starts_[member.other]);
      };
      left += std::ranges::all_of(own, fits) && std::ranges::all_of(theirs, fits);
    }
    if (left == 0) return std::nullopt;
    return Merit{option.offset == 0 && Length(lecture) == Length(option.other),
                 static_cast<double>(left) / starts_[option.other].size(), -std::ssize(theirs),
                 left};
  }

  bool Clash(const Domains::Tie& a, const Domains::Tie& b) const {
    const ClassId first = problem_.lectures[a.other].class_id;
    const ClassId second = problem_.lectures[b.other].class_id;
    return a.offset < b.offset + Length(b.other) && b.offset < a.offset + Length(a.other) &&
           (first == second || conflicts_.Weight(first, second) != 0);
  }

  const Problem& problem_;
  const StartSets& starts_;
  const ClassGraph& conflicts_;
  // The head of each lecture's column, and how much later than the head the lecture starts.
  IdVector<LectureId, Domains::Tie> heads_;
  // By their heads.
  IdVector<LectureId, std::vector<LectureId>> columns_;
  std::vector<std::tuple<LectureId, LectureId, int>> ties_;
};

}  // namespace

bool Reaches(const Problem& problem, PeriodId start, int offset, const PeriodSet& periods) {
  const Period& from = problem.periods[start];
  return offset >= -from.slot && offset < from.slots_left && periods.contains(start + offset);
}

PeriodSet MomentsOf(const Problem& problem, const Companion& companion, const StartSets& starts) {
  PeriodSet moments(problem.periods.size());
  for (const LectureId lecture : problem.classes[companion.class_id].lectures) {
    const auto [first, end] = PartsOf(companion, problem.lectures[lecture].length);
    if (first == 0 && end > 0) moments.Unite(starts[lecture]);
    for (int part = std::max(1, first); part < end; ++part) {
      for (const PeriodId start : starts[lecture].ids()) moments.insert(start + part);
    }
  }
  return moments;
}

std::vector<std::tuple<LectureId, LectureId, int>> GuessTies(const Claims& claims,
                                                             const StartSets& starts,
                                                             const ClassGraph& conflicts) {
  if (claims.companions.empty()) return claims.ties;
  const Problem& problem = claims.problem;
  TieGuesser guesser(problem, starts, conflicts);
  for (const auto& [a, b, offset] : claims.ties) guesser.Tie(a, {b, offset});
  // Those with the least choice go first: no choice of a lecture, then few starts, then long ones.
  std::vector<std::pair<LectureId, Companion>> wanted = claims.companions;
  std::ranges::stable_sort(wanted, {}, [&](const std::pair<LectureId, Companion>& entry) {
    const auto& [lecture, companion] = entry;
    if (problem.classes[companion.class_id].load == 1) return std::pair(0, 0);
    return std::pair(starts[lecture].size(), -problem.lectures[lecture].length);
  });
  for (const auto& [lecture, companion] : wanted) guesser.Accompany(lecture, companion);
  return std::move(guesser).ties();
}

}  // namespace slotmend
