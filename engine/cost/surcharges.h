// What a search pays on top of a rule's price where that rule keeps breaking.
#ifndef SLOTMEND_ENGINE_COST_SURCHARGES_H_
#define SLOTMEND_ENGINE_COST_SURCHARGES_H_

#include <vector>

#include "engine/cost/agenda_surcharges.h"
#include "engine/cost/scope_surcharges.h"
#include "engine/rule/tracker.h"

namespace slotmend {

struct Surcharges final : Tracker {
  // The timetable may have anything placed.
  Surcharges(const Timetable& timetable, const std::vector<Term>& agenda_terms)
      : scopes(timetable), agendas(timetable, agenda_terms) {}

  int64_t Delta(const Move& move) override { return scopes.Delta(move) + agendas.Delta(move); }
  void Commit(const Move& move) override {
    scopes.Commit(move);
    agendas.Commit(move);
  }

  ScopeSurcharges scopes;
  AgendaSurcharges agendas;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_COST_SURCHARGES_H_
