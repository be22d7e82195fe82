#include "engine/exact/sat_search.h"

namespace slotmend {

SatSearch::SatSearch(const Instance& instance, const EncodingOptions& options, const Stop& stop,
                     const std::function<bool(Encoding&)>& build)
    : encoding_(instance, options, stop),
      memory_bytes_(options.memory_bytes),
      is_built_(build(encoding_)),
      status_(encoding_.too_large() ? Status::kTooLarge : Status::kStopped) {}

bool SatSearch::Load(CoreSearch::Options options, const Stop& stop) {
  if (!is_built_) return false;
  options.memory_bytes = memory_bytes_;
  if (cores_.emplace(encoding_.formula(), options).Load(stop)) return true;
  if (cores_->solver().too_large()) status_ = Status::kTooLarge;
  cores_.reset();
  return false;
}

SatSearch::Status SatSearch::Run(const Stop& stop) {
  if (!is_done()) status_ = cores_->Run(stop);
  return status_;
}

std::optional<Timetable> SatSearch::timetable() const {
  if (!cores_ || !cores_->best()) return std::nullopt;
  return encoding_.Read(*cores_->best());
}

}  // namespace slotmend
