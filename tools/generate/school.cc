#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "absl/strings/str_cat.h"
#include "model/limits.h"
#include "tools/generate/generate.h"
#include "tools/generate/school_plan.h"

namespace slotmend {
namespace generate {
namespace {

constexpr int kUsualSchool = 1200;

// A break follows every second slot.
PeriodId WithBreaks(int period) {
  const int slot = period % kSlots;
  return PeriodId(period / kSlots * (kSlots + 2) + slot + slot / 2);
}

class SchoolWriter {
 public:
  SchoolWriter(Generated& result, Random& random)
      : problem_(result.problem), hidden_(result.hidden), random_(random) {}

  // `site` is empty for the only school.
  void Add(const SchoolPlan& plan, const std::string& site) {
    prefix_ = site.empty() ? "" : site + " ";
    first_room_ = problem_.rooms_size();
    for (const SchoolRoom& room : plan.rooms) AddRoom(room, site);
    for (const Form& form : plan.forms) {
      proto::Group& group = *problem_.add_groups();
      group.set_name(prefix_ + form.name);
      group.set_students(form.students);
    }
    AddStaff(plan);
    std::map<std::string, std::vector<const Section*>> courses;
    for (const Section& section : plan.sections) courses[section.course].push_back(&section);
    for (auto& [name, sections] : courses) {
      proto::Course& course = AddCourse(*sections[0]);
      for (const Section* section : sections) AddClass(plan, *section, site, *course.add_classes());
    }
  }

 private:
  void AddRoom(const SchoolRoom& plan, const std::string& site) {
    proto::Room& room = *problem_.add_rooms();
    room.set_name(prefix_ + plan.name);
    room.set_seats(plan.seats);
    room.set_site(site);
    room.mutable_features()->Add(plan.features.begin(), plan.features.end());
    if (!site.empty()) room.add_features(site);
  }

  void AddStaff(const SchoolPlan& plan) {
    // One teacher of each department of the last school can teach in this one too.
    for (auto& [department, teachers] : qualified_) {
      std::erase_if(teachers, [&](int teacher) { return teacher < first_teacher_; });
      if (!teachers.empty()) teachers = {random_.Pick(teachers)};
    }
    // Numbered at random, so that the order of candidates means nothing.
    first_teacher_ = problem_.teachers_size();
    teacher_of_.resize(plan.staff.size());
    std::iota(teacher_of_.begin(), teacher_of_.end(), first_teacher_);
    random_.Shuffle(teacher_of_);
    for (size_t i = 0; i < plan.staff.size(); ++i) problem_.add_teachers();
    for (size_t i = 0; i < plan.staff.size(); ++i) {
      const StaffMember& member = plan.staff[i];
      proto::Teacher& teacher = *problem_.mutable_teachers(teacher_of_[i]);
      teacher.set_name(absl::StrCat("T", teacher_of_[i] + 1));
      teacher.add_tags(member.department);
      if (member.part_time) teacher.add_tags("part-time");
      if (member.least_load > 0) teacher.set_least_load(member.least_load);
      teacher.set_most_load(member.most_load);
      Describe(member.unavailable, *teacher.mutable_unavailable());
      if (member.home_room >= 0) teacher.set_home_room(prefix_ + plan.rooms[member.home_room].name);
      qualified_[member.department].push_back(teacher_of_[i]);
    }
  }

  proto::Course& AddCourse(const Section& sample) {
    proto::Course& course = *problem_.add_courses();
    course.set_name(prefix_ + sample.course);
    std::set<int> teachers;
    for (const std::string& department : sample.departments) {
      teachers.insert(qualified_[department].begin(), qualified_[department].end());
    }
    for (const int teacher : teachers) course.add_teachers(problem_.teachers(teacher).name());
    return course;
  }

  void AddClass(const SchoolPlan& plan, const Section& section, const std::string& site,
                proto::Class& entry) {
    const int teacher = teacher_of_[section.teacher];
    entry.set_name(prefix_ + section.name);
    for (const int form : section.forms) entry.add_groups(prefix_ + plan.forms[form].name);
    if (section.departments.empty()) entry.add_teachers(problem_.teachers(teacher).name());
    if (!section.feature.empty()) entry.add_features(section.feature);
    if (!site.empty()) entry.add_features(site);
    if (!section.block.empty()) {
      entry.set_block(prefix_ + section.block);
      entry.set_students(section.students);
    }
    const auto book = [&](int period) {
      hidden_.Add(Placement::At(WithBreaks(period), TeacherId(teacher),
                                RoomId(first_room_ + section.room)));
    };
    // The double is the only day with two of its periods.
    Times twice = 0;
    for (int day = 0; section.has_double && day < kDays; ++day) {
      if (PeriodsOf(section.times & WholeDay(day)).size() == 2)
        twice = section.times & WholeDay(day);
    }
    const std::vector<int> singles = PeriodsOf(section.times - twice);
    entry.set_lectures(static_cast<int>(singles.size()));
    std::ranges::for_each(singles, book);
    if (twice == 0) return;
    entry.add_long_lectures(2);
    book(PeriodsOf(twice)[0]);
  }

  proto::Problem& problem_;
  Placements& hidden_;
  Random& random_;
  std::map<std::string, std::vector<int>> qualified_;
  // Of the school being added.
  std::string prefix_;
  int first_room_ = 0;
  int first_teacher_ = 0;
  std::vector<int> teacher_of_;
};

void AddRules(proto::Problem& problem, Random& random) {
  // With no weight it is hard.
  const auto add = [&](const char* name, const char* label, int weight,
                       const std::map<std::string, std::string>& parameters = {}) {
    proto::Rule& rule = *problem.add_rules();
    rule.set_rule(name);
    rule.set_label(label);
    rule.mutable_parameters()->insert(parameters.begin(), parameters.end());
    if (weight != 0) {
      rule.set_strength(proto::Rule::SOFT);
      rule.set_weight(weight);
    }
    return &rule;
  };
  add("lessons_a_day", "two periods of a class a day at most", 0, {{"most", "2"}})
      ->mutable_who()
      ->add_courses("*");
  add("days_between_lectures", "a class's lessons on different days", 3, {{"least", "1"}});
  add("lessons_a_day", "a free period each day for teachers", 2, {{"most", "4"}})
      ->mutable_who()
      ->add_teachers("*");
  add("gaps_a_day", "one gap a day at most for teachers", 1, {{"most", "1"}})
      ->mutable_who()
      ->add_teachers("*");
  add("home_room", "teachers in their own rooms", 1);
  for (const char* wish : {"Mon 1", "Wed 5", "Fri 4-5"}) {
    std::vector<std::string> names;
    for (const proto::Teacher& teacher : problem.teachers()) {
      if (random.Chance(0.1)) names.push_back(teacher.name());
    }
    if (names.empty()) continue;
    add("unavailable", "teachers' wishes", 2, {{"periods", wish}})
        ->mutable_who()
        ->mutable_teachers()
        ->Add(names.begin(), names.end());
  }
}

}  // namespace
}  // namespace generate

Generated GenerateSchool(int students, uint64_t seed) {
  Random random(seed);
  Generated result;
  result.problem.set_format_version(kFormatVersion);
  result.problem.set_name(absl::StrCat("School of ", students, " students, seed ", seed));
  generate::AddWeek({{"08:30", "09:30"},
                     {"09:35", "10:35"},
                     {"10:35", "10:55", "Break"},
                     {"10:55", "11:55"},
                     {"12:00", "13:00"},
                     {"13:00", "14:00", "Lunch"},
                     {"14:00", "15:00"}},
                    result.problem);
  const int schools = std::max(1, (students + generate::kUsualSchool / 2) / generate::kUsualSchool);
  generate::SchoolWriter writer(result, random);
  for (int i = 0; i < schools; ++i) {
    generate::SchoolPlan plan =
        generate::PlanLessons(generate::Share(students, schools, i), random);
    HireStaff(plan, random);
    BuildRooms(plan, random);
    writer.Add(plan, schools == 1 ? "" : absl::StrCat("S", i + 1));
  }
  generate::AddRules(result.problem, random);
  return result;
}

}  // namespace slotmend
