#include "io/competition/rule_facts.h"

#include <algorithm>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "engine/rule/compile/selection.h"
#include "model/periods.h"
#include "model/problem.pb.h"

namespace slotmend::competition {
namespace {

using Kind = RuleFact::Kind;

bool IsOneOf(const std::string& rule, std::initializer_list<const char*> rules) {
  return std::find(rules.begin(), rules.end(), rule) != rules.end();
}

// The problem has compiled, so every value is well formed.
std::vector<int> Values(const Problem& problem, ParameterInfo::Type type, const std::string& text) {
  using Type = ParameterInfo::Type;
  if (double number = 0; type == Type::kInteger && absl::SimpleAtod(text, &number)) {
    return {static_cast<int>(number)};
  }
  if (bool flag = false; type == Type::kFlag) return {!absl::SimpleAtob(text, &flag) || flag};
  std::vector<int> values;
  for (const std::string& item : SplitList(text)) {
    if (type == Type::kClasses) values.push_back(problem.class_names.Find(item).value());
    if (type == Type::kRooms) values.push_back(problem.room_names.Find(item).value());
    if (type != Type::kPeriods) continue;
    const PeriodSet periods = ParsePeriods(problem, item).value();
    for (const PeriodId period : periods.ids()) {
      values.push_back(period.value());
    }
  }
  if (type != Type::kClasses) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
  }
  return values;
}

class Splitter {
 public:
  Splitter(const proto::Problem& source, const Instance& instance)
      : source_(source), problem_(instance.problem()), resolver_(problem_) {
    for (const auto& constraint : instance.constraints()) in_force_.insert(constraint->line());
    for (const Attendee& group : problem_.attendees) {
      single_students_ &= group.students == 1 || group.leaves.size() > 1 || group.classes.empty();
    }
    for (const Teacher& teacher : problem_.teachers) taught_ |= !teacher.classes.empty();
  }

  RuleFacts Run() && {
    std::map<std::string, int> replaced;
    std::set<std::string> restated;
    for (line_ = 0; line_ < source_.rules_size(); ++line_) {
      const proto::Rule& rule = source_.rules(line_);
      const bool replaces = FindRule(rule.rule())->on_by_default &&
                            rule.who().ByteSizeLong() == 0 && rule.parameters().empty();
      const bool is_off = rule.has_weight() && rule.weight() == 0;
      if (replaces) replaced[rule.rule()] = line_;
      if (replaces && !is_off && rule.strength() != proto::Rule::SOFT &&
          rule.except().ByteSizeLong() == 0) {
        restated.insert(rule.rule());
      } else {
        Split(rule);
      }
    }
    for (const auto& [rule, line] : replaced) {
      if (!restated.contains(rule)) facts_[{rule, Kind::kDefaultDropped}] = {1, line};
    }
    return std::move(facts_);
  }

 private:
  void Split(const proto::Rule& rule) {
    const std::string& name = rule.rule();
    if (!signatures_.contains(name)) signatures_[name] = SignatureOf(*FindRule(name));
    const RuleSignature& signature = signatures_[name];
    const bool soft = rule.strength() == proto::Rule::SOFT;
    const bool about_people = absl::StrContains(signature.covers, "groups");

    RuleFact fact = {.rule = name, .kind = soft ? Kind::kWish : Kind::kRequired};
    fact.per_student = soft && (rule.per_student() || (about_people && single_students_));
    for (const ParameterInfo& parameter : signature.parameters) {
      const auto given = rule.parameters().find(parameter.name);
      const bool is_given = given != rule.parameters().end() && !given->second.empty();
      const std::string& text = is_given ? given->second : parameter.default_value;
      if (!text.empty()) fact.parameters[parameter.name] = Values(problem_, parameter.type, text);
    }

    if (IsOneOf(name, {"class_period_unavailable", "avoid_rooms"})) {
      const std::vector<int> items = Take(name == "avoid_rooms" ? "rooms" : "periods", fact);
      for (const ClassId id : Classes(rule)) {
        for (const int item : items) Add(fact, id, item);
      }
    } else if (IsOneOf(name, {"class_minimum_work_days", "class_room_capacity",
                              "class_room_stability", "double_lectures", "room_to_itself"})) {
      for (const ClassId id : Classes(rule)) Add(fact, id, -1);
    } else if (IsOneOf(name, {"same_time", "not_same_time"})) {
      const std::vector<ClassId> classes = Classes(rule);
      for (size_t b = 0; b < classes.size(); ++b) {
        for (size_t a = 0; a < b; ++a) Add(fact, classes[a], classes[b].value());
      }
    } else if (name == "ordered") {
      const std::vector<int> order = Take("classes", fact);
      for (size_t i = 1; i < order.size(); ++i) Add(fact, ClassId(order[i - 1]), order[i]);
    } else {
      fact.selective = IsSelective(rule, signature);
      name == "student_spread" ? AddDistances(fact) : Add(fact, ClassId(), -1);
    }
  }

  static std::vector<int> Take(const std::string& parameter, RuleFact& fact) {
    auto taken = fact.parameters.extract(parameter);
    return taken ? std::move(taken.mapped()) : std::vector<int>();
  }

  std::vector<ClassId> Classes(const proto::Rule& rule) const {
    Mistakes none;
    return SelectClasses(problem_, resolver_.Resolve(rule.who(), "", none),
                         resolver_.Resolve(rule.except(), "", none));
  }

  bool IsSelective(const proto::Rule& rule, const RuleSignature& signature) const {
    if (rule.except().ByteSizeLong() != 0) return true;
    if (rule.who().ByteSizeLong() == 0) {
      return taught_ && absl::StrContains(signature.covers, "teachers");
    }
    proto::Selector all_groups;
    all_groups.add_groups("*");
    return !absl::StrContains(signature.covers, "groups") ||
           rule.who().SerializeAsString() != all_groups.SerializeAsString();
  }

  void AddDistances(RuleFact fact) {
    int periods = problem_.periods.size();
    if (fact.Number("same_day") == 1) {
      periods = 0;
      for (const Day& day : problem_.days) periods = std::max(periods, day.periods.size());
    }
    const int least = fact.Number("least_apart");
    const int most = fact.Number("most_apart");
    fact.parameters.erase("least_apart");
    fact.parameters.erase("most_apart");
    for (int apart = least; apart < periods && (most < 0 || apart <= most); ++apart) {
      Add(fact, ClassId(), apart);
    }
  }

  void Add(RuleFact fact, ClassId class_id, int item) {
    fact.class_id = class_id;
    fact.item = item;
    FactWeight& entry = facts_[fact];
    if (!in_force_.contains(line_)) return;
    const proto::Rule& rule = source_.rules(line_);
    const int weight = rule.has_weight() ? rule.weight() : 1;
    entry = {fact.kind == Kind::kWish ? entry.weight + weight : 1, line_};
  }

  const proto::Problem& source_;
  const Problem& problem_;
  const SelectorResolver resolver_;
  std::set<int> in_force_;
  bool single_students_ = true;
  bool taught_ = false;
  std::map<std::string, RuleSignature> signatures_;
  int line_ = 0;
  RuleFacts facts_;
};

}  // namespace

int RuleFact::Number(const std::string& parameter) const {
  const auto found = parameters.find(parameter);
  return found == parameters.end() || found->second.empty() ? -1 : found->second.front();
}

RuleFacts FactsOf(const proto::Problem& source, const Instance& instance) {
  return Splitter(source, instance).Run();
}

}  // namespace slotmend::competition
