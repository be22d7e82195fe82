#include "io/text/write_file.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>

#include "gtest/gtest.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

class WriteFileTest : public testing::Test {
 protected:
  int FileCount() const {
    return std::distance(fs::directory_iterator(folder_.Path("")), fs::directory_iterator());
  }

  const Scratch folder_;
  const std::string path_ = folder_.Path("f");
};

TEST_F(WriteFileTest, ReplacesAFileAndKeepsItsPermissions) {
  ASSERT_TRUE(WriteFile(path_, "first").ok());
  fs::permissions(path_, fs::perms::owner_all);
  ASSERT_TRUE(WriteFile(path_, "2nd").ok());
  EXPECT_EQ(Contents(path_), "2nd");
  EXPECT_EQ(fs::status(path_).permissions(), fs::perms::owner_all);
  EXPECT_EQ(FileCount(), 1);
  EXPECT_FALSE(IsStream(path_));
}

TEST_F(WriteFileTest, LeavesTheEarlierFileWhenThereIsNoSpace) {
  folder_.Write("f", "earlier");
  rlimit before = {};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small = {10, before.rlim_max};
  setrlimit(RLIMIT_FSIZE, &small);
  const absl::Status status = WriteFile(path_, std::string(100, 'x'));
  setrlimit(RLIMIT_FSIZE, &before);
  EXPECT_EQ(folder_.Short(status), "f: cannot write it: File too large");
  EXPECT_EQ(Contents(path_), "earlier");
  EXPECT_EQ(FileCount(), 1);
}

TEST_F(WriteFileTest, WritesThroughALink) {
  const std::string link = folder_.Path("link");
  fs::create_symlink("f", link);
  for (const char* text : {"while it dangles", "and after"}) {
    ASSERT_TRUE(WriteFile(link, text).ok());
    EXPECT_TRUE(fs::is_symlink(link));
    EXPECT_EQ(Contents(path_), text);
  }
}

TEST_F(WriteFileTest, RefusesACircleOfLinks) {
  fs::create_symlink("f", path_);
  EXPECT_EQ(folder_.Short(WriteFile(path_, "")),
            "f: cannot write it: Too many levels of symbolic links");
}

TEST_F(WriteFileTest, AddsToAFileThatIsOurOwnOutput) {
  const int file = open(folder_.Write("f", "log\n").c_str(), O_WRONLY | O_APPEND);
  const std::string descriptor = "/dev/fd/" + std::to_string(file);
  EXPECT_TRUE(IsStream(descriptor));
  EXPECT_TRUE(WriteFile(descriptor, "result").ok());
  close(file);
  EXPECT_EQ(Contents(path_), "log\nresult");
}

TEST_F(WriteFileTest, WritesIntoANamedPipe) {
  ASSERT_EQ(mkfifo(path_.c_str(), 0600), 0);
  EXPECT_TRUE(CheckWritable(path_).ok());
  const int reader = open(path_.c_str(), O_RDONLY | O_NONBLOCK);
  EXPECT_TRUE(WriteFile(path_, "abc").ok());
  char received[8] = {};
  EXPECT_EQ(read(reader, received, sizeof received), 3);
  EXPECT_STREQ(received, "abc");
  close(reader);
}

TEST_F(WriteFileTest, ReportsAClosedPipe) {
  int ends[2];
  ASSERT_EQ(pipe(ends), 0);
  close(ends[0]);
  const std::string descriptor = "/dev/fd/" + std::to_string(ends[1]);
  EXPECT_EQ(WriteFile(descriptor, "abc").message(), descriptor + ": cannot write it: Broken pipe");
  close(ends[1]);
}

TEST_F(WriteFileTest, CheckWritableChangesNothing) {
  EXPECT_TRUE(CheckWritable(path_).ok());
  EXPECT_EQ(FileCount(), 0);
  EXPECT_TRUE(CheckWritable(folder_.Write("f", "earlier")).ok());
  EXPECT_EQ(Contents(path_), "earlier");
}

TEST_F(WriteFileTest, CheckWritableNamesTheCause) {
  EXPECT_EQ(folder_.Short(CheckWritable(folder_.Path("no/f"))),
            "no/f: cannot write it: No such file or directory");
  EXPECT_EQ(folder_.Short(CheckWritable(folder_.Path("."))), ".: cannot write it: Is a directory");
  EXPECT_FALSE(CheckWritable("").ok());
}

}  // namespace
}  // namespace slotmend
