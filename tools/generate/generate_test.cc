#include "tools/generate/generate.h"

#include "engine/assessment.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

std::unique_ptr<Instance> Compile(const Generated& generated) {
  auto instance = Instance::Create(generated.problem);
  EXPECT_TRUE(instance.ok()) << instance.status();
  return *std::move(instance);
}

void ExpectHiddenTimetableIsFeasible(const Generated& generated) {
  SCOPED_TRACE(generated.problem.name());
  const auto instance = Compile(generated);
  EXPECT_TRUE(instance->warnings().empty());
  Timetable timetable(instance->problem());
  ASSERT_EQ(generated.hidden.size(), instance->problem().lectures.size());
  for (const LectureId lecture : generated.hidden.ids()) {
    const Placement& at = generated.hidden[lecture];
    timetable.Book(lecture, at.period, at.teacher, at.room);
  }
  const Assessment assessment = Assess(*instance, timetable);
  EXPECT_TRUE(assessment.cost.feasible()) << Describe(timetable, assessment.violations[0]);
}

TEST(GenerateSchool, HidesAFeasibleTimetable) {
  for (const int students : {kLeastSchoolStudents, 97, 300, 1200, 1799, 3600}) {
    for (const int seed : {1, 2, 3})
      ExpectHiddenTimetableIsFeasible(GenerateSchool(students, seed));
  }
}

TEST(GenerateSchool, FillsEveryWeekAndSeatsEveryStudent) {
  const auto instance = Compile(GenerateSchool(1201, 1));
  const Problem& problem = instance->problem();
  int students = 0;
  for (const Attendee& form : problem.attendees) {
    students += form.students;
    int periods = 0;
    for (const ClassId id : form.classes) {
      const Class& entry = problem.classes[id];
      if (entry.block < 0 || problem.blocks[entry.block].classes[0] == id) periods += entry.load;
    }
    EXPECT_EQ(periods, 25) << form.name;
  }
  EXPECT_EQ(students, 1201);
}

TEST(GenerateSchool, HasLittleSlack) {
  const Generated school = GenerateSchool(1200, 1);
  const auto instance = Compile(school);
  const Problem& problem = instance->problem();
  IdVector<TeacherId, int> loads(problem.teachers.size());
  double periods = 0;
  for (const LectureId lecture : problem.lectures.ids()) {
    loads[school.hidden[lecture].teacher] += problem.lectures[lecture].length;
    periods += problem.lectures[lecture].length;
  }
  int contracted = 0;
  double full_time_periods = 0;
  int full_timers = 0;
  for (const TeacherId id : problem.teachers.ids()) {
    const int most = problem.teachers[id].most_load.value_or(0);
    contracted += most;
    if (most < 20) continue;
    full_time_periods += loads[id];
    ++full_timers;
  }
  EXPECT_NEAR(full_time_periods / full_timers / 25, 0.75, 0.03);
  EXPECT_GT(periods / contracted, 0.84);
  EXPECT_GT(periods / (25 * problem.rooms.size()), 0.75);
}

TEST(GenerateSchool, DoesNotListTheHiddenTeacherFirstOrLast) {
  const Generated school = GenerateSchool(3600, 1);
  const auto instance = Compile(school);
  double by_chance = 0;
  int first = 0;
  int last = 0;
  for (const Class& entry : instance->problem().classes) {
    if (entry.teachers.size() < 2) continue;
    const TeacherId hidden = school.hidden[entry.lectures[0]].teacher;
    by_chance += 1.0 / static_cast<double>(entry.teachers.size());
    first += hidden == entry.teachers.front();
    last += hidden == entry.teachers.back();
  }
  EXPECT_LT(first, 1.3 * by_chance);
  EXPECT_LT(last, 1.3 * by_chance);
}

TEST(GenerateUniversity, HidesAFeasibleTimetable) {
  for (const UniversitySize size : {kSmallUniversity, kMediumUniversity, kLargeUniversity}) {
    for (const int seed : {1, 2})
      ExpectHiddenTimetableIsFeasible(GenerateUniversity(size, 1, seed));
  }
  ExpectHiddenTimetableIsFeasible(GenerateUniversity(kMediumUniversity, 3, 1));
}

TEST(GenerateUniversity, HasTheCountsAskedFor) {
  const auto instance = Compile(GenerateUniversity(kSmallUniversity, 2, 1));
  EXPECT_EQ(instance->problem().courses.size(), 360);
  EXPECT_EQ(instance->problem().lectures.size(), 840);
  EXPECT_EQ(instance->problem().rooms.size(), 70);
  for (const Class& entry : instance->problem().classes) EXPECT_FALSE(entry.groups.empty());
}

TEST(Generate, DependsOnTheSeedAlone) {
  EXPECT_EQ(GenerateSchool(300, 5).hidden, GenerateSchool(300, 5).hidden);
  EXPECT_NE(GenerateSchool(300, 5).hidden, GenerateSchool(300, 6).hidden);
  EXPECT_EQ(GenerateUniversity(kSmallUniversity, 1, 5).hidden,
            GenerateUniversity(kSmallUniversity, 1, 5).hidden);
  EXPECT_NE(GenerateUniversity(kSmallUniversity, 1, 5).hidden,
            GenerateUniversity(kSmallUniversity, 1, 6).hidden);
}

}  // namespace
}  // namespace slotmend
