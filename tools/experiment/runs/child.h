// A child process whose output is kept, and which never outlives its parent.
#ifndef SLOTMEND_TOOLS_EXPERIMENT_RUNS_CHILD_H_
#define SLOTMEND_TOOLS_EXPERIMENT_RUNS_CHILD_H_

#include <sys/types.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend::experiment {

class Child {
 public:
  // Exits with what `body` returns. The caller must have no other threads.
  static absl::StatusOr<std::unique_ptr<Child>> Fork(const std::function<int()>& body);
  // No shell reads the words. The first is sought on the PATH. It does not inherit the variables
  // whose "NAME=VALUE" begins with one of `unset_prefixes`.
  static absl::StatusOr<std::unique_ptr<Child>> Start(
      std::vector<std::string> words, const std::vector<std::string>& unset_prefixes = {});

  // Kills it, if it still runs.
  ~Child();
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  bool HasEnded();
  void Wait();

  // Once it has ended. Without a signal, signal() is 0; with one, exit_status() is -1.
  int exit_status() const;
  int signal() const;
  // "exited with status 3", or which signal killed it.
  std::string Ending() const;
  // Standard output and error together, without the last line end. Of a flood, only the end.
  std::string Output() const;

 private:
  Child(pid_t process, int output) : process_(process), output_(output) {}
  void Reap(int options);

  pid_t process_;  // 0 once it has ended.
  int output_;
  int status_ = 0;
};

}  // namespace slotmend::experiment

#endif  // SLOTMEND_TOOLS_EXPERIMENT_RUNS_CHILD_H_
