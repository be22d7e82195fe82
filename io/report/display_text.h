// Names made safe to show, and measured as a terminal draws them.
#ifndef SLOTMEND_IO_REPORT_DISPLAY_TEXT_H_
#define SLOTMEND_IO_REPORT_DISPLAY_TEXT_H_

#include <string>

namespace slotmend {

// Valid UTF-8 on one line. White space that is a control character becomes a blank. Other control
// characters, overrides of the text's direction and stray bytes each become U+FFFD.
std::string Harmless(const std::string& text);

// The columns that Harmless(text) takes.
int DisplayWidth(const std::string& text);

// Harmless(text) in exactly `width` columns: filled with blanks, or cut short with an ellipsis.
std::string FitToWidth(const std::string& text, int width);

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_DISPLAY_TEXT_H_
