// Puts the fields of a text proto or a JSON file into a message. Protobuf's own parsers stop at the
// first bad value, keep the last of two equal map keys, and give no line for an item of a list.
#ifndef SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILLER_H_
#define SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILLER_H_

#include <map>
#include <set>
#include <string>
#include <utility>

#include "google/protobuf/message.h"
#include "io/native/messages/reading.h"

namespace slotmend {

// Counts the messages of each field over a whole file, so that a small file cannot fill the memory.
class MessageCounter {
 public:
  // Of all kinds together, also the items of lists.
  static constexpr int kMaxValues = 5'000'000;

  // Empty, or why that many values are too many.
  std::string CountValues(size_t count);
  // Empty, or why this message is one too many.
  std::string Count(const google::protobuf::FieldDescriptor* field);

 private:
  std::map<const google::protobuf::FieldDescriptor*, int> counts_;
  size_t values_ = 0;
};

// A null field is one that was wrong: whatever it holds is skipped.
class MessageFiller {
 public:
  using Field = const google::protobuf::FieldDescriptor*;

  // A message that is being filled.
  struct Scope {
    google::protobuf::Message* message = nullptr;  // Null if skipped.
    std::string path = {};
    int line = 0;
    int depth = 0;
    std::set<std::string> given = {};  // What may be given only once.
  };

  MessageFiller(std::string file, Reading& reading) : file_(std::move(file)), reading_(reading) {}

  Field Find(const Scope& scope, const std::string& name, int line);
  // `value` is without its quotes and escapes.
  void Set(Scope& scope, Field field, const std::string& value, int line);
  Scope Open(Scope& parent, Field field, int line);
  void Close(Scope& parent, const Scope& child);

  void Fail(int line, const std::string& cause) { reading_.Fail(file_, line, cause); }
  void Stop(int line, const std::string& cause) { reading_.Stop(file_, line, cause); }
  bool stopped() const { return reading_.stopped; }

 private:
  // The path of the field's next value, with its line noted. Empty if it may have no more.
  std::string Claim(Scope& scope, Field field, int line);

  std::string file_;
  Reading& reading_;
  MessageCounter counter_;
};

// Counts what a text proto or a JSON file holds, far faster than parsing it and in no memory.
// False, after a Stop(), if that is past a limit.
bool FewEnoughEntries(const std::string& text, MessageFiller& filler);

void ParseTextProto(const std::string& text, google::protobuf::Message& message,
                    MessageFiller& filler);
void ParseJson(const std::string& text, google::protobuf::Message& message, MessageFiller& filler);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_MESSAGES_MESSAGE_FILLER_H_
