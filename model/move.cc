#include "model/move.h"

#include <algorithm>
#include <utility>

#include "model/random.h"

namespace slotmend {
namespace {

uint64_t HashOf(LectureId lecture, const Placement& at) {
  const auto bits = [](auto id) {
    return static_cast<uint64_t>(static_cast<uint32_t>(id.value()));
  };
  const uint64_t when =
      bits(lecture) << 32 | (bits(at.period) & 0xffff) << 16 | (bits(at.room_period) & 0xffff);
  const uint64_t where = (bits(at.teacher) << 32 | bits(at.room)) * 4 +
                         (at.virtual_teacher ? 2 : 0) + (at.virtual_room ? 1 : 0);
  return Scramble(Scramble(when) + where);
}

}  // namespace

void Move::Grow() {
  capacity_ = std::max(4, 2 * capacity_);
  storage_.resize(capacity_);
}

Move Move::Reversed() const {
  Move reversed = *this;
  for (Transposition& step : reversed.storage_) std::swap(step.from, step.to);
  return reversed;
}

uint64_t Move::Hash() const {
  uint64_t sum = 0;
  for (const Transposition& step : *this) {
    sum += HashOf(step.lecture, step.from) + HashOf(step.lecture, step.to);
  }
  return sum;
}

bool Move::operator==(const Move& other) const {
  return std::is_permutation(
      begin(), end(), other.begin(), other.end(),
      [](const Transposition& a, const Transposition& b) {
        return a.lecture == b.lecture &&
               ((a.from == b.from && a.to == b.to) || (a.from == b.to && a.to == b.from));
      });
}

}  // namespace slotmend
