#include "io/native/sheets/parameter_cells.h"

#include <algorithm>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/problem_layouts.h"
#include "model/names.h"

namespace slotmend {
namespace {

// A name or a value within the shared cell.
std::string Part(const std::string& text, const char* separators) {
  return text.find_first_of(separators) == text.npos ? TextCell(text) : EscapedCell(text);
}

}  // namespace

void ReadParameters(SheetReader& row, proto::Rule& rule) {
  const auto add = [&](const std::string& name, const std::string& cell) {
    if (!rule.mutable_parameters()->insert({name, CellText(WithoutZeroDecimals(cell))}).second) {
      row.Fail(absl::StrCat("parameter ", Quoted(name), " is given twice"));
    }
  };
  for (const std::string& name : PlainParameters()) {
    if (!row.Cell(name).empty()) add(name, row.Cell(name));
  }
  for (const absl::string_view item :
       absl::StrSplit(row.Cell("parameters"), absl::ByAnyChar(";\n"), absl::SkipWhitespace())) {
    const auto trimmed = [&](size_t from, size_t size) {
      return std::string(absl::StripAsciiWhitespace(item.substr(from, size)));
    };
    if (const size_t sign = item.find_first_of("=:"); sign != item.npos) {
      add(CellText(trimmed(0, sign)), trimmed(sign + 1, item.npos));
    } else {
      row.Fail(absl::StrCat("parameters: ", Quoted(trimmed(0, item.npos)),
                            " needs a name and a value, as in \"most=5; periods=Mon 1, Tue 1\""));
    }
  }
}

void WriteParameters(const proto::Rule& rule, SheetWriter& row) {
  std::vector<std::string> others;
  for (const auto& [name, value] :
       std::map<std::string, std::string>(rule.parameters().begin(), rule.parameters().end())) {
    if (!value.empty() && std::ranges::count(PlainParameters(), name) != 0) {
      row.Set(name, TextCell(value));
    } else {
      others.push_back(absl::StrCat(name.empty() ? EscapedCell(name) : Part(name, ";=:"), "=",
                                    Part(value, ";")));
    }
  }
  row.Set("parameters", absl::StrJoin(others, "; "));
}

}  // namespace slotmend
