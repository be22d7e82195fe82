// Any proto message in a file. The ending, in any case, names the syntax: ".json" is JSON, ".binpb"
// and ".pb" are binary, and anything else is a text proto.
#ifndef SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILE_H_
#define SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILE_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/source_map.h"

namespace google::protobuf {
class Message;
}  // namespace google::protobuf

namespace slotmend {

struct Reading;

// Fills an empty `message`, and returns where each field stood. The error lists every mistake as
// "file:line: cause". A `format_version` that is too new is refused before anything else.
absl::StatusOr<SourceMap> ReadMessage(const std::string& path, google::protobuf::Message& message,
                                      const std::string& encoding = "",
                                      std::vector<std::string>* warnings = nullptr);
// The same, but keeps what it could read in spite of mistakes.
void ReadMessage(const std::string& path, google::protobuf::Message& message, Reading& reading);

// The same message always gives the same bytes. Fields have their names from the .proto file.
absl::Status WriteMessage(const google::protobuf::Message& message, const std::string& path);

// What it writes to a ".textproto" and to a ".binpb" file.
std::string AsTextProto(const google::protobuf::Message& message);
std::string AsBinary(const google::protobuf::Message& message);

// The endings that name a syntax, in lower case.
std::vector<std::string> MessageEndings();

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILE_H_
