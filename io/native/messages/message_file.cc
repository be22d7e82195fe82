#include "io/native/messages/message_file.h"

#include <memory>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "google/protobuf/io/zero_copy_stream_impl_lite.h"
#include "google/protobuf/text_format.h"
#include "google/protobuf/util/json_util.h"
#include "google/protobuf/util/type_resolver.h"
#include "google/protobuf/util/type_resolver_util.h"
#include "google/protobuf/wire_format_lite.h"
#include "io/native/messages/message_filler.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;

bool IsJson(const std::string& path) { return absl::EndsWithIgnoreCase(path, ".json"); }

bool IsBinary(const std::string& path) {
  return absl::EndsWithIgnoreCase(path, ".binpb") || absl::EndsWithIgnoreCase(path, ".pb");
}

// Empty, or the limit that parsing would pass. Broken bytes are left for the parser to find.
std::string Excess(pb::io::CodedInputStream& in, const pb::Descriptor& type,
                   MessageCounter& counter) {
  using Wire = pb::internal::WireFormatLite;
  while (const uint32_t tag = in.ReadTag()) {
    const pb::FieldDescriptor* field = type.FindFieldByNumber(Wire::GetTagFieldNumber(tag));
    if (field == nullptr || field->message_type() == nullptr ||
        Wire::GetTagWireType(tag) != Wire::WIRETYPE_LENGTH_DELIMITED) {
      const int before = in.CurrentPosition();
      if (!Wire::SkipField(&in, tag)) break;
      const bool packed = field != nullptr && field->is_packable();
      std::string excess = counter.CountValues(packed ? in.CurrentPosition() - before : 1);
      if (!excess.empty()) return excess;
      continue;
    }
    if (!in.IncrementRecursionDepth()) break;
    const auto outer = in.ReadLengthAndPushLimit();
    std::string excess = counter.Count(field);
    if (excess.empty()) excess = Excess(in, *field->message_type(), counter);
    if (!excess.empty()) return excess;
    in.DecrementRecursionDepthAndPopLimit(outer);
  }
  return "";
}

void ReadBinary(const std::string& path, pb::Message& message, Reading& reading) {
  const absl::StatusOr<std::string> bytes = ReadBytes(path);
  if (!bytes.ok()) return reading.Refuse(bytes.status());
  pb::io::CodedInputStream in(reinterpret_cast<const uint8_t*>(bytes->data()),
                              static_cast<int>(bytes->size()));
  MessageCounter counter;
  if (const std::string excess = Excess(in, *message.GetDescriptor(), counter); !excess.empty()) {
    return reading.Refuse(absl::InvalidArgumentError(absl::StrCat(path, ": ", excess)));
  }
  const pb::LogSilencer silence;
  const std::string kind = message.GetDescriptor()->name();
  if (!message.ParseFromString(*bytes)) {
    message.Clear();
    return reading.Refuse(absl::InvalidArgumentError(
        absl::StrCat(path, ": this is no binary ", kind, " proto, or it is cut short")));
  }
  const size_t size = message.ByteSizeLong();
  message.DiscardUnknownFields();
  if (message.ByteSizeLong() != size) {
    reading.mistakes.Add("", absl::StrCat("it holds fields that a ", kind, " does not have"));
    reading.stopped = true;
  }
}

std::string AsText(const pb::Message& message, bool readable) {
  pb::TextFormat::Printer printer;
  printer.SetUseUtf8StringEscaping(readable);
  std::string text;
  printer.PrintToString(message, &text);
  return text;
}

// By way of the binary form, because that sorts the maps.
absl::Status WriteJson(const pb::Message& message, const std::string& path) {
  const std::unique_ptr<pb::util::TypeResolver> resolver(
      pb::util::NewTypeResolverForDescriptorPool("", message.GetDescriptor()->file()->pool()));
  pb::util::JsonPrintOptions options;
  options.add_whitespace = true;
  options.preserve_proto_field_names = true;
  std::string json;
  const auto printed = pb::util::BinaryToJsonString(resolver.get(), "/" + message.GetTypeName(),
                                                    AsBinary(message), &json, options);
  if (!printed.ok()) return absl::InvalidArgumentError(path + ": " + printed.ToString());
  return WriteFile(path, json);
}

}  // namespace

void ReadMessage(const std::string& path, pb::Message& message, Reading& reading) {
  reading.sources.Add("", path, 0);
  if (IsBinary(path)) {
    ReadBinary(path, message, reading);
  } else if (const std::optional<std::string> text = reading.Text(path)) {
    MessageFiller filler(path, reading);
    if (FewEnoughEntries(*text, filler))
      (IsJson(path) ? ParseJson : ParseTextProto)(*text, message, filler);
  }
  if (const auto* version = message.GetDescriptor()->FindFieldByName("format_version")) {
    reading.CheckVersion(reading.sources.Locate(version->name()),
                         message.GetReflection()->GetInt32(message, version));
  }
}

absl::StatusOr<SourceMap> ReadMessage(const std::string& path, pb::Message& message,
                                      const std::string& encoding,
                                      std::vector<std::string>* warnings) {
  Reading reading{.encoding = encoding};
  ReadMessage(path, message, reading);
  if (warnings != nullptr) {
    warnings->insert(warnings->end(), reading.warnings.begin(), reading.warnings.end());
  }
  if (absl::Status read = reading.status(); !read.ok()) return read;
  return std::move(reading.sources);
}

std::string AsTextProto(const pb::Message& message) {
  const std::string readable = AsText(message, /*readable=*/true);
  return SurvivesReading(readable) ? readable : AsText(message, false);
}

std::string AsBinary(const pb::Message& message) {
  std::string bytes;
  {
    pb::io::StringOutputStream stream(&bytes);
    pb::io::CodedOutputStream coded(&stream);
    coded.SetSerializationDeterministic(true);
    message.SerializeToCodedStream(&coded);
  }
  return bytes;
}

absl::Status WriteMessage(const pb::Message& message, const std::string& path) {
  if (IsBinary(path)) return WriteFile(path, AsBinary(message));
  if (IsJson(path)) return WriteJson(message, path);
  return WriteFile(path, AsTextProto(message));
}

std::vector<std::string> MessageEndings() {
  return {".textproto", ".txtpb", ".json", ".binpb", ".pb"};
}

}  // namespace slotmend
