// Legacy encodings, which a file does not declare.
#ifndef SLOTMEND_IO_TEXT_CODE_PAGE_H_
#define SLOTMEND_IO_TEXT_CODE_PAGE_H_

#include <string>

namespace slotmend {

// iconv's name for the likeliest encoding of text that is not Unicode.
std::string GuessCodePage(const std::string& bytes);

// The first of the lines that are not plain ASCII: all that a guess needs.
std::string TellingLines(const std::string& bytes);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_CODE_PAGE_H_
