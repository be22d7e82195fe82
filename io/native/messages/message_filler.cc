#include "io/native/messages/message_filler.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/strip.h"
#include "google/protobuf/io/tokenizer.h"
#include "google/protobuf/text_format.h"
#include "model/limits.h"
#include "model/names.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;
using Field = MessageFiller::Field;

constexpr int kMaxDepth = 32;

class IgnoreErrors final : public pb::io::ErrorCollector {
  void AddError(int, pb::io::ColumnNumber, const std::string&) override {}
};

bool Store(pb::Message& message, Field field, const std::string& value) {
  const pb::Reflection& reflection = *message.GetReflection();
  if (field->cpp_type() == pb::FieldDescriptor::CPPTYPE_STRING) {
    if (!pb::internal::IsStructurallyValidUTF8(value)) return false;
    field->is_repeated() ? reflection.AddString(&message, field, value)
                         : reflection.SetString(&message, field, value);
    return true;
  }
  const std::string literal = field->enum_type() != nullptr
                                  ? absl::AsciiStrToUpper(value)
                                  : absl::AsciiStrToLower(absl::StripSuffix(value, ".0"));
  IgnoreErrors errors;
  pb::TextFormat::Parser parser;
  parser.RecordErrorsTo(&errors);
  return parser.ParseFieldValueFromString(literal, field, &message);
}

// Protobuf would read 030 as 24.
bool LooksOctal(Field field, const std::string& value) {
  const absl::string_view digits = absl::StripPrefix(value, "-");
  return field->cpp_type() != pb::FieldDescriptor::CPPTYPE_STRING && digits.size() > 1 &&
         digits[0] == '0' && absl::ascii_isdigit(digits[1]);
}

std::string Expected(Field field) {
  switch (field->cpp_type()) {
    case pb::FieldDescriptor::CPPTYPE_MESSAGE:
      return "fields in braces";
    case pb::FieldDescriptor::CPPTYPE_STRING:
      return "text in UTF-8";
    case pb::FieldDescriptor::CPPTYPE_BOOL:
      return "true or false";
    case pb::FieldDescriptor::CPPTYPE_FLOAT:
    case pb::FieldDescriptor::CPPTYPE_DOUBLE:
      return "a number";
    case pb::FieldDescriptor::CPPTYPE_ENUM: {
      std::vector<std::string> names;
      names.reserve(field->enum_type()->value_count());
      for (int i = 0; i < field->enum_type()->value_count(); ++i) {
        names.push_back(field->enum_type()->value(i)->name());
      }
      return "one of " + absl::StrJoin(names, ", ");
    }
    default:
      return absl::StrCat("a whole number within the range of ", field->type_name());
  }
}

}  // namespace

std::string MessageCounter::CountValues(size_t count) {
  values_ += count;
  if (values_ <= kMaxValues) return "";
  return absl::StrCat("there are more values than the limit of ", kMaxValues);
}

std::string MessageCounter::Count(Field field) {
  const int limit = field->is_map() ? 4 * kMaxThings : kMaxThings;
  if (++counts_[field] <= limit) return "";
  return absl::StrCat("there are more ", field->name(), " than the limit of ", limit);
}

Field MessageFiller::Find(const Scope& scope, const std::string& name, int line) {
  if (scope.message == nullptr) return nullptr;
  const pb::Descriptor& type = *scope.message->GetDescriptor();
  if (const Field field = type.FindFieldByName(name)) return field;
  if (const Field field = type.FindFieldByCamelcaseName(name)) return field;
  std::vector<std::string> known;
  known.reserve(type.field_count());
  for (int i = 0; i < type.field_count(); ++i) known.push_back(type.field(i)->name());
  std::string cause = UnknownName("field", name, known);
  if (NearestName(name, known).empty()) {
    absl::StrAppend(&cause, "; ", type.name(), " has ", absl::StrJoin(known, ", "));
  }
  Fail(line, cause);
  return nullptr;
}

std::string MessageFiller::Claim(Scope& scope, Field field, int line) {
  std::string path = absl::StrCat(scope.path, scope.path.empty() ? "" : ".", field->name());
  const bool first = scope.given.insert(field->name()).second;
  if (first && line != scope.line) reading_.sources.Add(path, file_, line);
  if (!field->is_repeated()) {
    if (first) return path;
    Fail(line, absl::StrCat(field->name(), " is given twice"));
    return "";
  }
  const int index = scope.message->GetReflection()->FieldSize(*scope.message, field);
  if (field->is_map()) return path;
  path = Indexed(path, index);
  if (!first && line != scope.line) reading_.sources.Add(path, file_, line);
  return path;
}

void MessageFiller::Set(Scope& scope, Field field, const std::string& value, int line) {
  if (field == nullptr || Claim(scope, field, line).empty()) return;
  if (LooksOctal(field, value)) {
    Fail(line, absl::StrCat(field->name(), " needs a number without a leading zero"));
  } else if (field->message_type() != nullptr || !Store(*scope.message, field, value)) {
    const std::string found =
        pb::internal::IsStructurallyValidUTF8(value) ? ", not " + Quoted(value) : "";
    Fail(line, absl::StrCat(field->name(), " needs ", Expected(field), found));
  }
}

MessageFiller::Scope MessageFiller::Open(Scope& parent, Field field, int line) {
  Scope child{.line = line, .depth = parent.depth + 1};
  if (child.depth > kMaxDepth) {
    Stop(line, absl::StrCat("this is nested deeper than the limit of ", kMaxDepth));
  }
  if (field == nullptr) return child;
  if (field->message_type() == nullptr) {
    Fail(line, absl::StrCat(field->name(), " needs ", Expected(field), ", not fields in braces"));
    return child;
  }
  if (const std::string excess = counter_.Count(field); !excess.empty()) Stop(line, excess);
  child.path = Claim(parent, field, line);
  if (child.path.empty()) return child;
  const pb::Reflection& reflection = *parent.message->GetReflection();
  child.message = field->is_repeated() ? reflection.AddMessage(parent.message, field)
                                       : reflection.MutableMessage(parent.message, field);
  return child;
}

void MessageFiller::Close(Scope& parent, const Scope& child) {
  const Field key = child.message == nullptr ? nullptr : child.message->GetDescriptor()->map_key();
  if (key == nullptr || key->cpp_type() != pb::FieldDescriptor::CPPTYPE_STRING) return;
  const std::string name = child.message->GetReflection()->GetString(*child.message, key);
  const std::string path = absl::StrCat(child.path, ".", name);
  reading_.sources.Add(path, file_, child.line);
  if (!parent.given.insert(path).second) Fail(child.line, Quoted(name) + " is given twice");
}

}  // namespace slotmend
