// Each faculty has a building, and ten of them make a campus. Courses are drawn into rooms and
// periods first; teachers and curricula then take courses that do not clash there.
#include <algorithm>
#include <bit>

#include "absl/strings/str_cat.h"
#include "model/limits.h"
#include "model/random.h"
#include "tools/generate/generate.h"
#include "tools/generate/week.h"

namespace slotmend {
namespace generate {
namespace {

constexpr int kRoomsInBuilding = 35;
constexpr int kBuildingsOnCampus = 10;
constexpr int kMostLectures = 4;
constexpr int kMostUseOfRoom = 23;

struct RoomSize {
  int seats;
  int rooms;   // In each building.
  int demand;  // Against other rooms: large halls are the scarce ones.
};
constexpr RoomSize kRoomSizes[] = {{20, 6, 2},  {30, 8, 2},  {45, 7, 3},  {70, 5, 3},
                                   {110, 4, 4}, {180, 2, 5}, {300, 2, 5}, {600, 1, 5}};

struct Feature {
  const char* name;
  double share_of_rooms;
  double share_of_their_courses;
};
constexpr Feature kFeatures[] = {{"projector", 0.75, 0.7},
                                 {"blackboard", 0.65, 0.5},
                                 {"internet", 0.4, 0.4},
                                 {"computers", 0.12, 0.8}};

class UniversityBuilder {
 public:
  UniversityBuilder(UniversitySize size, uint64_t seed)
      : size_(size),
        random_(seed),
        faculties_((size.rooms + kRoomsInBuilding / 2) / kRoomsInBuilding) {}

  void Build(Generated& result) {
    AddRooms(result.problem);
    AddCourses(result.problem);
    for (int faculty = 0; faculty < std::ssize(faculties_); ++faculty) {
      AddTeachers(faculty, result.problem);
      AddCurricula(faculty, result.problem);
    }
    CloseRooms(result.problem);
    for (const Course& course : courses_) {
      for (const int period : PeriodsOf(course.times)) {
        result.hidden.Add(Placement::At(PeriodId(period), course.teacher, RoomId(course.room)));
      }
    }
  }

 private:
  struct Hall {
    int building;
    Times taken = 0;
  };
  struct Course {
    proto::Class* entry;
    int room;
    Times times;
    TeacherId teacher{};
  };

  static std::string Building(int building) { return absl::StrCat("Building ", building + 1); }
  static std::string Campus(int building) {
    return absl::StrCat("Campus ", building / kBuildingsOnCampus + 1);
  }

  void AddRooms(proto::Problem& problem) {
    std::vector<RoomSize> sizes;
    for (const RoomSize& size : kRoomSizes) sizes.insert(sizes.end(), size.rooms, size);
    std::ranges::reverse(sizes);
    const int buildings = static_cast<int>(faculties_.size());
    for (int i = 0; i < size_.rooms; ++i) {
      const int building = i % buildings;
      const RoomSize& size = sizes[std::min(i / buildings, kRoomsInBuilding - 1)];
      proto::Room& room = *problem.add_rooms();
      room.set_name(absl::StrCat("B", building + 1, "-", i / buildings + 1));
      room.set_seats(size.seats);
      room.set_site(Campus(building));
      for (const Feature& feature : kFeatures) {
        if (random_.Chance(feature.share_of_rooms)) room.add_features(feature.name);
      }
      room.add_features(Building(building));
      room.add_features(Campus(building));
      halls_.push_back({building});
      lots_.insert(lots_.end(), size.demand, i);
    }
  }

  void AddCourses(proto::Problem& problem) {
    std::vector<int> lectures(size_.courses, 1);
    for (int left = size_.lectures - size_.courses; left > 0;) {
      int& count = lectures[random_.Below(size_.courses)];
      if (count == kMostLectures) continue;
      ++count;
      --left;
    }
    for (const int count : lectures) {
      int room = random_.Pick(lots_);
      while (std::popcount(halls_[room].taken) + count > kMostUseOfRoom) room = random_.Pick(lots_);
      const Times times = DrawFree(halls_[room].taken, count);
      halls_[room].taken |= times;
      std::vector<int>& faculty = faculties_[halls_[room].building];
      faculty.push_back(static_cast<int>(courses_.size()));
      proto::Course& course = *problem.add_courses();
      course.set_name(absl::StrCat("F", halls_[room].building + 1, "-", faculty.size()));
      courses_.push_back({course.add_classes(), room, times});
      courses_.back().entry->set_lectures(count);
      DrawNeeds(problem.rooms(room), halls_[room].building, *courses_.back().entry);
    }
  }

  Times DrawFree(Times taken, int count) {
    std::vector<int> free = PeriodsOf(Run(0, kPeriods) & ~taken);
    random_.Shuffle(free);
    Times times = 0;
    for (int i = 0; i < std::min<int>(count, free.size()); ++i) times |= Run(free[i], 1);
    return times;
  }

  void DrawNeeds(const proto::Room& room, int building, proto::Class& entry) {
    entry.set_students(random_.Between(room.seats() * 11 / 20, room.seats()));
    for (const Feature& feature : kFeatures) {
      if (std::ranges::count(room.features(), feature.name) != 0 &&
          random_.Chance(feature.share_of_their_courses)) {
        entry.add_features(feature.name);
      }
    }
    entry.add_features(random_.Chance(0.6) ? Building(building) : Campus(building));
  }

  void AddTeachers(int faculty, proto::Problem& problem) {
    std::vector<int> order = faculties_[faculty];
    random_.Shuffle(order);
    for (auto first = order.begin(); first != order.end(); ++first) {
      if (courses_[*first].teacher) continue;
      const TeacherId id(problem.teachers_size());
      proto::Teacher& teacher = *problem.add_teachers();
      teacher.set_name(absl::StrCat("T", id.value() + 1));
      Times busy = 0;
      int wanted = random_.Between(1, 4);
      for (auto next = first; next != order.end() && wanted > 0; ++next) {
        Course& course = courses_[*next];
        if (course.teacher || (course.times & busy) != 0) continue;
        course.teacher = id;
        course.entry->add_teachers(teacher.name());
        busy |= course.times;
        --wanted;
      }
      // Research days, and a few meetings.
      Times away = DrawFree(busy, random_.Between(1, 5));
      for (int day = 0; day < kDays; ++day) {
        if ((busy & WholeDay(day)) == 0 && random_.Chance(0.6)) away |= WholeDay(day);
      }
      Describe(away, *teacher.mutable_unavailable());
    }
  }

  // One for each course that is in none yet. Some courses come from neighbouring faculties.
  void AddCurricula(int faculty, proto::Problem& problem) {
    constexpr int kTries = 200;
    const int faculties = static_cast<int>(faculties_.size());
    for (const int first : faculties_[faculty]) {
      if (!courses_[first].entry->groups().empty()) continue;
      proto::Group& group = *problem.add_groups();
      group.set_name(absl::StrCat("Q", problem.groups_size()));
      const int wanted = random_.Between(12, 18);
      Times busy = 0;
      int smallest = kMaxStudents;
      for (int tries = 0, next = first; tries < kTries && std::popcount(busy) < wanted; ++tries) {
        if (const Course& course = courses_[next]; (course.times & busy) == 0) {
          course.entry->add_groups(group.name());
          busy |= course.times;
          smallest = std::min(smallest, course.entry->students());
        }
        const int from = random_.Chance(0.85)
                             ? faculty
                             : (faculty + random_.Below(kBuildingsOnCampus)) % faculties;
        next = random_.Pick(faculties_[from]);
      }
      group.set_students(std::max(1, smallest / 3));
    }
  }

  void CloseRooms(proto::Problem& problem) {
    for (int room = 0; room < size_.rooms; ++room) {
      if (!random_.Chance(0.2)) continue;
      Describe(DrawFree(halls_[room].taken, random_.Between(1, 4)),
               *problem.mutable_rooms(room)->mutable_closed());
    }
  }

  UniversitySize size_;
  Random random_;
  std::vector<std::vector<int>> faculties_;  // The courses of each.
  std::vector<Hall> halls_;
  std::vector<int> lots_;  // Each room as often as it is in demand.
  std::vector<Course> courses_;
};

}  // namespace
}  // namespace generate

Generated GenerateUniversity(UniversitySize size, int scale, uint64_t seed) {
  size = {size.courses * scale, size.lectures * scale, size.rooms * scale};
  Generated result;
  result.problem.set_format_version(kFormatVersion);
  result.problem.set_name(absl::StrCat("University of ", size.courses, " courses, seed ", seed));
  generate::AddWeek({{"08:15", "09:45"},
                     {"10:15", "11:45"},
                     {"12:15", "13:45"},
                     {"14:15", "15:45"},
                     {"16:15", "17:45"}},
                    result.problem);
  generate::UniversityBuilder(size, seed).Build(result);
  return result;
}

}  // namespace slotmend
