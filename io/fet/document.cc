#include "io/fet/document.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/source_map.h"
#include "io/text/decode.h"
#include "io/text/read_file.h"
#include "model/names.h"

namespace slotmend::fet {
namespace {

// Empty if the XML declaration names none, or one that DecodeText sees for itself.
std::string DeclaredEncoding(const std::string& bytes) {
  if (!bytes.starts_with("<?xml")) return "";
  const std::string head = bytes.substr(0, bytes.find("?>")) + "?><fet/>";
  pugi::xml_document xml;
  xml.load_string(head.c_str(), pugi::parse_declaration);
  return xml.first_child().attribute("encoding").value();
}

std::string DeclaredAsUtf8(const std::string& text) {
  const size_t end = text.starts_with("<?xml") ? text.find("?>") : std::string::npos;
  return R"(<?xml version="1.0" encoding="UTF-8"?>)" +
         text.substr(end == std::string::npos ? 0 : end + 2);
}

}  // namespace

absl::Status Document::Open(const std::string& path, const std::string& encoding,
                            std::vector<std::string>& warnings) {
  path_ = path;
  warnings_ = &warnings;
  absl::StatusOr<std::string> bytes = ReadBytes(path);
  if (!bytes.ok()) return bytes.status();
  // Each takes far more memory as a node than as text.
  constexpr ptrdiff_t kMaxTags = 2'000'000;
  if (std::ranges::count_if(*bytes, [](char c) { return c == '<' || c == '='; }) > kMaxTags) {
    return absl::InvalidArgumentError(absl::StrCat(
        path, ": the file has more XML tags and attributes than the limit of ", kMaxTags));
  }
  const absl::StatusOr<std::string> text =
      DecodeText(*bytes, path, encoding.empty() ? DeclaredEncoding(*bytes) : encoding, &warnings);
  if (!text.ok()) return text.status();
  bytes_ = bytes->find('\0') == std::string::npos ? *std::move(bytes) : DeclaredAsUtf8(*text);
  for (size_t end = text->find('\n'); end != std::string::npos; end = text->find('\n', end + 1))
    line_ends_.push_back(static_cast<ptrdiff_t>(end));

  // A name may be nothing but a blank.
  const pugi::xml_parse_result parsed =
      xml_.load_buffer(text->data(), text->size(),
                       pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (!parsed) {
    return absl::InvalidArgumentError(
        absl::StrCat(FileLine(path, LineAt(parsed.offset)),
                     ": this is not whole, well-formed XML: ", parsed.description()));
  }
  CheckKind();
  return status();
}

void Document::CheckKind() {
  constexpr int kOldest = 5;
  constexpr int kNewest = 6;
  if (std::string(root().name()) != "fet") {
    return Fail(root(), absl::StrCat("a FET file begins with <fet>, not <", root().name(), ">"));
  }
  if (const pugi::xml_attribute version = root().attribute("version")) {
    const std::string told = "this file is of FET version " + Quoted(version.value());
    if (version.as_int() < kOldest) {
      Fail(root(), told + "; open it in FET 5 or 6 and save it again");
    } else if (version.as_int() > kNewest) {
      Warn(root(), told + ", and is read as one of version 6");
    }
  }
  const Node mode = root().child("Mode");
  if (mode && std::string(mode.child_value()) != "Official") {
    Fail(mode, "this file is in FET's mode " + Quoted(mode.child_value()) +
                   "; only the mode \"Official\" can be read");
  }
  // Before version 6, the other modes were programs of their own, which mark only the version.
  const std::string version = root().attribute("version").value();
  for (const char* mark : {"-algeria", "-bp", "-ma", "-morocco"}) {
    if (mode || version.find(mark) == std::string::npos) continue;
    return Fail(root(), "this file is of the custom FET version " + Quoted(version) +
                            "; only the mode \"Official\" can be read");
  }
}

int Document::LineAt(ptrdiff_t offset) const {
  return 1 + static_cast<int>(std::ranges::lower_bound(line_ends_, offset) - line_ends_.begin());
}

int Document::Line(Node node) const { return node ? LineAt(node.offset_debug()) : 0; }

std::string Document::Where(Node node) const { return FileLine(path_, Line(node)); }

void Document::Warn(Node node, const std::string& cause) {
  warnings_->push_back(absl::StrCat(Where(node), ": ", cause));
}

void Document::Fail(int line, const std::string& cause) {
  failures_.push_back(absl::StrCat(FileLine(path_, line), ": ", cause));
}

absl::Status Document::status() const {
  constexpr ptrdiff_t kMostTold = 20;
  if (failures_.empty()) return absl::OkStatus();
  const ptrdiff_t told = std::min(kMostTold, std::ssize(failures_));
  std::string text = absl::StrJoin(failures_.begin(), failures_.begin() + told, "\n");
  if (told < std::ssize(failures_))
    absl::StrAppend(&text, "\nand ", std::ssize(failures_) - told, " more mistakes");
  return absl::InvalidArgumentError(text);
}

int Document::Number(Node parent, const char* field, std::optional<int> fallback) {
  if (const Node node = parent.child(field)) return Number(node);
  if (!fallback) Fail(parent, absl::StrCat("<", parent.name(), "> lacks its <", field, ">"));
  return fallback.value_or(0);
}

int Document::Number(Node node) {
  if (int value = 0; absl::SimpleAtoi(node.child_value(), &value) && value >= 0) return value;
  Fail(node, absl::StrCat("<", node.name(), "> must be a whole number from 0, not ",
                          Quoted(node.child_value())));
  return 0;
}

bool Document::Flag(Node parent, const char* field, bool fallback) {
  const Node node = parent.child(field);
  bool value = fallback;
  if (node && !absl::SimpleAtob(absl::StripAsciiWhitespace(node.child_value()), &value)) {
    Fail(node,
         absl::StrCat("<", field, "> must be true or false, not ", Quoted(node.child_value())));
  }
  return value;
}

double Document::Percentage(Node constraint) {
  const Node node = constraint.child("Weight_Percentage");
  double value = 0;
  if (absl::SimpleAtod(node.child_value(), &value) && value >= 0 && value <= 100) return value;
  Fail(node ? node : constraint,
       "<Weight_Percentage> must be a number from 0 to 100, not " + Quoted(node.child_value()));
  return 0;
}

std::vector<Node> Elements(Node parent) {
  std::vector<Node> elements;
  for (const Node child : parent.children()) {
    if (child.type() == pugi::node_element) elements.push_back(child);
  }
  return elements;
}

std::vector<Node> Items(Node root, const char* list, const char* item) {
  std::vector<Node> items;
  for (const Node each : root.children(list)) {
    for (const Node node : each.children(item)) items.push_back(node);
  }
  return items;
}

std::vector<Node> TimeNames(Node list) {
  std::vector<Node> names;
  for (const Node child : Elements(list)) {
    const Node name = std::string(child.name()) == "Name" ? child : child.child("Name");
    if (name) names.push_back(name);
  }
  return names;
}

}  // namespace slotmend::fet
