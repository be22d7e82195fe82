// JSON, with the line of every value.
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "google/protobuf/io/tokenizer.h"
#include "io/native/messages/message_filler.h"
#include "model/names.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;
using Field = MessageFiller::Field;
using Scope = MessageFiller::Scope;

class JsonSyntax {
 public:
  JsonSyntax(std::string_view text, MessageFiller& filler) : rest_(text), filler_(filler) {}

  void File(Scope& whole) {
    if (!Take('{')) return Expected("{");
    Fields(whole);
    if (!At('\0')) Expected("the end of the file");
  }

 private:
  // Skips blanks. '\0' stands for the end.
  bool At(char symbol) {
    for (; !rest_.empty() && absl::ascii_isspace(rest_[0]); rest_.remove_prefix(1)) {
      line_ += rest_[0] == '\n';
    }
    return rest_.empty() ? symbol == '\0' : symbol != '\0' && rest_[0] == symbol;
  }

  bool Take(char symbol) {
    if (!At(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void Expected(const std::string& what) {
    const std::string next(rest_.substr(0, std::min<size_t>(rest_.find('\n'), 20)));
    filler_.Stop(line_, absl::StrCat("expected ", what, ", not ",
                                     rest_.empty() ? "the end of the file" : Quoted(next)));
  }

  template <typename ReadItem>
  void Items(char closing, const ReadItem& read_item) {
    while (!filler_.stopped() && !Take(closing)) {
      read_item();
      if (!Take(',') && !At(closing)) Expected(std::string("a comma or ") + closing);
    }
  }

  template <typename ReadValue>
  void Members(const ReadValue& read_value) {
    Items('}', [&] {
      if (!At('"')) return Expected("a name in double quotes");
      const std::string name = String();
      Take(':') ? read_value(name) : Expected("a colon");
    });
  }

  void Fields(Scope& scope) {
    Members([&](const std::string& name) { Value(scope, filler_.Find(scope, name, line_)); });
  }

  void Entries(Scope& scope, Field map) {
    Members([&](const std::string& key) {
      Scope entry = filler_.Open(scope, map, line_);
      filler_.Set(entry, map->message_type()->map_key(), key, line_);
      Value(entry, map->message_type()->map_value());
      filler_.Close(scope, entry);
    });
  }

  void Value(Scope& scope, Field field) {
    if (Take('[')) {
      if (field != nullptr && !field->is_repeated()) {
        filler_.Fail(line_, field->name() + " takes one value, not a list");
        field = nullptr;
      }
      // Opening a skipped list counts towards the limit on nesting.
      Scope skipped = filler_.Open(scope, nullptr, line_);
      Items(']', [&] { field != nullptr ? Item(scope, field) : Value(skipped, nullptr); });
    } else if (field != nullptr && field->is_map() && Take('{')) {
      Entries(scope, field);
    } else {
      Item(scope, field);
    }
  }

  void Item(Scope& scope, Field field) {
    if (Take('{')) {
      Scope child = filler_.Open(scope, field, line_);
      Fields(child);
      return filler_.Close(scope, child);
    }
    if (At('"')) return filler_.Set(scope, field, String(), line_);
    const std::string word(rest_.substr(0, rest_.find_first_of(" \t\n,:[]{}\"")));
    const bool is_number = !word.empty() && word.find_first_not_of("0123456789+-.eE") == word.npos;
    if (!is_number && word != "true" && word != "false" && word != "null") {
      return Expected("a value");
    }
    rest_.remove_prefix(word.size());
    if (word != "null") filler_.Set(scope, field, word, line_);
  }

  // JSON's escapes are a text proto's, but for "\/".
  std::string String() {
    std::string literal = "\"";
    size_t at = 1;
    for (; at < rest_.size() && rest_[at] != '"' && rest_[at] != '\n'; ++at) {
      if (rest_[at] == '\\' && at + 1 < rest_.size()) {
        CheckEscape(rest_.substr(++at));
        if (rest_[at] != '/') literal += '\\';
      }
      literal += rest_[at];
    }
    if (at == rest_.size() || rest_[at] != '"') {
      filler_.Stop(line_, "a quote is not closed on its line");
      return "";
    }
    rest_.remove_prefix(at + 1);
    std::string text;
    pb::io::Tokenizer::ParseString(literal + '"', &text);
    return text;
  }

  void CheckEscape(std::string_view escape) {
    const bool valid = escape[0] == 'u'
                           ? escape.substr(0, 6).find_first_not_of("0123456789abcdefABCDEF", 1) >= 5
                           : std::string_view("\"\\/bfnrt").find(escape[0]) != escape.npos;
    if (!valid) filler_.Stop(line_, "a backslash begins no escape of JSON; write it twice");
  }

  std::string_view rest_;
  MessageFiller& filler_;
  int line_ = 1;
};

}  // namespace

void ParseJson(const std::string& text, pb::Message& message, MessageFiller& filler) {
  Scope whole{.message = &message};
  JsonSyntax(text, filler).File(whole);
}

}  // namespace slotmend
