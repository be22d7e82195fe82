#include "io/text/write_file.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <set>

#include "gtest/gtest.h"
#include "io/testing/kill.h"
#include "io/testing/scratch.h"
#include "io/text/read_file.h"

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

TEST_F(WriteFileTest, KeepsHardLinks) {
  fs::create_hard_link(folder_.Write("f", std::string(100, 'a')), folder_.Path("twin"));
  for (const std::string& text : {std::string(200, 'b'), std::string(60, 'c'), std::string("d")}) {
    ASSERT_TRUE(WriteFile(path_, text).ok());
    EXPECT_TRUE(fs::equivalent(path_, folder_.Path("twin")));
    EXPECT_EQ(Contents(path_), text);
    EXPECT_EQ(FileCount(), 2);
  }
}

TEST_F(WriteFileTest, KeepsTheOwnerAndGroup) {
  if (chown(folder_.Write("f", "old").c_str(), 4001, 4002) != 0) GTEST_SKIP() << "needs root";
  chmod(path_.c_str(), 0676);
  const auto expect_kept = [&](const std::string& text) {
    struct stat facts = {};
    stat(path_.c_str(), &facts);
    EXPECT_EQ(std::pair(facts.st_uid, facts.st_gid), std::pair(4001U, 4002U));
    EXPECT_EQ(facts.st_mode & 0777, 0676U);
    EXPECT_EQ(Contents(path_), text);
  };
  ASSERT_TRUE(WriteFile(path_, "by root").ok());
  expect_kept("by root");

  fs::permissions(folder_.Path(""), fs::perms::all);
  const pid_t child = fork();
  if (child == 0) {
    const bool is_guest = chdir(folder_.Path("").c_str()) == 0 && setuid(4003) == 0;
    _exit(is_guest && WriteFile("f", "by a guest").ok() ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
  expect_kept("by a guest");
}

TEST(WriteFile, KilledAtAnyStepLeavesOldOrNewAndLosesNoLink) {
  const std::string before(90, 'a');
  const std::string after(70, 'b');
  std::set<std::string> seen;
  bool was_killed = true;
  for (int step = 1; was_killed; ++step) {
    const Scratch folder;
    const std::string path = folder.Write("f", before);
    fs::create_hard_link(path, folder.Path("twin"));
    was_killed = KillAtSystemCall(step, [&] { WriteFile(path, after).IgnoreError(); });
    EXPECT_TRUE(Contents(path) == before || Contents(path) == after) << step;
    seen.insert(ReadBytes(folder.Path("twin")).value_or("refused"));
    ASSERT_TRUE(WriteFile(path, "again").ok());
    EXPECT_EQ(Contents(folder.Path("twin")), "again") << step;
  }
  EXPECT_EQ(seen, (std::set<std::string>{before, after, "refused"}));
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
