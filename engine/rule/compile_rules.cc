#include "engine/rule/compile_rules.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/rule/selection.h"
#include "model/compile_problem.h"
#include "model/limits.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

using Parameters = std::map<std::string, std::string>;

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
    if (!absl::SimpleAtod(*text, &value) || value != std::floor(value) || value < parameter.least ||
        value > kMaxWeight) {
      Reject(parameter.name,
             absl::StrCat(parameter.name, " must be a whole number from ", parameter.least, " to ",
                          kMaxWeight, ", not ", Quoted(*text)));
      return parameter.least;
    }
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
  const Heading heading_;
  RuleSignature signature_;
  std::vector<ParameterInfo> missing_;
  bool reads_lessons_ = false;
  bool reads_rooms_ = false;
  bool selects_nothing_ = false;
};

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
  const auto add = [&](const RuleInfo& info, const proto::Rule& rule, int line) {
    LineSetup setup(problem, resolver, info, rule, line, mistakes);
    std::unique_ptr<Constraint> constraint = info.create(setup);
    setup.CheckLine();
    if (setup.selects_nothing() && rule.who().ByteSizeLong() != 0) {
      warnings.Add(Indexed("rules", line), "this " + info.name + " rule covers nobody");
    }
    if (constraint->weight() != 0 && constraint->scope_count() != 0) {
      constraints.push_back(std::move(constraint));
    }
  };

  std::set<std::pair<std::string, Parameters>> seen;
  std::set<const RuleInfo*> replaced;
  for (int line = 0; line < source.rules_size(); ++line) {
    const proto::Rule& rule = source.rules(line);
    const RuleInfo* info = FindRule(rule.rule());
    if (info == nullptr) {
      mistakes.Add(Indexed("rules", line) + ".rule", UnknownRule(rule.rule()));
      continue;
    }
    if (rule.who().ByteSizeLong() == 0 && rule.parameters().empty()) replaced.insert(info);
    proto::Rule rest = rule;
    rest.clear_parameters();
    if (seen.emplace(rest.SerializeAsString(), SortedParameters(rule)).second) {
      add(*info, rule, line);
    }
  }
  for (const RuleInfo* info : RegisteredRules()) {
    if (info->on_by_default && !replaced.contains(info)) {
      add(*info, proto::Rule::default_instance(), -1);
    }
  }
  return constraints;
}

}  // namespace slotmend
