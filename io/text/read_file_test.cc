#include "io/text/read_file.h"

#include <filesystem>

#include "gtest/gtest.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

TEST(ReadFile, CleansTextButNotBytes) {
  const Scratch folder;
  const std::string path = folder.Write("f", "\uFEFFa\r\n");
  EXPECT_EQ(ReadBytes(path).value(), "\uFEFFa\r\n");
  EXPECT_EQ(ReadText(path).value(), "a\n");
}

TEST(ReadFile, NamesTheFileAndTheCause) {
  const Scratch folder;
  EXPECT_EQ(folder.Short(ReadText(folder.Path("f")).status()),
            "f: cannot read it: No such file or directory");
  EXPECT_EQ(folder.Short(ReadText(folder.Path(".")).status()), ".: cannot read it: Is a directory");
}

TEST(ReadFile, RefusesAFileOverTheLimit) {
  const Scratch folder;
  const std::string path = folder.Write("f", "");
  std::filesystem::resize_file(path, kMaxFileBytes + 1);
  EXPECT_EQ(folder.Short(ReadBytes(path).status()),
            "f: the file is larger than the limit of 64 MB");
}

}  // namespace
}  // namespace slotmend
