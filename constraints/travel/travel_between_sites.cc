// For each person, 1 for each two lectures of which one ends as the other starts, on the same day
// and in rooms of different sites.
#include "engine/rule/agenda_constraint.h"
#include "engine/rule/trackers/agenda_book.h"
#include "engine/rule/trackers/scope_tracker.h"

namespace slotmend {
namespace {

// Counts, for each agenda, the lectures that end and that start at each site between two periods.
class TravelTracker final : public Tracker {
 public:
  TravelTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : book_(timetable.problem(), terms), columns_(1 + timetable.problem().sites.size()) {
    const Problem& problem = timetable.problem();
    for (const Room& room : problem.rooms) site_columns_.Add(1 + room.site);
    // Each day has one boundary more than periods, so that its end is not the next day's start.
    for (const Period& period : problem.periods)
      boundaries_.Add(boundaries_.size() + period.day.value());
    for (int agenda = 0; agenda < book_.size(); ++agenda) {
      int64_t& weight = weights_.emplace_back();
      for (const AgendaBook::Charge& charge : book_.charges(agenda)) weight += charge.weight;
    }
    tallies_.resize((problem.periods.size() + problem.days.size()) * columns_ * book_.size());
  }

  int64_t Delta(const Move& move) override {
    const int64_t delta = Enter(move);
    for (const Transposition& step : move) {
      if (!Matters(step)) continue;
      Count(step, step.to, -1);
      Count(step, step.from, 1);
    }
    return delta;
  }
  void Commit(const Move& move) override { Enter(move); }
  Effort effort() const override { return Effort::kHeavy; }

 private:
  struct Tally {
    int ending = 0;
    int starting = 0;
  };

  int SiteColumn(const Placement& at) const { return at.room ? site_columns_[at.room] : 0; }
  bool Matters(const Transposition& step) const {
    return AgendaBook::Matters(step) || SiteColumn(step.from) != SiteColumn(step.to);
  }

  int64_t Enter(const Move& move) {
    int64_t delta = 0;
    for (const Transposition& step : move) {
      if (!Matters(step)) continue;
      delta -= Count(step, step.from, -1);
      delta += Count(step, step.to, 1);
    }
    return delta;
  }

  // Returns what the journeys to and from the lecture cost.
  int64_t Count(const Transposition& step, const Placement& at, int sign) {
    const int site = SiteColumn(at);
    if (site == 0) return 0;
    const size_t row = columns_ * book_.size();
    Tally* const starts = tallies_.data() + boundaries_[at.period] * row;
    Tally* const ends = starts + step.length * row;
    int64_t cost = 0;
    book_.ForEachAgenda(step.class_id, at.teacher, [&](int agenda) {
      Tally* const start = starts + agenda * columns_;
      Tally* const end = ends + agenda * columns_;
      cost += weights_[agenda] *
              (start[0].ending - start[site].ending + end[0].starting - end[site].starting);
      start[0].starting += sign;
      start[site].starting += sign;
      end[0].ending += sign;
      end[site].ending += sign;
    });
    return cost;
  }

  const AgendaBook book_;
  // Column 0 is all sites together.
  const size_t columns_;
  IdVector<RoomId, int> site_columns_;
  IdVector<PeriodId, int> boundaries_;
  std::vector<int64_t> weights_;
  std::vector<Tally> tallies_;
};

std::vector<Agenda> AgendasIfThereAreSites(RuleSetup& setup) {
  std::vector<Agenda> agendas = setup.SelectedAgendas(Whose::kEveryone);
  if (setup.problem().sites.size() < 2) agendas.clear();
  return agendas;
}

// The site and literal of each way for a lecture of the agenda to start, or to end, as the period
// starts.
std::vector<std::pair<int, Literal>> Visits(const Agenda& agenda, PeriodId period, bool ending,
                                            Encoder& encoder) {
  const Problem& problem = encoder.problem();
  std::vector<std::pair<int, Literal>> visits;
  for (const ClassId id : agenda.classes) {
    for (const Bundle* bundle : encoder.BundlesOf(id)) {
      const int back = ending ? bundle->length : 0;
      if (back > problem.periods[period].slot || encoder.StartsAt(*bundle, period - back) == kNever)
        continue;
      std::vector<Literals> sites(problem.sites.size());
      for (const RoomId room : problem.rooms.ids())
        sites[problem.rooms[room].site].push_back(encoder.StartsIn(*bundle, period - back, room));
      for (int site = 0; site < std::ssize(sites); ++site) {
        const Literal there =
            encoder.AllOf({encoder.AnyOf(sites[site]), encoder.IsIn(agenda, *bundle)});
        if (there != kNever) visits.emplace_back(site, there);
      }
    }
  }
  return visits;
}

class TravelBetweenSites final : public AgendaConstraint {
 public:
  explicit TravelBetweenSites(RuleSetup& setup)
      : AgendaConstraint(setup, AgendasIfThereAreSites(setup), Span::kDay) {}

  int Violations(const View& view, ScopeId scope) const override {
    int count = 0;
    ForEachJourney(view, scope, [&](LectureId, LectureId) { ++count; });
    return count;
  }
  Aspects reads() const override { return kTime | kRoom | kTeacher; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    ForEachJourney(view, scope, [&](LectureId a, LectureId b) {
      culprits.insert(culprits.end(), {a, b});
    });
  }
  TrackerFactory tracker() const override {
    constexpr size_t kMostCells = 8'000'000;
    return agendas().size() * problem().periods.size() * problem().sites.size() > kMostCells
               ? &MakeScopeTracker
               : &MakeTracker<TravelTracker>;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const IdRange<PeriodId> day = problem().days[DayOf(scope)].periods;
    for (const PeriodId next : IdRange(day[0] + 1, day.size() - 1)) {
      const auto arrivals = Visits(AgendaOf(scope), next, /*ending=*/false, encoder);
      for (const auto& [from, leaves] : Visits(AgendaOf(scope), next, /*ending=*/true, encoder)) {
        for (const auto& [to, arrives] : arrivals) {
          if (from != to) encoder.Count({leaves, arrives});
        }
      }
    }
  }

 private:
  template <typename Visit>
  void ForEachJourney(const View& view, ScopeId scope, const Visit& visit) const {
    const IdRange<PeriodId> day = problem().days[DayOf(scope)].periods;
    const auto site = [&](LectureId lecture) { return problem().rooms[view[lecture].room].site; };
    ForEachLecture(view, AgendaOf(scope), [&](LectureId from) {
      const PeriodId next = view[from].period + problem().lectures[from].length;
      if (!view[from].room || !day.contains(view[from].period) || !day.contains(next)) return;
      ForEachLecture(view, AgendaOf(scope), [&](LectureId to) {
        if (view[to].period == next && view[to].room && site(to) != site(from)) visit(from, to);
      });
    });
  }
};

const bool kRegistered = RegisterRule<TravelBetweenSites>({
    .name = "travel_between_sites",
    .summary = "A teacher or group does not change sites from one period to the next.",
    .counts = "changes of site with no time to travel",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "cannot change sites from one period to the next",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
