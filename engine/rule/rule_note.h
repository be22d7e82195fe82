// Public. How `explain` words a rule, cuts it into pieces and loosens it. Every field has a safe
// default: a rule with no note is worded from its summary, and loosened by its `most` or `least`.
#ifndef SLOTMEND_ENGINE_RULE_RULE_NOTE_H_
#define SLOTMEND_ENGINE_RULE_RULE_NOTE_H_

#include <optional>
#include <string>

#include "model/problem.h"

namespace slotmend {

class Constraint;
struct Subject;

// How a change to a parameter loosens a rule.
enum class Lever { kNone, kRaise, kLower, kFewerPeriods, kMorePeriods };

// What can make a rule easier to keep. `explain` takes away nothing that helps a rule that it
// names.
enum class HelpedBy {
  // More lessons, and periods in which its people are unavailable: a limit on gaps.
  kLessonsAndAbsence,
  // More lessons: a least load.
  kLessons,
  // It only limits: taking lessons away, or unplacing them, never breaks it.
  kNothing,
};

struct RuleNote {
  enum Trait {
    // It states how things are, such as a part-timer's days, so it is loosened last.
    kFact = 1 << 0,
    // It is one piece, whatever it covers. By default its shape decides: a piece for each person,
    // class or room.
    kWhole = 1 << 1,
    // A piece for each class, or for each scope's classes.
    kByClass = 1 << 2,
    kByScope = 1 << 3,
    // The lessons of a conflict that it is in are told with their teachers, or their groups.
    kNamesTeachers = 1 << 4,
    kNamesGroups = 1 << 5,
    // The rest are for built-in rules. It makes a timetable one, and is never loosened:
    kBasic = 1 << 6,
    kNeverDropped = 1 << 7,
    // `explain` writes lines of the one rule that has each of these.
    kPlacesLectures = 1 << 8,
    kBarsRooms = 1 << 9,
  };

  // What follows the names of those it covers; after "=", a sentence that needs no names.
  //   <has|have>      agrees with the names
  //   [rooms]         a parameter; [most gap] adds a noun, and [rooms or] joins a list with "or"
  //   {flag?yes:no}   by whether a parameter is given, and not "no"; {a=b?yes:no} compares two
  //   [@seats]        a fact of its class or room: also @block, @features, @minutes and @rooms
  std::string says{};
  Lever lever = Lever::kNone;
  std::string parameter{};
  HelpedBy helped_by = HelpedBy::kLessonsAndAbsence;
  int traits = 0;

  // For a rule that is helped by lessons in some of its lines only.
  bool (*is_helped_by_lessons)(const Constraint& line) = nullptr;
  // The value of `parameter` for one person or room, if a line gives none.
  std::optional<int> (*own_number)(const Problem& problem, const Subject& of) = nullptr;
  PeriodSet (*own_periods)(const Problem& problem, const Subject& of) = nullptr;

  bool Has(Trait trait) const { return (traits & trait) != 0; }
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_RULE_NOTE_H_
