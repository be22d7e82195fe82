#include "tools/cli/summary.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "glog/logging.h"
#include "google/protobuf/util/json_util.h"
#include "io/text/write_file.h"
#include "model/counted.h"
#include "model/limits.h"
#include "tools/cli/flags.h"

namespace slotmend::cli {
namespace {

const char* NameOf(Strength strength) {
  return strength == Strength::kHard ? "hard" : strength == Strength::kFirm ? "firm" : "soft";
}

// Nobody has named the rules that every problem has, so their own sentences stand for them.
std::string Caption(const std::string& label, const std::string& rule) {
  const RuleInfo* info = label == rule ? FindRule(rule) : nullptr;
  if (info == nullptr || !info->on_by_default) return label;
  return info->summary.substr(0, info->summary.find('.'));
}

bool IsNumber(const std::string& name) {
  const auto* field = proto::Summary::descriptor()->FindFieldByName(name);
  if (field == nullptr) field = proto::RuleCost::descriptor()->FindFieldByName(name);
  return field != nullptr && field->type() != google::protobuf::FieldDescriptor::TYPE_STRING;
}

// Protobuf prints 64-bit integers and NaN in quotes, where scripts want numbers and null.
std::string WithBareNumbers(const std::string& json) {
  std::string result;
  for (const absl::string_view line : absl::StrSplit(json, '\n', absl::SkipEmpty())) {
    const std::vector<std::string> parts = absl::StrSplit(line, '"');
    if (parts.size() == 5 && IsNumber(parts[1])) {
      absl::StrAppend(&result, parts[0], "\"", parts[1],
                      "\": ", parts[3] == "NaN" ? "null" : parts[3], parts[4], "\n");
    } else {
      absl::StrAppend(&result, line, "\n");
    }
  }
  return result;
}

}  // namespace

proto::Summary SummarizeNothing(const std::vector<std::string>& ignored) {
  proto::Summary summary;
  summary.set_seconds(SecondsSinceStart());
  summary.set_seconds_to_feasible(NAN);
  summary.mutable_ignored()->Add(ignored.begin(), ignored.end());
  return summary;
}

proto::Summary Summarize(const Timetable& timetable, const Assessment& assessment,
                         const std::vector<std::string>& ignored) {
  proto::Summary summary = SummarizeNothing(ignored);
  summary.set_feasible(assessment.cost.feasible());
  summary.set_soft_cost(assessment.cost.soft);
  for (const RuleTotal& total : assessment.rules) {
    proto::RuleCost& rule = *summary.add_rules();
    rule.set_label(total.label);
    rule.set_rule(total.rule);
    rule.set_strength(NameOf(total.strength));
    rule.set_violations(total.count);
    rule.set_cost(total.cost);
    if (total.strength != Strength::kSoft)
      summary.set_hard_violations(summary.hard_violations() + total.count);
  }
  const Problem& problem = timetable.problem();
  for (const LectureId lecture : problem.lectures.ids()) {
    if (timetable[lecture].placed()) continue;
    summary.set_unplaced_lectures(summary.unplaced_lectures() + 1);
    summary.set_unplaced_students(summary.unplaced_students() + problem.ClassOf(lecture).students);
  }
  return summary;
}

absl::Status WriteSummary(proto::Summary summary) {
  if (FLAGS_summary.empty()) return absl::OkStatus();
  summary.set_format_version(kFormatVersion);
  if (summary.feasible()) summary.set_gap(summary.soft_cost() - summary.lower_bound());
  google::protobuf::util::JsonPrintOptions options;
  options.add_whitespace = true;
  options.always_print_primitive_fields = true;
  options.preserve_proto_field_names = true;
  std::string json;
  CHECK(google::protobuf::util::MessageToJsonString(summary, &json, options).ok());
  return WriteFile(FLAGS_summary, WithBareNumbers(json));
}

std::string CostTable(const proto::Summary& summary, bool broken_only) {
  std::string rows;
  for (const proto::RuleCost& rule : summary.rules()) {
    if (broken_only && rule.cost() == 0) continue;
    absl::StrAppendFormat(&rows, "%10d %10d  %-8s  %s\n", rule.cost(), rule.violations(),
                          rule.strength(), Caption(rule.label(), rule.rule()));
  }
  return rows.empty() ? "" : "      cost violations  strength  rule\n" + rows + "\n";
}

std::string ViolationLine(const Timetable& timetable, const Violation& violation,
                          const std::string& rows) {
  const Constraint& constraint = *violation.constraint;
  return absl::StrCat(NameOf(constraint.strength()), "  ",
                      Caption(constraint.label(), constraint.info().name), "  ",
                      Describe(timetable, violation), rows.empty() ? "" : " [" + rows + "]", "\n");
}

std::string WithIgnored(std::string verdict, const std::vector<std::string>& ignored) {
  constexpr int kMostNamed = 5;
  if (ignored.empty()) return verdict;
  const int named = std::min<int>(ignored.size(), kMostNamed);
  std::string note = " (ignored: " + absl::StrJoin(ignored.begin(), ignored.begin() + named, ", ");
  if (named < std::ssize(ignored)) absl::StrAppend(&note, " and ", ignored.size() - named, " more");
  size_t end = std::min(verdict.find('\n'), verdict.size());
  if (end != 0 && (verdict[end - 1] == '.' || verdict[end - 1] == ':')) --end;
  return verdict.insert(end, note + ")");
}

std::string Verdict(const proto::Summary& summary) {
  std::string text = summary.feasible()
                         ? "Feasible"
                         : "Not feasible: " + Counted(summary.hard_violations(), "hard violation");
  if (summary.unplaced_lectures() != 0)
    absl::StrAppend(&text, ", ", Counted(summary.unplaced_lectures(), "lecture"), " not placed");
  absl::StrAppend(&text, ", soft cost ", summary.soft_cost());
  if (summary.feasible() && summary.soft_cost() == summary.lower_bound()) {
    absl::StrAppend(&text, ", which is optimal");
  } else if (summary.lower_bound() != 0) {
    absl::StrAppend(&text, ", lower bound ", summary.lower_bound());
    if (summary.feasible())
      absl::StrAppend(&text, ", gap ", summary.soft_cost() - summary.lower_bound());
  }
  return WithIgnored(text + ".\n", {summary.ignored().begin(), summary.ignored().end()});
}

}  // namespace slotmend::cli
