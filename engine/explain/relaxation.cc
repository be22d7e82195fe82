#include "engine/explain/relaxation.h"

#include <algorithm>

#include "engine/explain/shrink.h"
#include "glog/logging.h"

namespace slotmend::explain {
namespace {

using Kind = Relief::Kind;

// Such as the breaks.
bool IsFactOfWholeSchool(const Requirement& entry) {
  return !entry.is_lessons() && entry.is_fact() && entry.note->Has(RuleNote::kWhole);
}

// Any change to the school's own rules comes before one to the facts. Among each of the two, to
// drop a rule that could have been loosened, or the breaks, is the last resort.
std::pair<int64_t, Kind> Rank(const Requirements& all, const Relief& relief) {
  constexpr int kLastResort = 1'000;
  constexpr int kForFact = 100'000;
  const bool is_drastic = relief.kind == Kind::kDrop &&
                          (WidestRelief(all, relief.of) || IsFactOfWholeSchool(all[relief.of[0]]));
  const int64_t size = is_drastic ? kLastResort : std::min(relief.Size(), kLastResort - 1);
  return {all[relief.of[0]].is_fact() ? kForFact * size : size, relief.kind};
}

int64_t Size(const Requirements& all, const Reliefs& reliefs) {
  int64_t size = 0;
  for (const Relief& relief : reliefs) size += Rank(all, relief).first;
  return size;
}

// A lesson can be taken from a block only as a whole.
RequirementIds WithItsBlock(const Requirements& all, RequirementId id) {
  const int block = all[id].is_lessons() ? all.problem().classes[all[id].class_id].block : -1;
  RequirementIds ids = {id};
  if (block < 0) return ids;
  for (const ClassId other : all.problem().blocks[block].classes) {
    if (other != all[id].class_id) ids.push_back(Requirements::LessonsOf(other));
  }
  return ids;
}

Relief Widest(const Requirements& all, const RequirementIds& of) {
  return WidestRelief(all, of).value_or(Relief{.of = of});
}

// The least that a member could cost.
std::pair<int64_t, Kind> Hope(const Requirements& all, RequirementId id) {
  Relief least = Widest(all, WithItsBlock(all, id));
  least.steps = 1;
  least.items.clear();
  return Rank(all, least);
}

bool Overlap(const Relief& a, const Relief& b) {
  return std::ranges::find_first_of(a.of, b.of) != a.of.end();
}

}  // namespace

template <typename Works>
std::optional<Relief> Relaxation::Narrowest(Relief widest, const Works& works) const {
  if (widest.kind == Kind::kLessons) {
    // Fewer lessons can break a rule too, so each number is tried.
    for (Relief trial = {Kind::kLessons, widest.of, 1}; trial.steps <= widest.steps;
         ++trial.steps) {
      const Problem& problem = all_.problem();
      const Class& taught = problem.classes[all_[trial.of[0]].class_id];
      trial.long_first = false;
      if (works(trial)) return trial;
      trial.long_first = true;
      if (taught.load > taught.lectures.size() && works(trial)) return trial;
    }
    return std::nullopt;
  }
  if (widest.kind == Kind::kNumber) {
    int too_few = 0;
    const auto offer = [&](int steps) {
      const bool is_enough = works(Relief{Kind::kNumber, widest.of, steps});
      (is_enough ? widest.steps : too_few) = steps;
      return is_enough;
    };
    while (too_few < widest.steps && !offer(std::min(2 * too_few + 1, widest.steps))) continue;
    if (too_few == widest.steps) return std::nullopt;
    while (too_few + 1 < widest.steps) offer((too_few + widest.steps) / 2);
    return widest;
  }
  if (!works(widest)) return std::nullopt;
  const std::vector<int> items = widest.items;
  const auto remove = [&](std::span<const int> part) {
    Relief trial = widest;
    std::erase_if(trial.items, [&](int item) { return std::ranges::count(part, item) != 0; });
    if (trial.items.empty() || !works(trial)) return false;
    widest = std::move(trial);
    return true;
  };
  Shrink<int>(items, remove, [&] { return deadline_.passed(); });
  return widest;
}

// Until none that waits could beat the best way.
void Relaxation::WeighMore(Case& entry) {
  const auto rank = [&](const Relief& relief) { return Rank(all_, relief); };
  const auto resolves = [&](const Relief& relief) {
    return judge_.Search(entry.conflict, 1, {relief}) == Verdict::kPossible;
  };
  while (
      !entry.waiting.empty() && !deadline_.passed() &&
      (entry.ways.empty() || Hope(all_, entry.waiting.back()).first < rank(entry.ways[0]).first)) {
    const RequirementIds of = WithItsBlock(all_, entry.waiting.back());
    entry.waiting.pop_back();
    const std::optional<Relief> widest = WidestRelief(all_, of);
    if (std::optional<Relief> way = widest ? Narrowest(*widest, resolves) : std::nullopt) {
      entry.ways.push_back(*std::move(way));
    } else if (!all_[of[0]].is_lessons()) {
      entry.ways.push_back({.of = of});
    }
    std::ranges::stable_sort(entry.ways, {}, rank);
  }
}

// A line that is to blame again and again is too strict for everyone.
void Relaxation::WidenIfCommon(Case& entry) {
  constexpr int kMostOfOneLine = 3;
  const Requirement& blamed = all_[entry.ways[0].of[0]];
  const auto is_of_that_line = [&](RequirementId id) {
    return !blamed.is_lessons() && all_[id].origin == blamed.origin && all_[id].note == blamed.note;
  };
  const auto is_alike = [&](const Case& other) { return is_of_that_line(other.ways[0].of[0]); };
  if (std::ranges::count_if(cases_, is_alike) < kMostOfOneLine) return;
  RequirementIds line = all_.All().ids();
  std::erase_if(line, std::not_fn(is_of_that_line));
  const auto is_covered = [&](const Relief& relief) { return is_of_that_line(relief.of[0]); };
  for (Case& other : cases_) std::erase_if(other.aside, is_covered);
  std::erase_if(entry.aside, is_covered);
  entry.aside.insert(entry.aside.begin(), {.of = line});
  entry.ways.resize(1);
  entry.ways[0].of = std::move(line);
  entry.waiting.clear();
}

RequirementIds Relaxation::Add(const RequirementSet& conflict) {
  Case entry = {conflict};
  std::vector<std::pair<std::pair<int64_t, Kind>, RequirementId>> hopes;
  for (const RequirementId id : conflict.ids()) {
    if (!all_[id].is_basic()) hopes.emplace_back(Hope(all_, id), id);
  }
  std::ranges::sort(hopes);
  for (const auto& [hope, id] : hopes) {
    entry.waiting.push_back(id);
    if (!all_[id].is_lessons() && !IsFactOfWholeSchool(all_[id]))
      entry.aside.push_back({.of = {id}});
  }
  const auto is_fact = [&](const Relief& relief) { return all_[relief.of[0]].is_fact(); };
  if (!std::ranges::all_of(entry.aside, is_fact)) std::erase_if(entry.aside, is_fact);
  std::ranges::reverse(entry.waiting);
  WeighMore(entry);
  if (entry.ways.empty()) return {};
  if (entry.aside.empty()) entry.aside = {entry.ways[0]};
  WidenIfCommon(entry);
  RequirementIds aside;
  for (const Relief& relief : entry.aside)
    aside.insert(aside.end(), relief.of.begin(), relief.of.end());
  cases_.push_back(std::move(entry));
  return aside;
}

// Whether the whole problem has a timetable with these for the one case, and what is chosen for the
// others. The smallest that does is chosen.
bool Relaxation::Solves(Case& entry, const Reliefs& reliefs) {
  constexpr int kEffort = 2;
  Reliefs together;
  for (const Case& other : cases_) {
    if (&other != &entry) together.insert(together.end(), other.chosen.begin(), other.chosen.end());
  }
  const auto is_taken = [&](const Relief& relief) {
    return std::ranges::any_of(together,
                               [&](const Relief& other) { return Overlap(relief, other); });
  };
  if (std::ranges::any_of(reliefs, is_taken)) return false;
  together.insert(together.end(), reliefs.begin(), reliefs.end());
  // The conflict alone is the quicker to refute.
  if (judge_.Search(entry.conflict, 1, together) == Verdict::kImpossible ||
      judge_.Search(all_.All(), kEffort, together) != Verdict::kPossible) {
    return false;
  }
  if (!std::exchange(is_confirmed_, true) || Size(all_, reliefs) < Size(all_, entry.chosen))
    entry.chosen = reliefs;
  return true;
}

// What resolves the conflict by itself may not be enough in the whole problem. True if nothing
// smaller is to be had.
bool Relaxation::TrySingleWays(Case& entry) {
  constexpr int kMostTried = 4;
  const int64_t least = Size(all_, {entry.ways[0]});
  const auto solves = [&](const Relief& relief) { return Solves(entry, {relief}); };
  for (int tried = 0; tried < kMostTried && !entry.ways.empty(); ++tried) {
    const Relief way = entry.ways[0];
    entry.ways.erase(entry.ways.begin());
    if (is_confirmed_ && Size(all_, {way}) >= Size(all_, entry.chosen)) break;
    if (way.kind == Kind::kLessons ? Narrowest(Widest(all_, way.of), solves).has_value()
                                   : solves(way))
      break;
    WeighMore(entry);
  }
  return is_confirmed_ && Size(all_, entry.chosen) <= least;
}

// Puts back as many as it can of the rules that were set aside, and then as much of each other.
void Relaxation::PutBack(Case& entry) {
  Reliefs left = entry.aside;
  const auto put_back = [&](std::span<const Relief> part) {
    Reliefs fewer = left;
    for (const Relief& back : part)
      std::erase_if(fewer, [&](const Relief& relief) { return Overlap(relief, back); });
    if (!Solves(entry, fewer)) return false;
    left = std::move(fewer);
    return true;
  };
  Shrink<Relief>(entry.aside, put_back, [&] { return deadline_.passed(); });
  for (size_t i = 0; i < left.size(); ++i) {
    const std::optional<Relief> widest = WidestRelief(all_, left[i].of);
    Reliefs trial = left;
    const auto solves = [&](const Relief& relief) {
      trial[i] = relief;
      return Solves(entry, trial);
    };
    if (widest) left[i] = Narrowest(*widest, solves).value_or(left[i]);
  }
}

// To cancel lessons, or to make someone available, may break other rules.
void Relaxation::SetMoreAside(Case& entry) {
  RequirementSet gone = all_.None();
  for (Relief& relief : entry.aside) {
    if (relief.kind == Kind::kLessons) relief = Widest(all_, relief.of);
    for (const RequirementId id : relief.of) gone.insert(id);
  }
  const auto is_gone = [&](RequirementId id) { return gone.contains(id); };
  for (const RequirementId id : all_.ids()) {
    const Requirement& rule = all_[id];
    const bool loses_lessons = (rule.needs_all || rule.class_id) &&
                               std::ranges::any_of(rule.classes, is_gone, Requirements::LessonsOf);
    const Relief drop = {.of = {id}};
    const auto has_it = [&](const Case& other) {
      return std::ranges::any_of(other.aside,
                                 [&](const Relief& relief) { return Overlap(relief, drop); });
    };
    if ((loses_lessons || std::ranges::any_of(rule.rests_on, is_gone)) &&
        std::ranges::none_of(cases_, has_it))
      entry.aside.push_back(drop);
  }
  entry.chosen = entry.aside;
}

Reliefs Relaxation::Confirm() {
  for (Case& entry : cases_) entry.chosen = entry.aside;
  if (!Solves(cases_[0], cases_[0].aside)) {
    for (Case& entry : cases_) SetMoreAside(entry);
    Solves(cases_[0], cases_[0].aside);
  }
  for (Case& entry : cases_) {
    // What is chosen for another case may have resolved this one too.
    if (cases_.size() > 1 && Solves(entry, {})) continue;
    if (!TrySingleWays(entry)) PutBack(entry);
  }
  VLOG(1) << deadline_.spent() << " s: the relaxation is " << (is_confirmed_ ? "" : "not ")
          << "confirmed";
  Reliefs together;
  for (const Case& entry : cases_)
    together.insert(together.end(), entry.chosen.begin(), entry.chosen.end());
  return is_confirmed_ ? together : Reliefs();
}

}  // namespace slotmend::explain
