// One constraint of a FET file: its fields as typed values, and what it turns into.
#ifndef SLOTMEND_IO_FET_ENTRY_H_
#define SLOTMEND_IO_FET_ENTRY_H_

#include <deque>
#include <initializer_list>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "io/fet/school.h"

namespace slotmend::fet {

// Places in School::activities.
using Activities = std::vector<int>;
// The names that a field has had in different versions or kinds.
using Spellings = std::initializer_list<const char*>;

// Fills in one line of the problem's rules.
class Line {
 public:
  Line(proto::Rule& rule, const School& school) : rule_(rule), school_(school) {}

  Line& For(const Activities& activities);
  Line& For(const proto::Selector& who);
  Line& ExceptRoom(const std::string& room);
  Line& With(const char* parameter, const std::string& value);
  Line& With(const char* parameter, int value) { return With(parameter, std::to_string(value)); }
  Line& With(const char* parameter, const PeriodSet& periods);
  Line& WithClasses(const char* parameter, const Activities& activities);
  Line& WithFlag(const char* parameter, bool on) { return on ? With(parameter, "yes") : *this; }
  // A part that FET enforces whatever the weight. `part` is added to the label.
  Line& Always(const std::string& part);

 private:
  proto::Rule& rule_;
  const School& school_;
};

// Rooms for some activities.
struct RoomWish {
  Activities activities;
  std::set<int> rooms;
  // Home rooms give way to all other wishes.
  bool is_home = false;
  bool is_hard = false;
};

// Periods that a hard constraint closes, which the problem's things hold themselves.
struct Closure {
  enum class Of { kSchool, kTeacher, kStudents, kRoom };

  Of of;
  int number;
  PeriodSet periods;
};

// What the constraints of a file say about its things, as far as translating others needs it.
struct Surroundings {
  bool breaks_part_a_day = false;
  // The rooms in no building.
  std::vector<std::string> unsited_rooms;
};

class Entry {
 public:
  // Soft weights are in these parts of a per cent.
  static constexpr int kWeightParts = 10'000;

  Entry(Node node, Document& document, const School& school, const Surroundings& surroundings);

  const School& school() const { return school_; }
  const Surroundings& surroundings() const { return surroundings_; }
  // Without "Constraint".
  const std::string& kind() const { return kind_; }
  bool is_hard() const { return is_hard_; }

  // A field that is wrong, or missing with no fallback, fails the document.
  int Number(const char* field, std::optional<int> fallback = std::nullopt);
  bool Flag(const char* field, bool fallback);
  // Whether the field is there, with nothing in it.
  bool IsBlank(const char* field);
  // -1 if the field is missing or empty.
  int OptionalName(const Names& names, Spellings field);
  // -1 after a failure.
  int Name(const Names& names, Spellings field);
  // For what a wish for rooms is about, where FET takes an empty or missing name as one that fits
  // nothing. That gives -1 and a warning.
  int NameOrNothing(const Names& names, Spellings field);
  std::set<int> AllNames(const Names& names, Spellings field);
  // Those of all its elements that have a day and an hour.
  PeriodSet Periods();

  // Each leaves out the inactive activities. In the order of the fields, without repeats.
  Activities Listed(Spellings fields = {"Activity_Id"});
  Activities ListedIn(const char* set);
  // How often its list names that activity.
  int TimesListed(int activity) const;
  // Those that fit its teacher, students, subject, tag and duration, as far as given.
  Activities Matching();
  // Those of Matching() that are its component of a split activity.
  Activities MatchingComponents();
  Activities Tagged(int tag) const;

  Line Add(const char* rule);
  void Wish(const Activities& activities, std::set<int> rooms, bool is_home);
  void Close(Closure::Of of, int number, PeriodSet periods);
  // FET drops a second constraint of this kind that is just the same.
  void CountsOnce() { counts_once_ = true; }
  // `cause` goes on from the constraint's name.
  void Warn(const std::string& cause);
  // Takes back its lines.
  void CoversNothing() { lines_.clear(); }

  // What keeps the constraint from being understood, as "with <Field>"; empty if nothing does.
  std::string Unread() const;
  const std::deque<proto::Rule>& lines() const { return lines_; }
  const std::optional<RoomWish>& wish() const { return wish_; }
  const std::optional<Closure>& closure() const { return closure_; }
  bool counts_once() const { return counts_once_; }

 private:
  Node Field(Spellings field);
  void WarnThatNothingFits(const char* field);
  void AddListed(Node parent, const char* field, Activities& activities);

  const Node node_;
  Document& document_;
  const School& school_;
  const Surroundings& surroundings_;
  const std::string kind_;
  const double percentage_;
  const bool is_hard_;
  std::set<std::string> read_;

  std::deque<proto::Rule> lines_;
  std::optional<RoomWish> wish_;
  std::optional<Closure> closure_;
  bool counts_once_ = false;
};

}  // namespace slotmend::fet

#endif  // SLOTMEND_IO_FET_ENTRY_H_
