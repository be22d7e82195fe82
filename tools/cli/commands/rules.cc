#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "engine/rule/registry.h"
#include "engine/rule/rule_setup.h"
#include "gflags/gflags.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/status/macros.h"

DEFINE_bool(markdown, false, "Prints them as a page of the manual.");

namespace slotmend::cli {
namespace {

constexpr char kPageHead[] = R"(# Rules

<!-- Generated: slotmend rules --markdown > docs/rules.md -->

A problem lists its rules by name. Each line is `HARD`, `FIRM` or `SOFT`, has a `weight`, and covers
what `who` less `except` selects:

```textproto
rules {
  rule: "class_minimum_work_days"
  who { courses: "Maths" }
  strength: SOFT
  weight: 5
  parameters { key: "days" value: "4" }
}
```

A line costs its weight times what the rule counts, and with `per_student` also times the students
concerned. A rule that is on by default is hard for everything, until the problem lists it with no
`who` and no parameters; weight 0 then switches it off. Lists are comma-separated. Periods are written
as `Mon`, `Mon 3`, `Mon 1-3`, `Mon-Wed` or, for every day, `3` or `last`.
)";

std::string TypeOf(const ParameterInfo& parameter) {
  using Type = ParameterInfo::Type;
  switch (parameter.type) {
    case Type::kInteger:
      return absl::StrCat("whole number from ", parameter.least);
    case Type::kFlag:
      return "yes or no";
    case Type::kText:
      return parameter.example.empty() ? "text" : "text such as " + Quoted(parameter.example);
    case Type::kPeriods:
      return "periods";
    case Type::kClasses:
      return "classes";
    case Type::kRooms:
      return "rooms";
    case Type::kTeachers:
      return "teachers";
  }
  return "";
}

// Parameters are set off by `code`, the mark that stands before and after a name.
Definitions FactsOf(const RuleInfo& rule, const std::string& code) {
  const RuleSignature signature = SignatureOf(rule);
  Definitions facts = {
      {"Counts", rule.counts},
      {"Covers", signature.covers.empty() ? "the whole timetable" : signature.covers}};
  if (rule.on_by_default) facts.emplace_back("Default", "on, as a hard rule");
  for (const ParameterInfo& parameter : signature.parameters) {
    const std::string need = parameter.required ? "required"
                             : parameter.default_value.empty()
                                 ? "optional"
                                 : "default " + parameter.default_value;
    facts.emplace_back("Parameter",
                       absl::StrCat(code, parameter.name, code, " (", TypeOf(parameter), "; ", need,
                                    "): ", parameter.help));
  }
  if (!rule.strategies.empty()) {
    facts.emplace_back(
        "Mended by", absl::StrCat(code, absl::StrJoin(rule.strategies, code + ", " + code), code));
  }
  return facts;
}

std::string AsText(const RuleInfo& rule) {
  Definitions facts = FactsOf(rule, "");
  facts.insert(facts.begin(), {"Rule", rule.summary});
  return absl::StrCat(rule.name, "\n", Layout(facts));
}

std::string AsMarkdown(const RuleInfo& rule) {
  const auto escaped = [](const std::string& text) {
    return absl::StrReplaceAll(text, {{"*", "\\*"}, {"<", "&lt;"}});
  };
  std::string text = absl::StrCat("## ", rule.name, "\n\n", escaped(rule.summary), "\n\n");
  for (const auto& [term, meaning] : FactsOf(rule, "`"))
    absl::StrAppend(&text, "- ", term, ": ", escaped(meaning), "\n");
  return text;
}

std::vector<std::string> RuleNames() {
  std::vector<std::string> names;
  for (const RuleInfo* rule : RegisteredRules()) names.push_back(rule->name);
  return names;
}

Outcome RunRules(const Arguments& arguments) {
  std::vector<std::string> parts;
  if (FLAGS_markdown && arguments.empty()) parts.emplace_back(kPageHead);
  for (const RuleInfo* rule : RegisteredRules()) {
    if (!arguments.empty() && arguments[0] != rule->name) continue;
    parts.push_back(FLAGS_markdown ? AsMarkdown(*rule) : AsText(*rule));
  }
  if (parts.empty()) return absl::NotFoundError(UnknownName("rule", arguments[0], RuleNames()));
  RETURN_IF_ERROR(Print(absl::StrJoin(parts, "\n")));
  return Exit::kDone;
}

}  // namespace

Command RulesCommand() {
  return {.name = "rules",
          .arguments = {"[NAME]"},
          .choices = RuleNames(),
          .summary = "Describes every rule with its parameters, or one.",
          .flags = {{"markdown"}},
          .run = RunRules};
}

}  // namespace slotmend::cli
