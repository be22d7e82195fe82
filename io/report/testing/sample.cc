#include "io/report/testing/sample.h"

#include <glog/logging.h>
#include <google/protobuf/text_format.h>

#include "model/periods.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

std::unique_ptr<Instance> Parse(const std::string& text) {
  proto::Problem source;
  CHECK(google::protobuf::TextFormat::ParseFromString(text, &source));
  auto instance = Instance::Create(source);
  CHECK(instance.ok()) << instance.status();
  return *std::move(instance);
}

}  // namespace

Sample::Sample(const std::string& text) : instance_(Parse(text)), timetable_(problem()) {}

Sample Sample::School() {
  Sample school(R"pb(
    name: "Hill School"
    slots { name: "1" start: "09:00" end: "10:00" }
    slots { name: "2" start: "10:00" end: "11:00" }
    slots { name: "Break" is_break: true }
    slots { name: "3" start: "11:30" end: "12:30" }
    days { name: "Mon" }
    days { name: "Tue" slot_count: 2 }
    teachers { name: "Ibáñez" unavailable: "Tue" most_load: 3 }
    teachers { name: "Wu" tags: "part-time" }
    groups { name: "Year 9" }
    groups { name: "9A" students: 20 part_of: "Year 9" }
    groups { name: "9B" students: 10 part_of: "Year 9" }
    rooms { name: "Lab" seats: 20 }
    rooms { name: "R1" seats: 40 }
    courses {
      name: "Science"
      classes { groups: "9A" teachers: "Ibáñez" long_lectures: 2 }
    }
    courses {
      name: "Maths"
      teachers: "Wu"
      classes { groups: "9A" lectures: 2 }
      classes { groups: "9B" lectures: 1 }
    }
    courses {
      name: "Art"
      classes { groups: "9B" teachers: "Wu" long_lectures: 2 }
    }
    rules { rule: "curriculum_compactness" strength: SOFT weight: 2 label: "No lone lessons" }
  )pb");
  school.Book("Science", 0, "Mon 1", "Lab");
  school.Book("Maths 9A", 0, "Tue 1", "R1");
  school.Book("Maths 9A", 1, "Tue 2", "Lab");
  school.Book("Maths 9B", 0, "Mon 3", "R1");
  school.Book("Art", 0, "Mon 1", "R1");
  return school;
}

Sample Sample::Exams() {
  Sample exams(R"pb(
    slots { name: "AM" }
    slots { name: "PM" }
    days { name: "1 June" }
    groups { name: "Ann" students: 1 }
    groups { name: "Bob" students: 1 }
    groups { name: "Cy" students: 1 }
    rooms { name: "Hall" seats: 4 shared: true }
    rooms { name: "Gym" seats: 2 shared: true }
    courses {
      name: "Algebra"
      classes { groups: "Ann" groups: "Bob" lectures: 1 minutes: 90 }
    }
    courses {
      name: "Latin"
      classes { groups: "Cy" lectures: 1 minutes: 60 }
    }
    courses {
      name: "Law"
      classes { groups: "Ann" lectures: 1 minutes: 60 }
    }
  )pb");
  exams.Book("Algebra", 0, "1 June AM", "Hall");
  exams.Book("Latin", 0, "1 June AM", "Hall");
  exams.Book("Law", 0, "1 June PM", "Gym");
  return exams;
}

void Sample::Book(const std::string& class_name, int lecture, const std::string& period,
                  const std::string& room) {
  const ClassId id = problem().class_names.Find(class_name);
  CHECK(id) << class_name;
  const Class& taught = problem().classes[id];
  timetable_.Book(taught.lectures[lecture],
                  period.empty() ? PeriodId() : ParsePeriods(problem(), period).value().ids().at(0),
                  taught.teachers.empty() ? TeacherId() : taught.teachers[0],
                  problem().room_names.Find(room));
}

}  // namespace slotmend
