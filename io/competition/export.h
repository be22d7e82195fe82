// A problem on its way into a competition file.
//
// A writer takes from it what the format can say, turns that back into a problem as the reader
// would, and has the two compared. So no rule is dropped or changed without a refusal.
#ifndef SLOTMEND_IO_COMPETITION_EXPORT_H_
#define SLOTMEND_IO_COMPETITION_EXPORT_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "io/competition/rule_facts.h"

namespace slotmend::competition {

// Which things a format has.
struct Vocabulary {
  std::string ending;
  // Classes have a teacher, a size and any number of lectures. Else each is one lecture, and is
  // attended by single students.
  bool curricula = false;
  bool features = false;
  // All rooms are shared, periods and classes have minutes, and days may differ.
  bool exams = false;
};

class Export {
 public:
  // Refuses things that are not in the vocabulary. Go on only if it is then `ok()`.
  Export(const proto::Problem& source, std::string path, Vocabulary vocabulary);

  bool ok() const { return status_.ok(); }
  const absl::Status& status() const { return status_; }
  const Problem& problem() const { return instance_->problem(); }
  const RuleFacts& facts() const { return facts_; }

  // The first refusal sticks. `what` completes "the format cannot say".
  void Refuse(const std::string& what);

  // A group for each student: the smallest subgroups, each as often as it has students.
  std::vector<AttendeeId> Students();

  // Refuses unless one of the format's `readings` has the same rules as the problem.
  void RequireSameRules(const std::vector<proto::Problem>& readings);

  absl::Status Write(const std::string& text);

 private:
  void CheckTimes();
  void CheckPeople();
  void CheckRooms();
  void CheckClass(const Class& entry);

  const proto::Problem& source_;
  const std::string path_;
  const Vocabulary vocabulary_;
  std::unique_ptr<Instance> instance_;
  RuleFacts facts_;
  absl::Status status_;
};

// The indices of a group's classes.
std::vector<int> ClassesOf(const Attendee& group);

// A number that is large enough for anything, where a room has no limit.
int SeatsOf(const Room& room);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_EXPORT_H_
