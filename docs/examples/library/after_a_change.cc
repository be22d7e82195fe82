// Usage: after_a_change
// Bounds and solves a small school, and asks how one lesson could move. Then a teacher loses one
// period, and the timetable is mended; then she loses too many, and that is explained.
#include <iostream>

#include "engine/bound.h"
#include "engine/explain/explain.h"
#include "engine/mend/chains.h"
#include "engine/mend/mend.h"
#include "model/problem.pb.h"
#include "strategies/methods.h"

namespace {

void AddCourse(const std::string& name, const std::string& teacher,
               slotmend::proto::Problem& school) {
  school.add_teachers()->set_name(teacher);
  slotmend::proto::Course& course = *school.add_courses();
  course.set_name(name);
  slotmend::proto::Class& taught = *course.add_classes();
  taught.set_name(name);
  taught.add_groups("9B");
  taught.add_teachers(teacher);
  taught.set_lectures(3);
}

// 9B's week is full. Maths should be on Wednesday, but only two of its three lessons can be.
slotmend::proto::Problem School() {
  slotmend::proto::Problem school;
  for (const char* name : {"Wed", "Thu", "Fri"}) {
    slotmend::proto::Day& day = *school.add_days();
    day.set_name(name);
    day.set_slot_count(2);
  }
  school.add_groups()->set_name("9B");
  AddCourse("Maths", "Ann", school);
  AddCourse("Art", "Bob", school);

  slotmend::proto::Rule& wish = *school.add_rules();
  wish.set_rule("class_period_unavailable");
  wish.set_strength(slotmend::proto::Rule::SOFT);
  wish.set_weight(7);
  wish.mutable_who()->add_classes("Maths");
  (*wish.mutable_parameters())["periods"] = "Thu, Fri";
  return school;
}

slotmend::proto::Problem SchoolWithAnnAway(const std::string& periods) {
  slotmend::proto::Problem school = School();
  school.mutable_teachers(0)->add_unavailable(periods);
  return school;
}

void ShowBound(const slotmend::Instance& instance) {
  const slotmend::BoundResult bound = slotmend::Bound(instance, {.time_limit_seconds = 10});
  std::cout << "no timetable costs less than " << bound.lower_bound << "\n";
}

// How could Art have the week's first period?
absl::Status ShowChains(const slotmend::Instance& instance, const slotmend::Timetable& timetable) {
  const slotmend::Problem& problem = instance.problem();
  const slotmend::LectureId art =
      *problem.classes[problem.class_names.Find("Art")].lectures.begin();
  const auto chains =
      slotmend::FindChains(instance, timetable, {.lecture = art, .start = slotmend::PeriodId(0)});
  if (!chains.ok()) return chains.status();
  for (const slotmend::Chain& chain : *chains)
    std::cout << "a chain of " << chain.move.size() << " moves leaves " << chain.cost << "\n";
  return absl::OkStatus();
}

// The changed school lists the same classes, teachers and periods, so the old ids still hold.
absl::Status ShowMending(const slotmend::Timetable& old) {
  const auto changed = slotmend::Instance::Create(SchoolWithAnnAway("Wed 1"));
  if (!changed.ok()) return changed.status();
  const auto mended =
      slotmend::Mend(**changed, slotmend::LessonsOf(old), {.search = {.time_limit_seconds = 10}});
  if (!mended.ok()) return mended.status();
  std::cout << "mended with " << mended->solved.cost << "\n";
  std::cout << mended->lectures_moved << " moved, and at least " << mended->least_lectures_moved
            << " must\n";
  for (const slotmend::Change& change : mended->changes) std::cout << "  " << change.cause << "\n";
  return absl::OkStatus();
}

absl::Status ShowExplanation() {
  const slotmend::proto::Problem school = SchoolWithAnnAway("Wed-Thu");
  const auto impossible = slotmend::Instance::Create(school);
  if (!impossible.ok()) return impossible.status();
  const auto why = slotmend::Explain(school, **impossible, {.time_limit_seconds = 10});
  if (!why.ok()) return why.status();
  std::cout << why->text;
  return absl::OkStatus();
}

absl::Status ShowAll() {
  const auto instance = slotmend::Instance::Create(School());
  if (!instance.ok()) return instance.status();
  ShowBound(**instance);

  const auto solved =
      slotmend::Solve(**instance, *slotmend::FindMethod("default"), {.iterations = 20000});
  if (!solved.ok()) return solved.status();
  absl::Status status = ShowChains(**instance, solved->timetable);
  status.Update(ShowMending(solved->timetable));
  status.Update(ShowExplanation());
  return status;
}

}  // namespace

int main() {
  const absl::Status status = ShowAll();
  if (!status.ok()) std::cerr << status.message() << "\n";
  return status.ok() ? 0 : 1;
}
