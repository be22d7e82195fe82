// Watches one cooling, to tell the next between which temperatures this problem gains.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_THERMOMETER_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_THERMOMETER_H_

#include <vector>

#include "model/timetable.h"

namespace slotmend {

class Thermometer {
 public:
  // One stretch of the cooling.
  struct Reading {
    double temperature = 0;
    // The mean.
    double cost = 0;
    // The share of the lectures that have changed their periods.
    double mobility = 0;
  };

  explicit Thermometer(const Timetable& timetable);

  // Call it often. `fraction` says how far the cooling has come.
  void Note(double fraction, double temperature, double cost);

  const std::vector<Reading>& readings() const { return readings_; }

 private:
  const Timetable& timetable_;
  Placements before_;
  std::vector<Reading> readings_;
  Reading sum_;
  int notes_ = 0;
  int stretch_ = 0;
};

// The readings are from hot to cold, and not empty. `hot_cost` is that of a timetable made with no
// regard to soft rules.

// The lowest temperature at which the timetable still forms anew, so that it is a waste to begin
// any hotter. If even the first was too cold for that, a little more than the first.
double MeltingPoint(const std::vector<Thermometer::Reading>& readings, double hot_cost);
// Whether much of the timetable that the cooling began with was given up.
bool HasMelted(const std::vector<Thermometer::Reading>& readings);
// The temperature below which the cost hardly fell any more.
double FreezingPoint(const std::vector<Thermometer::Reading>& readings, double hot_cost);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_THERMOMETER_H_
