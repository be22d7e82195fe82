#include "io/native/sheets/class_sheets.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/class_column.h"
#include "io/native/sheets/lesson_columns.h"
#include "io/native/sheets/spreadsheet_habits.h"
#include "model/compile_problem.h"
#include "model/limits.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

class ClassReader {
 public:
  explicit ClassReader(SheetFolder& folder) : folder_(folder), problem_(folder.problem) {}

  void Read(const std::vector<Qualification>& qualifications) && {
    folder_.ForEachRow(Sheet::kCourses, [&](SheetReader& row) {
      course_names_.Add(AddFromRow(row, "courses", *problem_.mutable_courses()).name());
    });
    courses_are_listed_ = !problem_.courses().empty();
    for (const proto::Room& room : problem_.rooms()) {
      for (const std::string& feature : room.features()) {
        features_.insert(feature);
        features_by_words_.emplace(SplitWords(WithNarrowForms(feature)), feature);
      }
    }
    folder_.ForEachRow(Sheet::kClasses, [&](SheetReader& row) { ReadClass(row); });
    ReadClassColumnAsGroups(without_groups_, has_groups_column_, folder_);
    Qualify(qualifications);
    FindClassesWithoutTeachers();
  }

 private:
  void ReadClass(SheetReader& row) {
    const bool has_course = !row.Cell("course").empty();
    const std::string name = CellText(row.Cell(has_course ? "course" : "class"));
    if (name.empty()) return row.Fail("a class needs a course or a name");
    if (!course_names_.Find(name)) {
      // Else a misspelt course would quietly lose its teachers and its rules.
      if (courses_are_listed_ && has_course) row.Fail(course_names_.Unknown(name));
      row.Source(Indexed("courses", problem_.courses_size()));
      course_names_.Add(name);
      problem_.add_courses()->set_name(name);
    }
    const int course = course_names_.Find(name).value();
    const int index = problem_.courses(course).classes_size();
    proto::Class& entry = AddFromRow(row, Indexed("courses", course) + ".classes",
                                     *problem_.mutable_courses(course)->mutable_classes());
    ReadYear(row, entry);
    ReadNoTeacher(row, course, index);
    MatchRoomTypes(row, ClassPath(course, index), entry);
    has_groups_column_ = row.ColumnOf("groups") != nullptr;
    if (entry.groups().empty() && !entry.name().empty()) {
      without_groups_.push_back({course, index, has_course});
    }
    ReadLessons(row, entry);
  }

  static void ReadYear(SheetReader& row, proto::Class& entry) {
    if (row.Cell("year").empty() || !entry.groups().empty()) return;
    if (row.ColumnOf("class") != nullptr || row.ColumnOf("groups") != nullptr) {
      return row.Ignore("year",
                        "name who attends in full under \"groups\", as \"7A\" or \"Year 7\"");
    }
    for (std::string& year : CellList(WithoutZeroDecimals(row.Cell("year")))) {
      entry.add_groups(std::move(year));
    }
  }

  void ReadNoTeacher(SheetReader& row, int course, int index) {
    const std::string& cell = row.Cell("no teacher");
    const absl::StatusOr<bool> yes = cell.empty() ? false : ParseYesOrNo(cell);
    if (!yes.ok()) return row.Fail(absl::StrCat("no teacher: ", yes.status().message()));
    if (!*yes && !row.SaysNone("teachers")) return;
    meant_without_teacher_.emplace(course, index);
    if (!problem_.courses(course).teachers().empty() || !row.Cell("teachers").empty()) {
      folder_.slips.Add(ClassPath(course, index),
                        "this class gets a teacher all the same, since it or its course names one; "
                        "for a class without any, leave its course and teachers empty");
    }
  }

  // Under "Room type", schools write "classroom" or "any" for the rooms that have no type.
  void MatchRoomTypes(SheetReader& row, const std::string& path, proto::Class& entry) {
    if (entry.features().empty() || !row.ColumnOf("features")->is_loose) return;
    auto& features = *entry.mutable_features();
    for (std::string& feature : features) {
      const auto found = features_by_words_.find(SplitWords(WithNarrowForms(feature)));
      if (!features_.contains(feature) && found != features_by_words_.end())
        feature = found->second;
    }
    const auto is_unknown = [&](const std::string& feature) {
      if (features_.contains(feature)) return false;
      const std::string what = "room type " + Quoted(feature);
      folder_.slips.Add(path, absl::StrCat("ignoring ", what,
                                           ", which no room has; give it to one "
                                           "under \"features\" in ",
                                           folder_.FileName(Sheet::kRooms),
                                           ", or leave the cell empty for any room"));
      if (dropped_.insert(feature).second) {
        folder_.reading.ignored.push_back(what + " of " + folder_.FileName(Sheet::kClasses));
      }
      return true;
    };
    features.erase(std::remove_if(features.begin(), features.end(), is_unknown), features.end());
  }

  void ReadLessons(SheetReader& row, proto::Class& entry) {
    const absl::StatusOr<LessonCounts> counts = ReadLessonColumns(row);
    if (!counts.ok()) return row.Fail(absl::StrCat("lessons: ", counts.status().message()));
    lectures_ += counts->singles + static_cast<int>(counts->longer.size());
    if (lectures_ > kMaxLectures) {
      return folder_.reading.Stop(
          folder_.Path(Sheet::kClasses), row.line(),
          absl::StrCat("there are more lessons than the limit of ", kMaxLectures));
    }
    entry.set_lectures(counts->singles);
    entry.mutable_long_lectures()->Add(counts->longer.begin(), counts->longer.end());
  }

  // The classes that nobody teaches, though their rows do not say so.
  std::vector<int> Unstaffed(int course) const {
    std::vector<int> classes;
    const proto::Course& owner = problem_.courses(course);
    for (int i = 0; i < owner.classes_size() && owner.teachers().empty(); ++i) {
      const proto::Class& entry = owner.classes(i);
      if (entry.teachers().empty() && entry.co_teachers().empty() && entry.minutes() == 0 &&
          !meant_without_teacher_.contains({course, i})) {
        classes.push_back(i);
      }
    }
    return classes;
  }

  // A teacher's subjects count for the courses that would else lack one.
  void Qualify(const std::vector<Qualification>& qualifications) {
    std::set<CourseId> in_need;
    for (int i = 0; i < problem_.courses_size(); ++i) {
      if (!Unstaffed(i).empty()) in_need.emplace(i);
    }
    if (in_need.empty()) return;
    for (const auto& [teacher, name] : qualifications) {
      const CourseId course = course_names_.Find(name);
      if (!course) {
        folder_.slips.Add(
            Indexed("teachers", teacher),
            absl::StrCat("ignoring subject ", Quoted(name), ", which no class has; spell it as in ",
                         folder_.FileName(Sheet::kClasses)));
      } else if (in_need.contains(course)) {
        problem_.mutable_courses(course.value())->add_teachers(problem_.teachers(teacher).name());
      }
    }
  }

  // A problem may well be about students and rooms alone.
  void FindClassesWithoutTeachers() {
    bool has_teachers = !problem_.teachers().empty();
    for (const proto::Course& course : problem_.courses()) {
      has_teachers |= !course.teachers().empty();
      for (const proto::Class& entry : course.classes()) has_teachers |= !entry.teachers().empty();
    }
    for (int i = 0; i < problem_.courses_size() && has_teachers; ++i) {
      const proto::Course& course = problem_.courses(i);
      for (const int index : Unstaffed(i)) {
        const auto& groups = course.classes(index).groups();
        folder_.slips.Add(
            ClassPath(i, index),
            absl::StrCat("class ", Quoted(ClassName(course, index, {groups.begin(), groups.end()})),
                         " has no teacher; name one under \"teachers\", or write \"none\" there"));
      }
    }
  }

  SheetFolder& folder_;
  proto::Problem& problem_;
  NameIndex<CourseId> course_names_{"course"};
  std::set<std::string> features_;
  std::map<Words, std::string> features_by_words_;
  std::set<std::string> dropped_;
  std::vector<NamedClass> without_groups_;
  std::set<std::pair<int, int>> meant_without_teacher_;
  bool courses_are_listed_ = false;
  bool has_groups_column_ = false;
  int lectures_ = 0;
};

}  // namespace

void ReadCoursesAndClasses(SheetFolder& folder, const std::vector<Qualification>& qualifications) {
  ClassReader(folder).Read(qualifications);
}

}  // namespace slotmend
