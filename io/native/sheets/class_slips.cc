#include "io/native/sheets/class_slips.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/sheet_folder.h"
#include "io/native/sheets/years.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

bool SoundsLikeAMeeting(const std::string& name) {
  return std::ranges::any_of(SplitWords(name), [](const std::string& word) {
    return IsOneOf(word, {"meeting", "meetings", "mtg", "briefing"});
  });
}

class ClassSlipFinder {
 public:
  ClassSlipFinder(const proto::Problem& source, const Problem& problem, Mistakes& slips)
      : source_(source), problem_(problem), slips_(slips) {}

  void Find() {
    FindClassesWithoutStudents();
    for (const Block& block : problem_.blocks) CheckBlock(block);
    FindGroupsApartFromTheirParts();
    FindSetsApartFromTheirForms();
    CheckMinutes();
    CheckHomeRooms();
    CheckFeatures();
  }

 private:
  void Add(ClassId id, const std::string& cause) {
    const CourseId course = problem_.classes[id].course;
    slips_.Add(ClassPath(course.value(), id - problem_.courses[course].classes[0]), cause);
  }

  static bool HasGroups(const Class& entry) { return !entry.groups.empty(); }

  // With a name of its own, such as "Maths planning", it may be for staff.
  bool SeemsToBeForStudents(ClassId id) const {
    const CourseId course = problem_.classes[id].course;
    const std::string& name =
        source_.courses(course.value()).classes(id - problem_.courses[course].classes[0]).name();
    const size_t words = WordsFromYear(name).size();
    return name.empty() || problem_.attendee_names.Find(name) || (words > 0 && words <= 3);
  }

  void FindClassesWithoutStudents() {
    const bool any_has_groups = std::ranges::any_of(problem_.classes, HasGroups);
    if (!any_has_groups && !problem_.attendees.empty() && !problem_.classes.empty()) {
      Add(ClassId(0),
          "no class has any of the groups, so nothing keeps their lessons apart; say who "
          "attends in a column \"groups\"");
    }
    std::set<CourseId> attended;
    for (const Class& entry : problem_.classes) {
      if (HasGroups(entry)) attended.insert(entry.course);
    }
    for (const ClassId id : problem_.classes.ids()) {
      const Class& entry = problem_.classes[id];
      const bool is_for_staff = !HasGroups(entry) && entry.students == 0;
      if (!entry.co_teachers.empty()) continue;
      if (is_for_staff && attended.contains(entry.course) && SeemsToBeForStudents(id)) {
        Add(id, absl::StrCat("class ", Quoted(entry.name),
                             " has no groups, unlike others of its "
                             "course; say who attends under \"groups\""));
      } else if (entry.teachers.size() > 1 && !HasGroups(entry) &&
                 ((is_for_staff && any_has_groups) || SoundsLikeAMeeting(entry.name))) {
        std::vector<std::string> others;
        for (size_t i = 1; i < entry.teachers.size(); ++i) {
          others.push_back(problem_.teachers[entry.teachers[i]].name);
        }
        Add(id, absl::StrCat(Quoted(entry.name),
                             " books only one of its teachers; if all attend, keep ",
                             Quoted(problem_.teachers[entry.teachers[0]].name),
                             " under \"teachers\" and write ", Quoted(JoinList(others)),
                             " under \"co-teachers\""));
      }
    }
  }

  // The classes with groups, in sets that share no students with each other.
  std::vector<std::vector<ClassId>> Circles(const Block& block) const {
    std::vector<int> leader(block.classes.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto root = [&](int at) {
      while (leader[at] != at) at = leader[at] = leader[leader[at]];
      return at;
    };
    std::map<AttendeeId, int> first_class;
    for (int i = 0; i < std::ssize(block.classes); ++i) {
      for (const AttendeeId leaf : problem_.classes[block.classes[i]].attendees) {
        const int other = root(first_class.emplace(leaf, i).first->second);
        const int own = root(i);
        leader[std::max(own, other)] = std::min(own, other);
      }
    }
    std::vector<std::vector<ClassId>> circles(block.classes.size());
    for (int i = 0; i < std::ssize(block.classes); ++i) {
      if (HasGroups(problem_.classes[block.classes[i]]))
        circles[root(i)].push_back(block.classes[i]);
    }
    std::erase_if(circles, [](const auto& circle) { return circle.empty(); });
    return circles;
  }

  const std::string& FirstGroup(ClassId id) const {
    return problem_.attendees[problem_.classes[id].groups[0]].name;
  }

  void CheckBlock(const Block& block) {
    const std::string name = "block " + Quoted(block.name);
    if (block.classes.size() == 1) {
      return Add(block.classes[0], name +
                                       " has only this class; give the classes that run beside it "
                                       "the same block, or leave the cell empty");
    }
    if (IsOneOf(absl::AsciiStrToLower(block.name), {"yes", "no", "true", "false", "none", "n/a"})) {
      return Add(block.classes[0],
                 name +
                     " is a name, and all its classes run at the same time; name "
                     "each block, and leave the cell empty for the other classes");
    }
    // Forms of one year, each in a class of its own, are often meant to run side by side.
    const std::vector<std::vector<ClassId>> circles = Circles(block);
    for (size_t i = 1; i < circles.size(); ++i) {
      const std::string& first = FirstGroup(circles[0][0]);
      const std::string& other = FirstGroup(circles[i][0]);
      if (circles[0].size() == 1 && circles[i].size() == 1 &&
          YearOfGroup(first) == YearOfGroup(other)) {
        continue;
      }
      return Add(circles[i][0],
                 absl::StrCat(name, " ties ", Quoted(other), " to ", Quoted(first),
                              ", though they share no students; give each its own block, as ",
                              Quoted(absl::StrCat(other, " ", block.name)),
                              ", and use the rule same_time if they are to run together"));
    }
  }

  // "Year 7" and "7A", or "7A" and "7A1", could have lessons at once.
  void FindGroupsApartFromTheirParts() {
    const auto& groups = problem_.attendees;
    std::map<Words, AttendeeId> undivided;
    for (const AttendeeId id : groups.ids()) {
      const Attendee& group = groups[id];
      if (group.leaves == std::vector{id} && !group.classes.empty() &&
          WordsFromYear(group.name).size() <= 2) {
        undivided.emplace(WordsFromYear(group.name), id);
      }
    }
    for (const AttendeeId id : groups.ids()) {
      if (groups[id].classes.empty()) continue;
      Words words = WordsFromYear(groups[id].name);
      while (words.size() > 1) {
        words.pop_back();
        const auto whole = undivided.find(words);
        if (whole == undivided.end() || groups[id].leaves == std::vector{whole->second} ||
            std::ranges::binary_search(groups[id].leaves, whole->second)) {
          continue;
        }
        const std::string larger = Quoted(groups[whole->second].name);
        slips_.Add(Indexed("groups", id.value()),
                   absl::StrCat("group ", Quoted(groups[id].name), " may have lessons while ",
                                larger, " has; if it belongs to it, write ", larger,
                                " under \"part of\" in its row of the groups"));
        break;
      }
    }
  }

  // A set whose students have no other lessons than those of its block has been drawn from forms.
  void FindSetsApartFromTheirForms() {
    const auto& groups = problem_.attendees;
    std::map<std::string, AttendeeId> form_by_year;
    std::vector<std::pair<AttendeeId, ClassId>> sets;
    for (const AttendeeId id : groups.ids()) {
      const std::string year = YearOfGroup(groups[id].name);
      if (year.empty() || groups[id].leaves != std::vector{id}) continue;
      std::vector<ClassId> own = groups[id].classes;
      std::erase_if(own, [&](ClassId entry) {
        return std::ranges::count(problem_.classes[entry].groups, id) == 0;
      });
      if (own.size() == 1 && problem_.classes[own[0]].block >= 0) {
        sets.emplace_back(id, own[0]);
      } else if (own.size() > 1 && std::ranges::any_of(own, [&](ClassId entry) {
                   return problem_.classes[entry].block < 0;
                 })) {
        form_by_year.emplace(year, id);
      }
    }
    for (const auto& [set, entry] : sets) {
      const auto form = form_by_year.find(YearOfGroup(groups[set].name));
      if (form == form_by_year.end() || InOneBlock(entry, form->second)) continue;
      Add(entry,
          absl::StrCat("group ", Quoted(groups[set].name), " may have lessons while ",
                       Quoted(groups[form->second].name),
                       " has; if it is a set, name the forms that it draws on under \"groups\""));
    }
  }

  bool InOneBlock(ClassId entry, AttendeeId group) const {
    return std::ranges::any_of(problem_.attendees[group].classes, [&](ClassId other) {
      return problem_.classes[other].block == problem_.classes[entry].block;
    });
  }

  // Minutes are an exam's length, and count only against those of the slots.
  void CheckMinutes() {
    int longest = 0;
    for (const Period& period : problem_.periods) {
      const absl::StatusOr<int> start = ParseTime(period.start);
      const absl::StatusOr<int> end = ParseTime(period.end);
      if (period.is_break) continue;
      if (period.minutes != 0 || !start.ok() || !end.ok()) return;
      longest = std::max(longest, *end - *start);
    }
    for (const ClassId id : problem_.classes.ids()) {
      const Class& entry = problem_.classes[id];
      if (entry.minutes <= longest || entry.load != entry.lectures.size()) continue;
      Add(id,
          absl::StrCat("class ", Quoted(entry.name),
                       " has more minutes than any slot, yet each of its lessons takes one slot; "
                       "write their number and lengths under \"lessons\", as \"3 + 1 double\""));
    }
  }

  void CheckHomeRooms() {
    if (std::ranges::count(source_.rules(), "home_room", &proto::Rule::rule) != 0) return;
    const auto check = [&](const std::string& field, const auto& people) {
      const auto first =
          std::ranges::find_if(people, [](const auto& one) { return !one.home_room().empty(); });
      if (first == people.end()) return;
      slips_.Add(
          Indexed(field, static_cast<int>(first - people.begin())),
          "a home room does nothing without a rule; add the rule home_room to rules.csv, with "
          "soft under \"strength\"");
    };
    check("teachers", source_.teachers());
    check("groups", source_.groups());
  }

  void CheckFeatures() {
    for (const ClassId id : problem_.classes.ids()) {
      if (!problem_.rooms.empty() || problem_.classes[id].features.empty()) continue;
      return Add(
          id, "features do nothing without rooms; list the rooms and their features in rooms.csv");
    }
  }

  const proto::Problem& source_;
  const Problem& problem_;
  Mistakes& slips_;
};

}  // namespace

void FindClassSlips(const proto::Problem& source, const Problem& problem, Mistakes& slips) {
  ClassSlipFinder(source, problem, slips).Find();
}

}  // namespace slotmend
