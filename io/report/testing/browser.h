// One tab of headless Chromium, driven over a pipe with the DevTools protocol.
#ifndef SLOTMEND_IO_REPORT_TESTING_BROWSER_H_
#define SLOTMEND_IO_REPORT_TESTING_BROWSER_H_

#include <sys/types.h>

#include <cstdio>
#include <string>
#include <vector>

namespace google::protobuf {
class Struct;
}  // namespace google::protobuf

namespace slotmend {

class Browser {
 public:
  // Starts the `chromium` on the PATH. Its profile and the pages are kept in `folder`.
  explicit Browser(std::string folder);
  ~Browser();
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;

  // Saves a page and opens the file. `fragment` is empty, or begins with "#".
  void Open(const std::string& html, const std::string& fragment = "");
  // The value of a JavaScript expression as a string. The page then handles what that set off.
  std::string Evaluate(const std::string& expression);
  // The text of each element that a CSS selector finds. A selector here has no backquotes.
  std::vector<std::string> Texts(const std::string& selector);
  void Click(const std::string& selector);
  // "Enter", or one character, to whatever has the focus.
  void Press(const std::string& key);
  int PrintedPages();

  // The page's uncaught errors, the browser's complaints, and its requests for anything else.
  const std::vector<std::string>& troubles() const { return troubles_; }

 private:
  google::protobuf::Struct Call(const std::string& method, const std::string& parameters = "{}");
  google::protobuf::Struct Receive();

  std::string folder_;
  pid_t process_ = 0;
  std::FILE* commands_ = nullptr;
  std::FILE* replies_ = nullptr;
  std::string session_;
  int calls_ = 0;
  bool loaded_ = false;
  std::string page_address_;
  std::vector<std::string> troubles_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_TESTING_BROWSER_H_
