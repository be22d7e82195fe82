#include "engine/search/run/phase_plan.h"

#include <algorithm>
#include <utility>

#include "glog/logging.h"

namespace slotmend {
namespace {

bool Fits(const proto::Traits& wanted, const Instance& instance) {
  const Problem& problem = instance.problem();
  bool shared_rooms = false;
  for (const Room& room : problem.rooms) shared_rooms |= room.shared;
  bool one_lecture = true;
  for (const Class& entry : problem.classes) one_lecture &= entry.lectures.size() <= 1;
  bool orders = false;
  for (const LectureId id : problem.lectures.ids()) orders |= !instance.domains().Later(id).empty();
  const bool teachers = std::ranges::any_of(
      problem.classes, [](const Class& entry) { return !entry.teachers.empty(); });
  const bool long_lectures = std::ranges::any_of(
      problem.lectures, [](const Lecture& lecture) { return lecture.length > 1; });
  const bool soft_rules = std::ranges::any_of(
      instance.constraints(), [](const auto& rule) { return rule->strength() == Strength::kSoft; });

  return (!wanted.has_shared_rooms() || wanted.shared_rooms() == shared_rooms) &&
         (!wanted.has_one_lecture_a_class() || wanted.one_lecture_a_class() == one_lecture) &&
         (!wanted.has_orders() || wanted.orders() == orders) &&
         (!wanted.has_soft_rules() || wanted.soft_rules() == soft_rules) &&
         (!wanted.has_teachers() || wanted.teachers() == teachers) &&
         (!wanted.has_long_lectures() || wanted.long_lectures() == long_lectures) &&
         (wanted.most_lectures() == 0 || problem.lectures.size() <= wanted.most_lectures());
}

}  // namespace

proto::SolverConfig ConfigFor(const proto::SolverConfig& config, const Instance& instance) {
  proto::SolverConfig plan = config;
  plan.clear_variants();
  for (const proto::Variant& variant : config.variants()) {
    if (!Fits(variant.when(), instance)) continue;
    VLOG(1) << "variant " << variant.name() << " fits the problem";
    plan.mutable_phases()->MergeFrom(variant.phases());
    break;
  }
  for (int i = 1; i < plan.phases_size(); ++i) {
    proto::Phase& phase = *plan.mutable_phases(i);
    if (!phase.carries_on()) continue;
    if (!phase.has_moves()) *phase.mutable_moves() = plan.phases(i - 1).moves();
    if (!phase.has_weights()) *phase.mutable_weights() = plan.phases(i - 1).weights();
  }
  for (auto* phases : {plan.mutable_phases(), plan.mutable_workers()}) {
    for (proto::Phase& phase : *phases) {
      if (phase.has_when() && Fits(phase.when(), instance)) phase.clear_when();
    }
  }
  return plan;
}

PhaseOrder::PhaseOrder(const proto::SolverConfig& config) : cycles_(config.phases_size()) {
  for (int last = 0; last < config.phases_size(); ++last) {
    if (!config.phases(last).has_cycle()) continue;
    const proto::Cycle& cycle = config.phases(last).cycle();
    cycles_[last].rounds = cycle.rounds();
    for (int first = 0; first <= last; ++first) {
      if (config.phases(first).name() == cycle.from()) cycles_[last].from = first;
    }
  }
}

int PhaseOrder::After(int phase, int64_t iterations) {
  Cycle& cycle = cycles_[phase];
  if (cycle.from < 0) return phase + 1;
  // A round that had nothing to do would repeat for ever.
  const bool idle = std::exchange(cycle.turned_at, iterations) == iterations;
  if (!idle && (cycle.rounds == 0 || ++cycle.done < cycle.rounds)) return cycle.from;
  cycle.done = 0;
  return phase + 1;
}

}  // namespace slotmend
