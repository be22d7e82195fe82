// The nesting of a text proto. Protobuf's tokenizer reads the words.
#include "absl/strings/str_cat.h"
#include "google/protobuf/io/tokenizer.h"
#include "google/protobuf/io/zero_copy_stream_impl_lite.h"
#include "io/native/messages/message_filler.h"
#include "model/names.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;
using pb::io::Tokenizer;

class TextSyntax final : private pb::io::ErrorCollector {
 public:
  TextSyntax(const std::string& text, MessageFiller& filler)
      : filler_(filler),
        stream_(text.data(), static_cast<int>(text.size())),
        tokens_(&stream_, this) {
    tokens_.set_comment_style(Tokenizer::SH_COMMENT_STYLE);
    tokens_.set_allow_f_after_float(true);
    tokens_.Next();
  }

  // Up to `closing`, or to the end of the file if that is empty.
  void Fields(MessageFiller::Scope& scope, const std::string& closing) {
    while (!filler_.stopped() && !Take(closing)) {
      if (At(Tokenizer::TYPE_END)) {
        return filler_.Stop(scope.line, "this brace is never closed; is the file cut short?");
      }
      if (!At(Tokenizer::TYPE_IDENTIFIER)) return Expected("the name of a field");
      const MessageFiller::Field field = filler_.Find(scope, tokens_.current().text, line());
      tokens_.Next();
      Take(":");
      Take("[") ? List(scope, field) : Value(scope, field);
      if (!Take(",")) Take(";");
    }
  }

 private:
  void AddError(int line, pb::io::ColumnNumber, const std::string& message) override {
    filler_.Stop(line + 1, message);
  }

  int line() { return tokens_.current().line + 1; }
  bool At(Tokenizer::TokenType type) { return tokens_.current().type == type; }

  bool Take(const std::string& symbol) {
    if (tokens_.current().text != symbol) return false;
    tokens_.Next();
    return true;
  }

  void Expected(const std::string& what) {
    filler_.Stop(line(), absl::StrCat("expected ", what, ", not ",
                                      At(Tokenizer::TYPE_END) ? "the end of the file"
                                                              : Quoted(tokens_.current().text)));
  }

  void List(MessageFiller::Scope& scope, MessageFiller::Field field) {
    while (!filler_.stopped() && !Take("]")) {
      Value(scope, field);
      if (!Take(",") && tokens_.current().text != "]") Expected("a comma or ]");
    }
  }

  void Value(MessageFiller::Scope& scope, MessageFiller::Field field) {
    const int start = line();
    if (const char* closing = Take("{") ? "}" : Take("<") ? ">" : nullptr) {
      MessageFiller::Scope child = filler_.Open(scope, field, start);
      Fields(child, closing);
      return filler_.Close(scope, child);
    }
    std::string value;
    if (At(Tokenizer::TYPE_STRING)) {
      for (; At(Tokenizer::TYPE_STRING); tokens_.Next()) {
        Tokenizer::ParseStringAppend(tokens_.current().text, &value);
      }
    } else {
      if (Take("-")) value = "-";
      if (At(Tokenizer::TYPE_SYMBOL) || At(Tokenizer::TYPE_END)) return Expected("a value");
      value += tokens_.current().text;
      tokens_.Next();
      if (field != nullptr && field->cpp_type() == pb::FieldDescriptor::CPPTYPE_STRING) {
        filler_.Fail(start, absl::StrCat(field->name(), " needs quotes, as in ", Quoted(value)));
      }
    }
    filler_.Set(scope, field, value, start);
  }

  MessageFiller& filler_;
  pb::io::ArrayInputStream stream_;
  Tokenizer tokens_;
};

}  // namespace

void ParseTextProto(const std::string& text, pb::Message& message, MessageFiller& filler) {
  MessageFiller::Scope whole{.message = &message};
  TextSyntax(text, filler).Fields(whole, "");
}

}  // namespace slotmend
