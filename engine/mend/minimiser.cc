#include "engine/mend/minimiser.h"

#include "glog/logging.h"

namespace slotmend {

Minimiser::Minimiser(const Instance& instance, const EncodingOptions& options, uint64_t seed,
                     const Stop& whole)
    : encoding_(instance, options, whole) {
  if (!encoding_.Build()) return;
  // A core names all that are in a lesson's way, and hardly shrinks.
  search_.emplace(
      encoding_.formula(),
      CoreSearch::Options{.memory_bytes = options.memory_bytes, .seed = seed, .shrinks = false});
  VLOG_IF(1, options.neighbourhood == nullptr)
      << "a formula of " << encoding_.formula().variables() << " variables";
  search_->Load(whole) ? void(status_ = CoreSearch::Status::kStopped) : search_.reset();
}

void Minimiser::Run(const Stop& stop) {
  if (!is_done()) status_ = search_->Run(stop);
}

std::optional<Timetable> Minimiser::TakeTimetable() {
  if (!search_ || !search_->best() ||
      std::exchange(taken_cost_, search_->best_cost()) == search_->best_cost())
    return std::nullopt;
  return encoding_.Read(*search_->best());
}

}  // namespace slotmend
