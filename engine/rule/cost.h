// Public. Costs are exact integers, and a stronger kind outranks any amount of a weaker one.
#ifndef SLOTMEND_ENGINE_RULE_COST_H_
#define SLOTMEND_ENGINE_RULE_COST_H_

#include <compare>
#include <cstdint>
#include <ostream>

namespace slotmend {

// As in model/problem.proto, strongest first.
enum class Strength { kHard, kFirm, kSoft };

struct Cost {
  int64_t hard = 0;
  int64_t firm = 0;
  int64_t soft = 0;

  bool feasible() const { return hard == 0 && firm == 0; }
  int64_t& operator[](Strength strength) {
    return strength == Strength::kSoft ? soft : strength == Strength::kHard ? hard : firm;
  }

  Cost operator+(const Cost& b) const { return {hard + b.hard, firm + b.firm, soft + b.soft}; }
  Cost operator-(const Cost& b) const { return {hard - b.hard, firm - b.firm, soft - b.soft}; }
  auto operator<=>(const Cost&) const = default;

  friend std::ostream& operator<<(std::ostream& out, const Cost& cost) {
    return out << cost.hard << " hard, " << cost.firm << " firm, " << cost.soft << " soft";
  }
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_COST_H_
