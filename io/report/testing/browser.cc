#include "io/report/testing/browser.h"

#include <fcntl.h>
#include <glog/logging.h>
#include <google/protobuf/struct.pb.h>
#include <google/protobuf/util/json_util.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>

#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace slotmend {
namespace {

using google::protobuf::Struct;
using google::protobuf::Value;

std::string Quote(const std::string& text) {
  Value value;
  value.set_string_value(text);
  std::string json;
  CHECK(google::protobuf::util::MessageToJsonString(value, &json).ok());
  return json;
}

// An empty value if there is no such member.
const Value& Member(const Struct& object, const std::string& name) {
  const auto found = object.fields().find(name);
  return found == object.fields().end() ? Value::default_instance() : found->second;
}

}  // namespace

Browser::Browser(std::string folder) : folder_(std::move(folder)) {
  std::vector<std::string> arguments = {"chromium",
                                        "--headless",
                                        "--disable-gpu",
                                        "--disable-quic",
                                        "--no-first-run",
                                        "--disable-background-networking",
                                        "--disable-component-update",
                                        "--disable-sync",
                                        "--log-level=3",
                                        "--window-size=1280,900",
                                        "--remote-debugging-pipe",
                                        "--user-data-dir=" + folder_ + "/profile"};
  if (geteuid() == 0) arguments.emplace_back("--no-sandbox");  // Or it refuses to start.
  std::vector<char*> pointers(arguments.size() + 1);
  for (size_t i = 0; i < arguments.size(); ++i) pointers[i] = arguments[i].data();

  // Chromium reads from descriptor 3 and writes to 4.
  int commands[2];
  int replies[2];
  PCHECK(pipe2(commands, O_CLOEXEC) == 0 && pipe2(replies, O_CLOEXEC) == 0);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, commands[0], 3);
  posix_spawn_file_actions_adddup2(&actions, replies[1], 4);
  CHECK_EQ(posix_spawnp(&process_, pointers[0], &actions, nullptr, pointers.data(), environ), 0)
      << "Is chromium on the PATH? tools/test --all installs it.";
  posix_spawn_file_actions_destroy(&actions);
  close(commands[0]);
  close(replies[1]);
  commands_ = fdopen(commands[1], "w");
  replies_ = fdopen(replies[0], "r");

  const Struct tab = Call("Target.createTarget", R"({"url":"about:blank"})");
  const Struct attached = Call("Target.attachToTarget",
                               absl::StrCat(R"({"flatten":true,"targetId":)",
                                            Quote(Member(tab, "targetId").string_value()), "}"));
  session_ = Member(attached, "sessionId").string_value();
  for (const char* domain : {"Page", "Runtime", "Log", "Network"}) {
    Call(absl::StrCat(domain, ".enable"));
  }
  Evaluate("0");  // Lets the blank page finish loading.
}

Browser::~Browser() {
  std::fclose(commands_);  // Chromium quits at the end of its input.
  waitpid(process_, nullptr, 0);
  std::fclose(replies_);
}

void Browser::Open(const std::string& html, const std::string& fragment) {
  const std::string name = absl::StrCat("/page", calls_, ".html");
  CHECK(std::ofstream(folder_ + name) << html << std::flush);
  page_address_ = "file://" + folder_ + name;
  troubles_.clear();
  loaded_ = false;
  Call("Page.navigate", absl::StrCat(R"({"url":)", Quote(page_address_ + fragment), "}"));
  while (!loaded_) Receive();
}

std::string Browser::Evaluate(const std::string& expression) {
  const std::string script =
      absl::StrCat("new Promise((done) => { const value = String(", expression,
                   "); requestAnimationFrame(() => setTimeout(() => done(value))); })");
  const Struct reply =
      Call("Runtime.evaluate",
           absl::StrCat(R"({"awaitPromise":true,"expression":)", Quote(script), "}"));
  if (reply.fields().contains("exceptionDetails")) troubles_.push_back(reply.ShortDebugString());
  return Member(Member(reply, "result").struct_value(), "value").string_value();
}

std::vector<std::string> Browser::Texts(const std::string& selector) {
  std::vector<std::string> texts =
      absl::StrSplit(Evaluate(absl::StrCat("[...document.querySelectorAll(`", selector,
                                           "`)].map((node) => `${node.textContent}\\n`).join('')")),
                     '\n');
  texts.pop_back();
  return texts;
}

void Browser::Click(const std::string& selector) {
  Evaluate(absl::StrCat("document.querySelector(`", selector, "`).click()"));
}

void Browser::Press(const std::string& key) {
  Call("Input.dispatchKeyEvent",
       absl::StrCat(R"({"type":"keyDown","key":)", Quote(key), R"(,"text":)",
                    Quote(key == "Enter" ? "\r" : key), "}"));
  Evaluate("0");
}

int Browser::PrintedPages() {
  const Struct reply = Call("Page.printToPDF", R"({"preferCSSPageSize":true})");
  std::string pdf;
  CHECK(absl::Base64Unescape(Member(reply, "data").string_value(), &pdf));
  const std::vector<absl::string_view> pieces = absl::StrSplit(pdf, "/Type /Page\n");
  return static_cast<int>(pieces.size()) - 1;
}

Struct Browser::Call(const std::string& method, const std::string& parameters) {
  const std::string message =
      absl::StrCat(R"({"id":)", ++calls_, R"(,"method":)", Quote(method), R"(,"params":)",
                   parameters, session_.empty() ? "" : R"(,"sessionId":)" + Quote(session_), "}");
  std::fwrite(message.c_str(), 1, message.size() + 1, commands_);
  std::fflush(commands_);
  for (;;) {
    const Struct reply = Receive();
    if (Member(reply, "id").number_value() != calls_) continue;
    CHECK(!reply.fields().contains("error")) << method << ": " << reply.ShortDebugString();
    return Member(reply, "result").struct_value();
  }
}

Struct Browser::Receive() {
  std::string json;
  for (int byte = 0; (byte = std::fgetc(replies_)) != 0; json += static_cast<char>(byte)) {
    CHECK_NE(byte, EOF) << "Chromium has quit.";
  }
  Struct message;
  CHECK(google::protobuf::util::JsonStringToMessage(json, &message).ok()) << json;
  const std::string& event = Member(message, "method").string_value();
  const Struct& request =
      Member(Member(message, "params").struct_value(), "request").struct_value();
  const std::string& address = Member(request, "url").string_value();
  const bool asks_for_more = event == "Network.requestWillBeSent" && address != page_address_ &&
                             !absl::StartsWith(address, "data:");
  if (asks_for_more || event == "Runtime.exceptionThrown" || event == "Log.entryAdded") {
    troubles_.push_back(json);
  }
  loaded_ |= event == "Page.loadEventFired";
  return message;
}

}  // namespace slotmend
