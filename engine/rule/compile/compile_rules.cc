#include "engine/rule/compile/compile_rules.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/rule/class_constraint.h"
#include "engine/rule/compile/selection.h"
#include "engine/rule/lecture_constraint.h"
#include "model/compile_problem.h"
#include "model/limits.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

using Parameters = std::map<std::string, std::string>;

constexpr size_t kMostMistakes = 200;

// A proto map has no order, and messages must come in the same one each time.
Parameters SortedParameters(const proto::Rule& rule) {
  return {rule.parameters().begin(), rule.parameters().end()};
}

class LineSetup final : public RuleSetup {
 public:
  LineSetup(const Problem& problem, const SelectorResolver& resolver, const RuleInfo& info,
            const proto::Rule& rule, int line, Mistakes& mistakes)
      : problem_(problem),
        info_(info),
        rule_(rule),
        path_(line < 0 ? "rules" : Indexed("rules", line)),
        mistakes_(mistakes),
        who_(resolver.Resolve(rule.who(), path_ + ".who", mistakes)),
        except_(resolver.Resolve(rule.except(), path_ + ".except", mistakes)),
        unread_(SortedParameters(rule)),
        heading_{.label = rule.label().empty() ? info.name : rule.label(),
                 .line = line,
                 .strength = rule.strength() == proto::Rule::SOFT   ? Strength::kSoft
                             : rule.strength() == proto::Rule::FIRM ? Strength::kFirm
                                                                    : Strength::kHard,
                 .weight = rule.has_weight() ? rule.weight() : 1,
                 .per_student = rule.per_student()} {}

  const Problem& problem() const override { return problem_; }
  const RuleInfo& info() const override { return info_; }
  const Heading& heading() const override { return heading_; }
  const RuleSignature& signature() const { return signature_; }
  bool selects_nothing() const { return selects_nothing_; }
  int largest_number() const { return largest_number_; }
  const std::string& path() const { return path_; }
  void set_is_repeat(bool is_repeat) { heading_.is_repeat = is_repeat; }

  std::vector<ClassId> SelectedClasses() override {
    reads_lessons_ = true;
    return Covering("classes", SelectClasses(problem_, who_, except_));
  }
  std::vector<RoomId> SelectedRooms() override {
    reads_rooms_ = true;
    return Covering("rooms", SelectRooms(problem_, who_, except_));
  }
  std::vector<Agenda> SelectedAgendas(Whose by_default) override {
    reads_lessons_ = true;
    return Covering(by_default == Whose::kEveryone   ? "teachers and groups"
                    : by_default == Whose::kTeachers ? "teachers"
                    : by_default == Whose::kGroups   ? "groups"
                                                     : "classes",
                    SelectAgendas(problem_, who_, except_, by_default));
  }

  std::optional<std::string> ReadText(const ParameterInfo& parameter) override {
    signature_.parameters.push_back(parameter);
    const auto given = unread_.extract(parameter.name);
    if (given && !given.mapped().empty()) return given.mapped();
    if (parameter.required) missing_.push_back(parameter);
    return std::nullopt;
  }

  std::optional<int> ReadInteger(const ParameterInfo& parameter) override {
    const std::optional<std::string> text = ReadText(parameter);
    if (!text) return std::nullopt;
    double value = 0;  // Spreadsheets write 3 as "3.0".
    const bool may_be_thousands = text->ends_with(".000");
    if (may_be_thousands || !absl::SimpleAtod(*text, &value) || value != std::floor(value) ||
        value < parameter.least || value > kMaxWeight) {
      Reject(parameter.name,
             absl::StrCat(parameter.name, " must be a whole number from ", parameter.least, " to ",
                          kMaxWeight, ", not ", Quoted(*text),
                          may_be_thousands ? "; write it with digits alone" : ""));
      return parameter.least;
    }
    largest_number_ = std::max(largest_number_, static_cast<int>(value));
    return static_cast<int>(value);
  }

  void Reject(const std::string& parameter, const std::string& cause) override {
    mistakes_.Add(parameter.empty() ? path_ : absl::StrCat(path_, ".parameters.", parameter),
                  cause);
  }

  // Reports what the line says that the rule did not read, and the reverse.
  void CheckLine() {
    if (heading_.weight < 0 || heading_.weight > kMaxWeight) {
      mistakes_.Add(path_ + ".weight", absl::StrCat("a weight must be from 0 to ", kMaxWeight,
                                                    ", not ", heading_.weight));
    }
    if (!proto::Rule::Strength_IsValid(rule_.strength())) {
      mistakes_.Add(path_ + ".strength", "a rule's strength is HARD, SOFT or FIRM");
    }
    std::vector<std::string> known;
    for (const ParameterInfo& parameter : signature_.parameters) known.push_back(parameter.name);
    for (const auto& [name, value] : unread_) {
      const std::string nearest = NearestName(name, known);
      std::erase_if(missing_,
                    [&](const ParameterInfo& missing) { return missing.name == nearest; });
      Reject(name, nearest.empty()
                       ? absl::StrCat(info_.name, " has no parameter ", Quoted(name), "; it takes ",
                                      known.empty() ? "none" : absl::StrJoin(known, ", "))
                       : UnknownName("parameter", name, known));
    }
    for (const ParameterInfo& parameter : missing_) {
      Reject("", absl::StrCat(info_.name, " needs the parameter ", parameter.name, " (",
                              parameter.help, ")"));
    }
    CheckKinds(rule_.who(), who_, ".who");
    CheckKinds(rule_.except(), except_, ".except");
  }

 private:
  template <typename T>
  std::vector<T> Covering(const std::string& kinds, std::vector<T> selected) {
    absl::StrAppend(&signature_.covers, signature_.covers.empty() ? "" : ", ", kinds);
    selects_nothing_ |= selected.empty();
    return selected;
  }

  // A tag may be on things of several kinds, so it is enough that the rule reads one of them.
  void CheckKinds(const proto::Selector& selector, const Named& named, const std::string& field) {
    const bool has_lessons = named.teachers || named.leaves || named.courses || named.classes;
    const bool lists_lessons = !selector.teachers().empty() || !selector.groups().empty() ||
                               !selector.courses().empty() || !selector.classes().empty();
    const bool any_read = (has_lessons && reads_lessons_) || (named.rooms && reads_rooms_);
    if ((lists_lessons && !reads_lessons_) || (!selector.rooms().empty() && !reads_rooms_) ||
        ((has_lessons || named.rooms) && !any_read)) {
      mistakes_.Add(
          path_ + field,
          signature_.covers.empty()
              ? absl::StrCat(info_.name, " takes no selector")
              : absl::StrCat(info_.name, " covers ", signature_.covers, ", and cannot select by ",
                             reads_rooms_ ? "lessons or people" : "rooms"));
    }
  }

  const Problem& problem_;
  const RuleInfo& info_;
  const proto::Rule& rule_;
  const std::string path_;
  Mistakes& mistakes_;
  const Named who_;
  const Named except_;
  Parameters unread_;
  Heading heading_;
  RuleSignature signature_;
  std::vector<ParameterInfo> missing_;
  bool reads_lessons_ = false;
  bool reads_rooms_ = false;
  bool selects_nothing_ = false;
  int largest_number_ = 0;
};

// Adds up the rules' scopes and the most that they could cost, and refuses the line that takes
// either past its limit. docs/formats.md states both.
class RuleBudget {
 public:
  explicit RuleBudget(const Problem& problem) : problem_(problem) {
    for (const Class& entry : problem.classes) seats_ = std::max(seats_, entry.students);
    for (const Room& room : problem.rooms) seats_ = std::max(seats_, room.seats.value_or(0));
  }

  bool Take(const Constraint& rule, const LineSetup& setup, Mistakes& mistakes) {
    const auto* of_sets = dynamic_cast<const ClassSetConstraint*>(&rule);
    const int64_t size = of_sets != nullptr ? kSizeOfASet : 1;
    // Every problem within the limits on things has room for the rules that it gets by default.
    if (rule.line() >= 0) scopes_ += size * rule.scope_count();
    if (scopes_ > kMaxScopes) {
      mistakes.Add(setup.path(), absl::StrCat("with this line the rules judge more than the limit "
                                              "of ",
                                              kMaxScopes, " lessons, days and pairs"));
      return false;
    }
    const double usual = MostViolations(rule, setup.largest_number());
    const double for_a_pair = std::max(kMaxSlotsPerDay, setup.largest_number());
    const auto* of_one = dynamic_cast<const ClassConstraint*>(&rule);
    for (const ScopeId scope : rule.scopes()) {
      const double pairs = of_one != nullptr    ? LecturePairs({of_one->ClassOf(scope)})
                           : of_sets != nullptr ? LecturePairs(of_sets->sets()[scope.value()])
                                                : 0;
      const double violations = std::max(usual, for_a_pair * pairs);
      if (violations > INT_MAX) {
        mistakes.Add(setup.path(), absl::StrCat(rule.info().name, " could be broken more than ",
                                                INT_MAX, " times at once; lower its numbers"));
        return false;
      }
      cost_ += violations * static_cast<double>(rule.Weight(scope));
    }
    if (cost_ <= kMaxCost) return true;
    mistakes.Add(setup.path(), absl::StrCat("with this ", rule.info().name,
                                            " rule a timetable could cost more than the limit of ",
                                            kMaxCost, "; lower the weights"));
    return false;
  }

 private:
  static constexpr int64_t kMaxScopes = 10'000'000;
  static constexpr int64_t kSizeOfASet = 4;  // It takes far more memory than a lecture or a day.
  // The search multiplies costs by prices of its own, which have the other 20 bits.
  static constexpr int64_t kMaxCost = int64_t{1} << 43;

  // In one scope. Rules count periods, what falls short of a number of theirs, or seats.
  double MostViolations(const Constraint& rule, int largest_number) const {
    const bool may_count_seats = dynamic_cast<const RoomConstraint*>(&rule) != nullptr;
    return std::max(
        {kMaxSlotsPerDay, problem_.periods.size(), largest_number, may_count_seats ? seats_ : 0});
  }

  // Rules about one class or two may count for each two of their lectures.
  double LecturePairs(const std::vector<ClassId>& classes) const {
    if (classes.empty()) return 0;
    const double first = problem_.classes[classes.front()].lectures.size();
    return first * problem_.classes[classes.back()].lectures.size();
  }

  const Problem& problem_;
  int seats_ = 0;
  int64_t scopes_ = 0;
  double cost_ = 0;
};

void RelateLines(const std::vector<std::unique_ptr<Constraint>>& constraints) {
  std::map<const RuleInfo*, std::vector<Constraint*>> lines;
  for (const auto& line : constraints) {
    if (line->info().relate != nullptr) lines[&line->info()].push_back(line.get());
  }
  for (auto& [rule, own] : lines) rule->relate(std::move(own));
}

std::string UnknownRule(const std::string& name) {
  std::vector<std::string> known;
  for (const RuleInfo* info : RegisteredRules()) known.push_back(info->name);
  return UnknownName("rule", name, known);
}

}  // namespace

RuleSignature SignatureOf(const RuleInfo& rule) {
  Mistakes ignored;
  proto::Problem source;
  source.add_days()->set_slot_count(1);
  const Problem problem = CompileProblem(source, ignored).value();
  LineSetup setup(problem, SelectorResolver(problem), rule, proto::Rule::default_instance(), -1,
                  ignored);
  rule.create(setup);
  return setup.signature();
}

std::vector<std::unique_ptr<Constraint>> CompileRules(const proto::Problem& source,
                                                      const Problem& problem, Mistakes& mistakes,
                                                      Mistakes& warnings) {
  const SelectorResolver resolver(problem);
  std::vector<std::unique_ptr<Constraint>> constraints;
  RuleBudget budget(problem);
  bool within_budget = true;
  const auto goes_on = [&] { return within_budget && mistakes.list().size() <= kMostMistakes; };
  const auto add = [&](const RuleInfo& info, const proto::Rule& rule, int line, bool is_repeat) {
    const size_t earlier_mistakes = mistakes.list().size();
    LineSetup setup(problem, resolver, info, rule, line, mistakes);
    setup.set_is_repeat(is_repeat);
    std::unique_ptr<Constraint> constraint = info.create(setup);
    setup.CheckLine();
    if (setup.selects_nothing() && rule.who().ByteSizeLong() != 0) {
      warnings.Add(Indexed("rules", line), "this " + info.name + " rule covers nobody");
    }
    if (constraint->weight() != 0 && constraint->scope_count() != 0) {
      if (mistakes.list().size() == earlier_mistakes)
        within_budget = budget.Take(*constraint, setup, mistakes);
      constraints.push_back(std::move(constraint));
    }
  };

  std::set<std::pair<std::string, Parameters>> seen;
  std::set<const RuleInfo*> replaced;
  for (int line = 0; line < source.rules_size() && goes_on(); ++line) {
    const proto::Rule& rule = source.rules(line);
    const RuleInfo* info = FindRule(rule.rule());
    if (info == nullptr) {
      mistakes.Add(Indexed("rules", line) + ".rule", UnknownRule(rule.rule()));
      continue;
    }
    if (rule.who().ByteSizeLong() == 0 && rule.parameters().empty()) {
      replaced.insert(info);
      if (info->on_by_default && rule.except().ByteSizeLong() != 0 &&
          rule.strength() != proto::Rule::HARD) {
        warnings.Add(Indexed("rules", line),
                     "this line replaces the hard rule " + info->name +
                         " for all, so those that it leaves out are not bound at all; to keep "
                         "them bound, add a hard line for them");
      }
    }
    proto::Rule rest = rule;
    rest.clear_parameters();
    const bool is_new = seen.emplace(rest.SerializeAsString(), SortedParameters(rule)).second;
    if (is_new || info->relate != nullptr) {
      add(*info, rule, line, !is_new);
    } else if (rule.strength() != proto::Rule::HARD) {
      warnings.Add(Indexed("rules", line),
                   "this line repeats an earlier one and is not counted again; to make that one "
                   "weigh more, raise its weight");
    }
  }
  for (const RuleInfo* info : RegisteredRules()) {
    if (info->on_by_default && !replaced.contains(info) && goes_on()) {
      add(*info, proto::Rule::default_instance(), -1, /*is_repeat=*/false);
    }
  }
  RelateLines(constraints);
  return constraints;
}

}  // namespace slotmend
