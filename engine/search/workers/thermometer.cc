#include "engine/search/workers/thermometer.h"

#include <algorithm>
#include <cmath>

namespace slotmend {
namespace {

constexpr double kFluidMobility = 0.5;

// Lectures of one class that have only changed places have not moved.
double Mobility(const Placements& before, const Timetable& timetable) {
  int moved = 0;
  PeriodSet held(timetable.problem().periods.size());
  for (const Class& entry : timetable.problem().classes) {
    for (const LectureId id : entry.lectures) {
      if (before[id].placed()) held.insert(before[id].period);
    }
    for (const LectureId id : entry.lectures)
      moved += timetable[id].placed() && !held.contains(timetable[id].period);
    for (const LectureId id : entry.lectures) {
      if (before[id].placed()) held.erase(before[id].period);
    }
  }
  return static_cast<double>(moved) / before.size();
}

}  // namespace

Thermometer::Thermometer(const Timetable& timetable)
    : timetable_(timetable), before_(timetable.placements()) {}

void Thermometer::Note(double fraction, double temperature, double cost) {
  constexpr int kStretches = 20;
  sum_.temperature += temperature;
  sum_.cost += cost;
  ++notes_;
  const auto stretch = static_cast<int>(std::min(1.0, fraction) * kStretches);
  if (std::exchange(stretch_, stretch) == stretch) return;
  readings_.push_back(
      {sum_.temperature / notes_, sum_.cost / notes_, Mobility(before_, timetable_)});
  before_ = timetable_.placements();
  sum_ = {};
  notes_ = 0;
}

double MeltingPoint(const std::vector<Thermometer::Reading>& readings, double hot_cost) {
  constexpr double kShareOfHotCost = 0.25;
  constexpr double kHotter = 1.4;
  const double molten_cost = std::lerp(readings.back().cost, hot_cost, kShareOfHotCost);
  double lowest = kHotter * readings.front().temperature;
  for (const Thermometer::Reading& reading : readings) {
    if (reading.mobility >= kFluidMobility && reading.cost >= molten_cost)
      lowest = reading.temperature;
  }
  return lowest;
}

bool HasMelted(const std::vector<Thermometer::Reading>& readings) {
  return std::ranges::max(readings, {}, &Thermometer::Reading::mobility).mobility >=
         0.8 * kFluidMobility;
}

double FreezingPoint(const std::vector<Thermometer::Reading>& readings, double hot_cost) {
  constexpr double kShareOfHotCost = 0.012;
  const double frozen_cost = std::lerp(readings.back().cost, hot_cost, kShareOfHotCost);
  // The cost rises at first, while the timetable melts.
  auto reading = std::ranges::max_element(readings, {}, &Thermometer::Reading::cost);
  while (reading->cost > frozen_cost && std::next(reading) != readings.end()) ++reading;
  return reading->temperature;
}

}  // namespace slotmend
