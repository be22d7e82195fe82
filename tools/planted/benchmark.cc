// Explains each planted conflict, checks the explanation, and prints a table.
#include <sys/resource.h>

#include <iostream>

#include "absl/strings/str_format.h"
#include "engine/explain/explanation_text.h"
#include "gflags/gflags.h"
#include "glog/logging.h"
#include "tools/planted/planted.h"

DEFINE_int32(students, 1200, "The size of the school, from 400 to 1,799.");
DEFINE_uint64(seed, 1, "Of the school.");
DEFINE_double(seconds, 30, "The time limit for each conflict.");
DEFINE_string(only, "", "The one conflict to run.");
DEFINE_bool(show, false, "Prints each explanation.");

namespace slotmend::explain {
namespace {

// With that of CBC's processes.
double ProcessorSeconds() {
  double seconds = 0;
  for (const int who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(who, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      seconds += static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  }
  return seconds;
}

bool Run(const Planted& planted) {
  const Deadline clock(FLAGS_seconds, nullptr);
  const double processor_before = ProcessorSeconds();
  const std::unique_ptr<Instance> instance = Instance::Create(planted.problem).value();
  const Requirements all(planted.problem, *instance);
  double found = 0;
  int rules = 0;
  const auto note_first = [&](const Conflict& conflict) {
    if (found != 0) return;
    found = clock.spent();
    for (const RequirementId id : conflict.members.ids()) rules += !all[id].is_basic();
  };
  const Explanation explanation =
      Explain(all, {.seconds = clock.left(), .on_conflict = note_first});
  const double seconds = clock.spent();
  const double processor = ProcessorSeconds() - processor_before;
  const std::string fault = Fault(planted, all, explanation);
  std::cout << absl::StrFormat("%-26s %5d %8.1f %8.1f %8.1f  %s\n", planted.name, rules, found,
                               seconds, processor,
                               fault.empty() ? "minimal, relaxation confirmed" : "FAILED: " + fault)
            << (FLAGS_show ? Report(all, explanation) + "\n" : "") << std::flush;
  return fault.empty();
}

}  // namespace
}  // namespace slotmend::explain

int main(int argc, char** argv) {
  FLAGS_logtostderr = true;
  gflags::ParseCommandLineFlags(&argc, &argv, /*remove_flags=*/true);
  google::InitGoogleLogging(argv[0]);
  if (FLAGS_students < 400 || FLAGS_students >= 1800) {
    std::cerr << "--students must be from 400 to 1799\n";
    return 1;
  }
  std::cout << "conflict                   rules  found s    all s    CPU s\n";
  int run = 0;
  int passed = 0;
  for (const auto& planted : slotmend::explain::PlantConflicts(FLAGS_students, FLAGS_seed)) {
    if (!FLAGS_only.empty() && FLAGS_only != planted.name) continue;
    ++run;
    passed += slotmend::explain::Run(planted);
  }
  std::cout << passed << " of " << run << " passed\n";
  return run != 0 && passed == run ? 0 : 1;
}
