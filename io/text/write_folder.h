// Writes files that belong together into a folder, which may hold the user's own files too.
#ifndef SLOTMEND_IO_TEXT_WRITE_FOLDER_H_
#define SLOTMEND_IO_TEXT_WRITE_FOLDER_H_

#include <map>
#include <set>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend {

// Paths are relative to the folder.
struct FolderExport {
  // The same whenever this export is repeated, and for no other.
  std::string name;
  std::map<std::string, std::string> files{};
  // A file of these two kinds is removed if this export wrote it, and it has not changed since. If
  // not, one of the first kind stays, and one of the second is renamed to end in ".bak".
  std::set<std::string> outdated{};
  std::set<std::string> in_the_way{};
};

// Replaces each file as WriteFile does, and changes none before all have been drafted. From the
// first change to the last, also if a kill comes between, CheckFolderIsWhole fails. Returns a line
// for each file that it removed, renamed or left.
absl::StatusOr<std::vector<std::string>> WriteFolder(const std::string& folder,
                                                     const FolderExport& contents);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_WRITE_FOLDER_H_
