// What explaining needs to know of each built-in rule, beyond what the engine can tell.
#ifndef SLOTMEND_TOOLS_EXPLAIN_RULE_NOTES_H_
#define SLOTMEND_TOOLS_EXPLAIN_RULE_NOTES_H_

#include <string>

namespace slotmend::explain {

struct RuleNote {
  enum Trait {
    // It is what makes a timetable one, so it is named apart and never relaxed.
    kBasic = 1,
    // It is one requirement, whatever it covers.
    kWhole = 2,
    // Taking lessons away can break it.
    kNeedsAll = 4,
    // It is easier to keep for someone who is unavailable.
    kReadsClosures = 8,
    // It states how things are, such as a part-timer's days, and is no choice of the school's.
    kFact = 16,
  };
  enum class Lever { kNone, kRaise, kLower, kFewerPeriods, kMorePeriods };

  const char* rule;
  // What follows the names of those it covers. "<has|have>" agrees with them, "[rooms]" is a
  // parameter, "[most gap]" a parameter with its noun, and "[@seats]" a fact that sentence.cc
  // knows. After "=" stands a sentence that needs no names.
  const char* says;
  int traits = 0;
  // The parameter that loosens it. A rule that has a note for `least` and one for `most` is two
  // requirements.
  Lever lever = Lever::kNone;
  const char* parameter = "";

  bool Has(Trait trait) const { return (traits & trait) != 0; }
};

// For a rule that is not built in: no words, and the traits that are safe.
const RuleNote& NoteOn(const std::string& rule, const std::string& bound = "");
bool HasTwoBounds(const std::string& rule);

}  // namespace slotmend::explain

#endif  // SLOTMEND_TOOLS_EXPLAIN_RULE_NOTES_H_
