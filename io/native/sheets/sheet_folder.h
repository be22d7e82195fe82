// What the readers of a problem's sheets share.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SHEET_FOLDER_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SHEET_FOLDER_H_

#include <functional>
#include <optional>
#include <string>

#include "io/native/messages/reading.h"
#include "io/native/sheets/known_things.h"
#include "io/native/sheets/sheet_files.h"
#include "io/native/sheets/sheet_reader.h"
#include "model/problem.h"
#include "model/problem.pb.h"

namespace slotmend {

struct SheetFolder {
  const SheetFiles& files;
  Reading& reading;
  proto::Problem problem = {};
  KnownThings known = {};
  // Only the days and periods. Empty until they are read, or if they are wrong.
  std::optional<Problem> week = {};
  // What is legal but seldom meant, by its path in the proto.
  Mistakes slips = {};
  // The path and name of each slot that sounds like a break, where its row does not say.
  std::vector<std::pair<std::string, std::string>> doubtful_breaks = {};

  bool Has(Sheet sheet) const { return files.paths.contains(sheet); }
  const std::string& Path(Sheet sheet) const { return files.paths.at(sheet)[0]; }
  // "forms.csv", or the sheet's usual name if the folder lacks it.
  std::string FileName(Sheet sheet) const;

  // Nothing for a sheet that the folder lacks.
  void ForEachRow(Sheet sheet, const std::function<void(SheetReader&)>& read_row);
};

// One more of `things`, which are the field at `path`, filled from the row.
template <typename Thing>
Thing& AddFromRow(SheetReader& row, const std::string& path,
                  google::protobuf::RepeatedPtrField<Thing>& things) {
  row.Source(Indexed(path, things.size()));
  Thing& thing = *things.Add();
  row.Fill(thing);
  return thing;
}

// "courses[1].classes[0]".
std::string ClassPath(int course, int index);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SHEET_FOLDER_H_
