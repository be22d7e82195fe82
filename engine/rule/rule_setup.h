// Public. What a rule's constructor reads: whom it covers, and its typed parameters. Reading a
// parameter also declares it, so `slotmend rules` lists it and a misspelt one is reported.
//
// A constructor reads every parameter, whatever the values. After a mistake it gets a harmless
// value and carries on; the rule is then never used.
#ifndef SLOTMEND_ENGINE_RULE_RULE_SETUP_H_
#define SLOTMEND_ENGINE_RULE_RULE_SETUP_H_

#include <optional>
#include <string>
#include <vector>

#include "engine/rule/cost.h"
#include "engine/rule/registry.h"
#include "model/problem.h"

namespace slotmend {

// The lessons of one teacher, one smallest subgroup or one class.
struct Agenda {
  // At most one is set; neither for a class's own agenda.
  TeacherId teacher{};
  AttendeeId attendee{};
  // Sorted. For a teacher, these count only while the teacher has them.
  std::vector<ClassId> classes{};
  // No lesson of the person is left out.
  bool whole = false;

  auto operator<=>(const Agenda&) const = default;
};

// Whose agendas a rule is about when its selector names no teacher or group.
enum class Whose { kEveryone, kTeachers, kGroups, kClasses };

struct ParameterInfo {
  enum class Type { kInteger, kFlag, kText, kPeriods, kClasses, kRooms, kTeachers };

  std::string name;
  Type type = Type::kInteger;
  std::string help;
  bool required = false;
  // Written as in a problem; empty if there is none.
  std::string default_value{};
  std::string example{};  // Of a text.
  int least = 0;          // Of an integer.
};

struct RuleSignature {
  // What `who` selects: "classes", "teachers and groups"...; empty if the rule takes no selector.
  std::string covers;
  std::vector<ParameterInfo> parameters;
};

RuleSignature SignatureOf(const RuleInfo& rule);

class RuleSetup {
 public:
  struct Heading {
    std::string label;
    int line = -1;
    Strength strength = Strength::kHard;
    int weight = 1;
    bool per_student = false;
    // See RuleInfo::relate.
    bool is_repeat = false;
  };

  virtual const Problem& problem() const = 0;
  virtual const RuleInfo& info() const = 0;
  virtual const Heading& heading() const = 0;

  // What `who` less `except` selects, in the problem's order. A teacher selects the classes that
  // are sure to be taught by someone selected.
  virtual std::vector<ClassId> SelectedClasses() = 0;
  virtual std::vector<RoomId> SelectedRooms() = 0;
  virtual std::vector<Agenda> SelectedAgendas(Whose by_default) = 0;

  // Each is empty if the problem does not give it, which is a mistake if it is `required`.
  virtual std::optional<int> ReadInteger(const ParameterInfo& parameter) = 0;
  virtual std::optional<std::string> ReadText(const ParameterInfo& parameter) = 0;

  int Integer(const std::string& name, const std::string& help, int least = 0);
  int IntegerOr(int fallback, const std::string& name, const std::string& help, int least = 0);
  std::optional<int> OptionalInteger(const std::string& name, const std::string& help,
                                     int least = 0);
  bool FlagOr(bool fallback, const std::string& name, const std::string& help);
  std::string Text(const std::string& name, const std::string& help, const std::string& example);
  PeriodSet Periods(const std::string& name, const std::string& help);
  std::optional<PeriodSet> OptionalPeriods(const std::string& name, const std::string& help);
  // In the order given; empty if the problem does not give them.
  std::vector<ClassId> Classes(const std::string& name, const std::string& help,
                               bool required = true);
  std::vector<RoomId> Rooms(const std::string& name, const std::string& help, bool required = true);
  std::vector<TeacherId> Teachers(const std::string& name, const std::string& help,
                                  bool required = true);

  // Reports a mistake in a parameter, or with "" in the rule as a whole.
  virtual void Reject(const std::string& parameter, const std::string& cause) = 0;

 protected:
  ~RuleSetup() = default;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_RULE_SETUP_H_
