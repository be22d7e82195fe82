// Usage: solve_in_code [METHOD]
// Builds a problem, watches the search, and cancels it once it has stopped improving.
#include <atomic>
#include <iostream>

#include "engine/assessment.h"
#include "engine/solve.h"
#include "model/problem.pb.h"
#include "strategies/methods.h"

namespace {

// Five lessons in six periods, of which two are Friday's: one must fall on Friday.
slotmend::proto::Problem SmallSchool() {
  slotmend::proto::Problem school;
  for (const char* name : {"Wed", "Thu", "Fri"}) {
    slotmend::proto::Day& day = *school.add_days();
    day.set_name(name);
    day.set_slot_count(2);
  }
  school.add_teachers()->set_name("Ann");
  school.add_groups()->set_name("9B");
  school.add_rooms()->set_name("R1");

  slotmend::proto::Course& maths = *school.add_courses();
  maths.set_name("Maths");
  slotmend::proto::Class& taught = *maths.add_classes();
  taught.add_groups("9B");
  taught.add_teachers("Ann");
  taught.set_lectures(5);

  slotmend::proto::Rule& wish = *school.add_rules();
  wish.set_rule("class_period_unavailable");
  wish.set_strength(slotmend::proto::Rule::SOFT);
  wish.set_weight(7);
  (*wish.mutable_parameters())["periods"] = "Fri";
  return school;
}

void Print(const slotmend::Instance& instance, const slotmend::Timetable& timetable) {
  const slotmend::Problem& problem = instance.problem();
  for (const slotmend::LectureId lecture : problem.lectures.ids()) {
    const slotmend::Placement& at = timetable[lecture];
    if (!at.placed()) continue;
    std::cout << problem.PeriodName(at.period) << ": " << problem.ClassOf(lecture).name << "\n";
  }
  for (const slotmend::Violation& violation : slotmend::Assess(instance, timetable).violations)
    std::cout << slotmend::Describe(timetable, violation) << "\n";
}

int Fail(const absl::Status& status) {
  std::cerr << status.message() << "\n";
  return 1;
}

}  // namespace

int main(int argc, char** argv) {
  const auto instance = slotmend::Instance::Create(SmallSchool());
  if (!instance.ok()) return Fail(instance.status());
  const auto method = slotmend::FindMethod(argc > 1 ? argv[1] : "default");
  if (!method.ok()) return Fail(method.status());

  std::atomic<bool> cancel = false;
  slotmend::SolveOptions options = {.time_limit_seconds = 3600, .cancel = &cancel};
  options.on_progress = [&](const slotmend::Progress& progress) {
    std::cout << "best so far: " << progress.best << "\n";
    if (progress.best.feasible() && progress.seconds > progress.improved_at_seconds + 1)
      cancel = true;
  };
  const auto result = slotmend::Solve(**instance, *method, options);
  if (!result.ok()) return Fail(result.status());

  std::cout << (cancel ? "cancelled" : "finished") << " with " << result->cost << "\n";
  Print(**instance, result->timetable);
}
