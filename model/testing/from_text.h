// Problems, timetables and moves written inline in a test. Text that cannot be read ends the test.
#ifndef SLOTMEND_MODEL_TESTING_FROM_TEXT_H_
#define SLOTMEND_MODEL_TESTING_FROM_TEXT_H_

#include <string>

#include "model/timetable.h"

namespace slotmend {

namespace proto {
class Problem;
}  // namespace proto

void ParseProblemText(const std::string& text, proto::Problem& source);

// The things of a problem in text proto form, and what is wrong with them as "path: cause" lines.
Problem ProblemFromText(const std::string& text);
std::string MistakesInThings(const std::string& text);

// "Maths: Mon 1 in R1 by Ann, -, Tue 2; Art: Mon 3" gives each class's lectures in order. "-" is
// unplaced, as is whatever is not mentioned; the teacher is by default the first candidate.
Timetable TimetableFromText(const Problem& problem, const std::string& text);

// The move that turns one timetable into the other.
Move MoveBetween(const Timetable& from, const Timetable& to);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_TESTING_FROM_TEXT_H_
