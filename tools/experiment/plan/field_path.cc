#include "tools/experiment/plan/field_path.h"

#include <cmath>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "google/protobuf/io/tokenizer.h"
#include "google/protobuf/message.h"
#include "google/protobuf/text_format.h"
#include "model/names.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

namespace pb = google::protobuf;
using Field = const pb::FieldDescriptor*;

struct Step {
  Field field = nullptr;
  // Empty for the whole field.
  std::vector<std::string> elements;
};

absl::StatusOr<Field> FindField(const pb::Descriptor& type, const std::string& name) {
  if (const Field field = type.FindFieldByName(name)) return field;
  std::vector<std::string> known(type.field_count());
  for (int i = 0; i < type.field_count(); ++i) known[i] = type.field(i)->name();
  return absl::InvalidArgumentError(UnknownName("field", name, known));
}

absl::StatusOr<std::vector<Step>> Parse(const pb::Descriptor* type, const std::string& written) {
  const std::string path(absl::StripAsciiWhitespace(written));
  const absl::Status malformed = absl::InvalidArgumentError(
      Quoted(path) + " is no path like phases[strict].moves.repair_share");
  std::vector<Step> steps;
  for (size_t at = 0;; ++at) {
    const size_t end = std::min(path.find_first_of(".[", at), path.size());
    if (end == at) return malformed;
    Step& step = steps.emplace_back();
    ASSIGN_OR_RETURN(step.field, FindField(*type, path.substr(at, end - at)));
    const std::string& name = step.field->name();
    type = step.field->message_type();
    at = end;
    if (path[at] == '[') {
      const size_t close = path.find(']', at);
      if (close == path.npos) return malformed;
      step.elements = SplitList(path.substr(at + 1, close - at - 1));
      if (step.elements.empty()) return malformed;
      if (type == nullptr || !step.field->is_repeated())
        return absl::InvalidArgumentError(name + " is no list of messages, so it takes no [...]");
      at = close + 1;
    }
    if (at == path.size()) return steps;
    if (path[at] != '.') return malformed;
    if (type == nullptr) return absl::InvalidArgumentError(name + " has no fields of its own");
    if (step.field->is_repeated() && step.elements.empty())
      return absl::InvalidArgumentError(
          absl::StrCat("say which: ", name, "[NAME] or ", name, "[*]"));
  }
}

std::string NameOf(const pb::Message& element) {
  const pb::Descriptor& type = *element.GetDescriptor();
  for (int i = 0; i < type.field_count(); ++i) {
    if (type.field(i)->type() == pb::FieldDescriptor::TYPE_STRING && !type.field(i)->is_repeated())
      return element.GetReflection()->GetString(element, type.field(i));
  }
  return "";
}

absl::StatusOr<std::set<int>> Select(const pb::Message& parent, const Step& step) {
  const pb::Reflection& reflection = *parent.GetReflection();
  std::vector<std::string> names(reflection.FieldSize(parent, step.field));
  for (int i = 0; i < std::ssize(names); ++i)
    names[i] = NameOf(reflection.GetRepeatedMessage(parent, step.field, i));
  std::set<int> chosen;
  for (const std::string& wanted : step.elements) {
    const bool by_name = std::ranges::count(names, wanted) != 0;
    bool found = wanted == "*";
    for (int i = 0; i < std::ssize(names); ++i) {
      if (wanted != "*" && wanted != (by_name ? names[i] : absl::StrCat(i))) continue;
      chosen.insert(i);
      found = true;
    }
    if (!found) {
      return absl::InvalidArgumentError(step.field->name() + ": " +
                                        UnknownName("name", wanted, names));
    }
  }
  return chosen;
}

// The messages that hold the field of the last step. Absent ones are made if `create`.
absl::StatusOr<std::vector<pb::Message*>> Parents(pb::Message& root, const std::vector<Step>& steps,
                                                  bool create) {
  std::vector<pb::Message*> parents = {&root};
  for (auto step = steps.begin(); step + 1 != steps.end(); ++step) {
    std::vector<pb::Message*> children;
    for (pb::Message* parent : parents) {
      const pb::Reflection& reflection = *parent->GetReflection();
      if (step->field->is_repeated()) {
        ASSIGN_OR_RETURN(const std::set<int> chosen, Select(*parent, *step));
        for (const int i : chosen)
          children.push_back(reflection.MutableRepeatedMessage(parent, step->field, i));
      } else if (create || reflection.HasField(*parent, step->field)) {
        children.push_back(reflection.MutableMessage(parent, step->field));
      }
    }
    parents = std::move(children);
  }
  if (parents.empty()) return absl::InvalidArgumentError("the config has nothing at this path");
  return parents;
}

struct FirstError final : pb::io::ErrorCollector {
  void AddError(int, pb::io::ColumnNumber, const std::string& message) override {
    if (text.empty()) text = message;
  }
  std::string text;
};

// A message like `parent` in which only `field` is set.
absl::StatusOr<std::unique_ptr<pb::Message>> ParseValue(const pb::Message& parent, Field field,
                                                        const std::string& value) {
  std::unique_ptr<pb::Message> holder(parent.New());
  FirstError error;
  pb::TextFormat::Parser parser;
  parser.RecordErrorsTo(&error);
  const bool parsed = parser.ParseFromString(field->name() + ": " + value, holder.get());
  std::vector<Field> given;
  holder->GetReflection()->ListFields(*holder, &given);
  std::erase(given, field);
  if (parsed && given.empty()) return holder;
  return absl::InvalidArgumentError(absl::StrCat(Quoted(value), " is no value for ", field->name(),
                                                 parsed ? "" : ": ", error.text));
}

}  // namespace

absl::Status SetField(pb::Message& root, const std::string& path, const std::string& value) {
  ASSIGN_OR_RETURN(const std::vector<Step> steps, Parse(root.GetDescriptor(), path));
  ASSIGN_OR_RETURN(const auto parents, Parents(root, steps, /*create=*/true));
  const auto& [field, elements] = steps.back();
  ASSIGN_OR_RETURN(const auto holder, ParseValue(*parents.front(), field, value));
  const pb::Reflection& reflection = *holder->GetReflection();
  for (pb::Message* parent : parents) {
    if (elements.empty()) {
      reflection.ClearField(parent, field);
      parent->MergeFrom(*holder);
      continue;
    }
    if (reflection.FieldSize(*holder, field) != 1)
      return absl::InvalidArgumentError("an element is replaced by one value in braces");
    ASSIGN_OR_RETURN(const std::set<int> chosen, Select(*parent, steps.back()));
    for (const int i : chosen) {
      reflection.MutableRepeatedMessage(parent, field, i)
          ->CopyFrom(reflection.GetRepeatedMessage(*holder, field, 0));
    }
  }
  return absl::OkStatus();
}

absl::Status SetNumber(pb::Message& root, const std::string& path, double& value) {
  ASSIGN_OR_RETURN(const std::vector<Step> steps, Parse(root.GetDescriptor(), path));
  const Field field = steps.back().field;
  std::string text;
  switch (field->cpp_type()) {
    case pb::FieldDescriptor::CPPTYPE_DOUBLE:
    case pb::FieldDescriptor::CPPTYPE_FLOAT:
      text = absl::StrFormat("%.4g", value);
      break;
    case pb::FieldDescriptor::CPPTYPE_INT32:
    case pb::FieldDescriptor::CPPTYPE_INT64:
    case pb::FieldDescriptor::CPPTYPE_UINT32:
    case pb::FieldDescriptor::CPPTYPE_UINT64:
      text = absl::StrFormat("%.0f", std::round(value));
      break;
    default:
      return absl::InvalidArgumentError(field->name() + " is not a number");
  }
  value = std::stod(text);
  return SetField(root, path, text);
}

absl::Status ClearField(pb::Message& root, const std::string& path) {
  ASSIGN_OR_RETURN(const std::vector<Step> steps, Parse(root.GetDescriptor(), path));
  ASSIGN_OR_RETURN(const auto parents, Parents(root, steps, /*create=*/false));
  const auto& [field, elements] = steps.back();
  for (pb::Message* parent : parents) {
    const pb::Reflection& reflection = *parent->GetReflection();
    if (elements.empty()) {
      reflection.ClearField(parent, field);
      continue;
    }
    ASSIGN_OR_RETURN(const std::set<int> chosen, Select(*parent, steps.back()));
    int kept = 0;
    for (int i = 0; i < reflection.FieldSize(*parent, field); ++i) {
      if (!chosen.contains(i)) reflection.SwapElements(parent, field, kept++, i);
    }
    while (reflection.FieldSize(*parent, field) > kept) reflection.RemoveLast(parent, field);
  }
  return absl::OkStatus();
}

}  // namespace slotmend::experiment
