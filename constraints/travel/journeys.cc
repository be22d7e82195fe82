#include "constraints/travel/journeys.h"

#include <set>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "engine/rule/trackers/agenda_book.h"

namespace slotmend {
namespace {

using Stop = JourneyConstraint::Stop;

// Keeps the stops of each agenda and day, and recounts only the days that a move touches.
class JourneyTracker final : public Tracker {
 public:
  JourneyTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : problem_(timetable.problem()),
        book_(problem_, terms),
        stops_(static_cast<size_t>(book_.size()) * book_.days()) {
    for (int agenda = 0; agenda < book_.size(); ++agenda)
      journeys_.emplace_back(book_.charges(agenda).size() * (book_.days() + 1));
  }

  int64_t Delta(const Move& move) override {
    const int64_t delta = Enter(move);
    for (const Transposition& step : move) Shift(step, step.to, step.from);
    for (auto old = undo_.rbegin(); old != undo_.rend(); ++old) *old->first = old->second;
    return delta;
  }
  void Commit(const Move& move) override { Enter(move); }
  Effort effort() const override { return Effort::kHeavy; }

 private:
  int64_t Enter(const Move& move) {
    touched_.clear();
    undo_.clear();
    for (const Transposition& step : move) Shift(step, step.from, step.to);
    int64_t delta = 0;
    for (const int row : touched_) delta += Recount(row / book_.days(), row % book_.days());
    return delta;
  }

  void Shift(const Transposition& step, const Placement& from, const Placement& to) {
    ForEachRow(step, from, [](std::vector<Stop>& stops, const Stop& stop) {
      stops.erase(std::ranges::find(stops, stop.lecture, &Stop::lecture));
    });
    ForEachRow(step, to, [](std::vector<Stop>& stops, const Stop& stop) {
      stops.insert(std::ranges::upper_bound(stops, stop), stop);
    });
  }

  template <typename Edit>
  void ForEachRow(const Transposition& step, const Placement& at, const Edit& edit) {
    if (!at.placed() || !at.room) return;
    const Period& start = problem_.periods[at.period];
    book_.ForEachAgenda(step.class_id, at.teacher, [&](int agenda) {
      const int row = agenda * book_.days() + start.day.value();
      edit(stops_[row], Stop{start.slot, step.length, at.room, step.lecture});
      touched_.push_back(row);
    });
  }

  // Returns the change in cost, which is none for a day that has been recounted already.
  int64_t Recount(int agenda, int day) {
    int64_t delta = 0;
    int* counts = journeys_[agenda].data();
    for (const AgendaBook::Charge& charge : book_.charges(agenda)) {
      const auto& rule = static_cast<const JourneyConstraint&>(*charge.rule);
      int& of_day = counts[day];
      int& of_week = counts[book_.days()];
      counts += book_.days() + 1;
      const int change = rule.Journeys(stops_[agenda * book_.days() + day]) - of_day;
      if (change == 0) continue;
      const int before = rule.is_weekly() ? of_week : of_day;
      delta += charge.weight * (rule.Excess(before + change) - rule.Excess(before));
      for (int* count : {&of_day, &of_week}) {
        undo_.emplace_back(count, *count);
        *count += change;
      }
    }
    return delta;
  }

  const Problem& problem_;
  const AgendaBook book_;
  // A row for each agenda and day.
  std::vector<std::vector<Stop>> stops_;
  // For each agenda and then each of its charges: the journeys of each day, and of the week.
  std::vector<std::vector<int>> journeys_;
  std::vector<int> touched_;
  std::vector<std::pair<int*, int>> undo_;
};

IdVector<RoomId, int> ReadPlaces(RuleSetup& setup) {
  const bool by_room =
      setup.FlagOr(false, "between_rooms", "Counts every change of room, not only those of site");
  IdVector<RoomId, int> places(setup.problem().rooms.size(), -1);
  for (const RoomId room : setup.SelectedRooms())
    places[room] = by_room ? room.value() : setup.problem().rooms[room].site;
  return places;
}

std::vector<Agenda> AgendasIfThereArePlaces(RuleSetup& setup, const IdVector<RoomId, int>& places) {
  std::vector<Agenda> agendas = setup.SelectedAgendas(Whose::kEveryone);
  std::set<int> distinct(places.begin(), places.end());
  distinct.erase(-1);
  if (distinct.size() < 2) agendas.clear();
  return agendas;
}

}  // namespace

JourneyConstraint::JourneyConstraint(RuleSetup& setup, Span span, Limit limit)
    : JourneyConstraint(setup, span, limit, ReadPlaces(setup)) {}

JourneyConstraint::JourneyConstraint(RuleSetup& setup, Span span, Limit limit,
                                     IdVector<RoomId, int> places)
    : AgendaConstraint(setup, AgendasIfThereArePlaces(setup, places), span),
      is_weekly_(span == Span::kWeek),
      limit_(limit),
      places_(std::move(places)) {}

template <typename Visit>
void JourneyConstraint::ForEachJourney(std::span<const Stop> day, const Visit& visit) const {
  const Stop* from = nullptr;
  for (const Stop& to : day) {
    if (places_[to.room] < 0) continue;
    if (from != nullptr && places_[from->room] != places_[to.room] &&
        to.slot - from->slot - from->length < limit_.quicker_than) {
      visit(*from, to);
    }
    from = &to;
  }
}

template <typename Visit>
void JourneyConstraint::ForEachJourney(const View& view, ScopeId scope, const Visit& visit) const {
  for (const DayId day : DaysOf(scope)) {
    absl::InlinedVector<Stop, 16> stops;
    ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
      const Placement& at = view[lecture];
      if (!at.room || view.DayOf(lecture) != day) return;
      stops.push_back({problem().periods[at.period].slot, problem().lectures[lecture].length,
                       at.room, lecture});
    });
    std::sort(stops.begin(), stops.end());
    ForEachJourney({stops.data(), stops.size()}, visit);
  }
}

int JourneyConstraint::Journeys(std::span<const Stop> day) const {
  int journeys = 0;
  ForEachJourney(day, [&](const Stop&, const Stop&) { ++journeys; });
  return journeys;
}

int JourneyConstraint::Violations(const View& view, ScopeId scope) const {
  int journeys = 0;
  ForEachJourney(view, scope, [&](const Stop&, const Stop&) { ++journeys; });
  return Excess(journeys);
}

void JourneyConstraint::Blame(const View& view, ScopeId scope,
                              std::vector<LectureId>& culprits) const {
  ForEachJourney(view, scope, [&](const Stop& from, const Stop& to) {
    culprits.insert(culprits.end(), {from.lecture, to.lecture});
  });
}

TrackerFactory JourneyConstraint::tracker() const { return &MakeTracker<JourneyTracker>; }

}  // namespace slotmend
