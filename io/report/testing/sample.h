// Small problems with timetables laid out by a test.
#ifndef SLOTMEND_IO_REPORT_TESTING_SAMPLE_H_
#define SLOTMEND_IO_REPORT_TESTING_SAMPLE_H_

#include <memory>
#include <string>

#include "engine/assessment.h"

namespace slotmend {

class Sample {
 public:
  // From a problem as a text proto. Nothing is placed.
  explicit Sample(const std::string& text);

  // Two forms in one year, with a break, a short Tuesday and a double lesson. Maths 9B is an
  // isolated lecture, at a cost of 2, and nothing else is broken.
  static Sample School();
  // Three exams, and the three students Ann, Bob and Cy. Algebra and Latin share the Hall.
  static Sample Exams();

  // Places a lecture of a class, counted from 0, with its first teacher. `period` is as "Mon 1".
  // An empty period or room stands for none.
  void Book(const std::string& class_name, int lecture, const std::string& period,
            const std::string& room);

  const Problem& problem() const { return instance_->problem(); }
  const Timetable& timetable() const { return timetable_; }
  Assessment assessment() const { return Assess(*instance_, timetable_); }

 private:
  std::unique_ptr<Instance> instance_;
  Timetable timetable_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_TESTING_SAMPLE_H_
