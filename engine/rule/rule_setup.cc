#include "engine/rule/rule_setup.h"

#include "absl/strings/numbers.h"
#include "model/periods.h"

namespace slotmend {
namespace {

using Type = ParameterInfo::Type;

constexpr int kMostWrongItems = 20;

template <typename IdType>
std::vector<IdType> ReadNames(RuleSetup& setup, const ParameterInfo& parameter,
                              const NameIndex<IdType>& index) {
  std::vector<IdType> ids;
  int wrong = 0;
  for (const std::string& name : SplitList(setup.ReadText(parameter).value_or(""))) {
    if (const IdType id = index.Find(name)) {
      ids.push_back(id);
    } else if (++wrong <= kMostWrongItems) {
      setup.Reject(parameter.name, index.Unknown(name));
    }
  }
  return ids;
}

std::optional<PeriodSet> ReadPeriods(RuleSetup& setup, const ParameterInfo& parameter) {
  const std::optional<std::string> list = setup.ReadText(parameter);
  if (!list) return std::nullopt;
  PeriodSet all(setup.problem().periods.size());
  int wrong = 0;
  for (const std::string& text : SplitList(*list)) {
    const absl::StatusOr<PeriodSet> periods = ParsePeriods(setup.problem(), text);
    if (periods.ok()) {
      all.Unite(*periods);
    } else {
      setup.Reject(parameter.name, std::string(periods.status().message()));
      if (++wrong == kMostWrongItems) break;
    }
  }
  return all;
}

}  // namespace

int RuleSetup::Integer(const std::string& name, const std::string& help, int least) {
  return ReadInteger({.name = name, .help = help, .required = true, .least = least})
      .value_or(least);
}

int RuleSetup::IntegerOr(int fallback, const std::string& name, const std::string& help,
                         int least) {
  return ReadInteger({.name = name,
                      .help = help,
                      .default_value = std::to_string(fallback),
                      .least = least})
      .value_or(fallback);
}

std::optional<int> RuleSetup::OptionalInteger(const std::string& name, const std::string& help,
                                              int least) {
  return ReadInteger({.name = name, .help = help, .least = least});
}

bool RuleSetup::FlagOr(bool fallback, const std::string& name, const std::string& help) {
  const std::optional<std::string> text = ReadText(
      {.name = name, .type = Type::kFlag, .help = help, .default_value = fallback ? "yes" : "no"});
  bool value = fallback;
  if (text == "x" || text == "X") return true;
  if (text && !absl::SimpleAtob(*text, &value)) {
    Reject(name, name + " must be yes or no, not " + Quoted(*text));
  }
  return value;
}

std::string RuleSetup::Text(const std::string& name, const std::string& help,
                            const std::string& example) {
  return ReadText({.name = name,
                   .type = Type::kText,
                   .help = help,
                   .required = true,
                   .example = example})
      .value_or(example);
}

PeriodSet RuleSetup::Periods(const std::string& name, const std::string& help) {
  return ReadPeriods(*this, {.name = name, .type = Type::kPeriods, .help = help, .required = true})
      .value_or(PeriodSet(problem().periods.size()));
}

std::optional<PeriodSet> RuleSetup::OptionalPeriods(const std::string& name,
                                                    const std::string& help) {
  return ReadPeriods(*this, {.name = name, .type = Type::kPeriods, .help = help});
}

std::vector<ClassId> RuleSetup::Classes(const std::string& name, const std::string& help,
                                        bool required) {
  return ReadNames(*this, {name, Type::kClasses, help, required}, problem().class_names);
}

std::vector<RoomId> RuleSetup::Rooms(const std::string& name, const std::string& help,
                                     bool required) {
  return ReadNames(*this, {name, Type::kRooms, help, required}, problem().room_names);
}

std::vector<TeacherId> RuleSetup::Teachers(const std::string& name, const std::string& help,
                                           bool required) {
  return ReadNames(*this, {name, Type::kTeachers, help, required}, problem().teacher_names);
}

}  // namespace slotmend
