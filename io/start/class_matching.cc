#include "io/start/class_matching.h"

#include <algorithm>
#include <array>
#include <set>

#include "absl/strings/str_split.h"
#include "io/start/likeness.h"

namespace slotmend {
namespace {

// How a part of an old class stands to that of one of today's, from the worst to the best. It may
// be renamed if its old name is gone, and the timetable never uses the new one.
enum Likeness { kDifferent, kUnknown, kOverlapping, kRenamed, kSame };

// The names of one kind in the old timetable, as today's problem knows them.
template <typename IdType>
struct OldNames {
  void Add(const std::string& name, const NameIndex<IdType>& today) {
    if (name.empty()) return;
    if (const IdType id = today.Find(name)) {
      kept.insert(id);
    } else {
      gone.insert(name);
    }
  }
  bool empty() const { return kept.empty() && gone.empty(); }

  std::set<IdType> kept;
  std::set<std::string> gone;
};

struct OldClass {
  std::string name;
  OldNames<CourseId> course;
  OldNames<AttendeeId> groups;
  // Without groups, it had none.
  bool is_described = false;
  OldNames<TeacherId> teachers;
  // Sorted; 0 where the file does not say.
  std::vector<int> lengths;
  ClassId match;
};

struct Pairing {
  OldClass* old = nullptr;
  ClassId today{};
  // Compared in order; the greater is the likelier.
  std::array<int, 8> score{};
  // It rests on no more than the number of lessons.
  bool is_weak = false;
  // The pairings of either side that are just as likely, itself included twice.
  int rivals = 0;
  int shared_letters = 0;
};

class ClassMatcher {
 public:
  ClassMatcher(const LessonList& list, const proto::Problem& source, const Problem& problem)
      : problem_(problem), taken_(problem.classes.size()), numbered_(problem.classes.size()) {
    for (const CourseId id : problem.courses.ids()) {
      const IdRange<ClassId> classes = problem.courses[id].classes;
      for (int i = 0; i < classes.size(); ++i) {
        const proto::Class& entry = source.courses(id.value()).classes(i);
        if (list.naming == LessonList::Naming::kWithIds ||
            (list.naming == LessonList::Naming::kChosen && entry.name().empty() &&
             entry.groups().empty() && classes.size() > 1)) {
          numbered_.insert(classes[i]);
        }
      }
    }
    Gather(list.lessons);
  }

  ClassMatches Run(bool may_guess) && {
    for (OldClass& old : old_) {
      const ClassId named = problem_.class_names.Find(old.name);
      if (named && (!may_guess || IsPlainly(old, named))) Match(old, named);
    }
    if (may_guess) MatchTheRest();
    ClassMatches matches;
    for (const OldClass& old : old_) {
      if (old.match) matches[old.name] = old.match;
    }
    return matches;
  }

 private:
  void Gather(const std::vector<WrittenLesson>& lessons) {
    std::map<std::string, size_t> places;
    for (const WrittenLesson& lesson : lessons) {
      const auto [place, is_new] = places.emplace(lesson.class_name, old_.size());
      if (is_new) old_.emplace_back().name = lesson.class_name;
      OldClass& old = old_[place->second];
      old.is_described |= !lesson.course.empty();
      old.course.Add(lesson.course, problem_.course_names);
      for (const std::string& group : lesson.groups) old.groups.Add(group, problem_.attendee_names);
      old.teachers.Add(lesson.teacher, problem_.teacher_names);
      for (const std::string& other : lesson.co_teachers)
        old.teachers.Add(other, problem_.teacher_names);
      old.lengths.push_back(lesson.length);
    }
    for (OldClass& old : old_) {
      std::ranges::sort(old.lengths);
      if (!old.is_described) ReadTheName(old);
      used_courses_.insert(old.course.kept.begin(), old.course.kept.end());
      used_groups_.insert(old.groups.kept.begin(), old.groups.kept.end());
      used_teachers_.insert(old.teachers.kept.begin(), old.teachers.kept.end());
    }
  }

  // A class without a name of its own is called by its course, and perhaps by its groups.
  void ReadTheName(OldClass& old) const {
    if (const ClassId named = problem_.class_names.Find(old.name)) {
      old.course.kept = {problem_.classes[named].course};
      return;
    }
    constexpr size_t kLongestName = 1000;
    for (size_t end = std::min(old.name.size(), kLongestName); end != 0 && end != std::string::npos;
         end = old.name.rfind(' ', end - 1)) {
      const CourseId course = problem_.course_names.Find(old.name.substr(0, end));
      if (!course) continue;
      old.course.kept = {course};
      if (end == old.name.size() || !old.groups.empty()) return;
      for (const absl::string_view group :
           absl::StrSplit(absl::string_view(old.name).substr(end + 1), '+'))
        old.groups.Add(std::string(group), problem_.attendee_names);
      if (!old.groups.gone.empty()) old.groups = {};
      return;
    }
  }

  Likeness OfCourse(const OldClass& old, const Class& today) const {
    if (old.course.empty()) return kUnknown;
    if (!old.course.kept.empty())
      return old.course.kept.contains(today.course) ? kSame : kDifferent;
    if (renamed_courses_.contains({*old.course.gone.begin(), today.course})) return kSame;
    return used_courses_.contains(today.course) ? kDifferent : kRenamed;
  }

  Likeness OfGroups(const OldClass& old, const Class& today) const {
    if (old.groups.empty()) return old.is_described && today.groups.empty() ? kSame : kUnknown;
    size_t kept = 0;
    size_t unused = 0;
    for (const AttendeeId group : today.groups) {
      const auto known = renamed_groups_.find(group);
      if (old.groups.kept.contains(group) ||
          (known != renamed_groups_.end() && old.groups.gone.contains(known->second))) {
        ++kept;
      } else {
        unused += !used_groups_.contains(group);
      }
    }
    const size_t count = old.groups.kept.size() + old.groups.gone.size();
    if (count == today.groups.size() && kept == count) return kSame;
    if (count == today.groups.size() && kept + std::min(unused, old.groups.gone.size()) == count)
      return kRenamed;
    for (const AttendeeId group : old.groups.kept) {
      for (const AttendeeId leaf : problem_.attendees[group].leaves) {
        if (std::ranges::binary_search(today.attendees, leaf)) return kOverlapping;
      }
    }
    return kept != 0 ? kOverlapping : kDifferent;
  }

  Likeness OfTeachers(const OldClass& old, const Class& today) const {
    if (old.teachers.empty()) return kUnknown;
    size_t kept = 0;
    bool has_unused = false;
    for (const auto* some : {&today.teachers, &today.co_teachers}) {
      for (const TeacherId teacher : *some) {
        kept += old.teachers.kept.contains(teacher);
        has_unused |= !used_teachers_.contains(teacher);
      }
    }
    if (kept < old.teachers.kept.size()) return kept == 0 ? kDifferent : kOverlapping;
    if (old.teachers.gone.empty()) return kSame;
    return has_unused ? kRenamed : kept == 0 ? kDifferent : kOverlapping;
  }

  Likeness OfLengths(const OldClass& old, const Class& today) const {
    std::vector<int> lengths;
    for (const LectureId lecture : today.lectures)
      lengths.push_back(old.lengths[0] == 0 ? 0 : problem_.lectures[lecture].length);
    std::ranges::sort(lengths);
    if (lengths == old.lengths) return kSame;
    const auto was_one = [&](int length) {
      return std::ranges::binary_search(old.lengths, length);
    };
    return std::ranges::any_of(lengths, was_one) ? kOverlapping : kDifferent;
  }

  // Whether nothing speaks against the class of the same name.
  bool IsPlainly(const OldClass& old, ClassId named) const {
    const Class& today = problem_.classes[named];
    const auto agrees = [](Likeness likeness) { return likeness == kSame || likeness == kUnknown; };
    return agrees(OfCourse(old, today)) && agrees(OfGroups(old, today)) &&
           (!numbered_.contains(named) ||
            (agrees(OfTeachers(old, today)) && OfLengths(old, today) == kSame));
  }

  // False if they are not the same class.
  bool Score(Pairing& pairing) const {
    const OldClass& old = *pairing.old;
    const Class& today = problem_.classes[pairing.today];
    const bool same_name = old.name == today.name;
    const Likeness course = OfCourse(old, today);
    if (course == kDifferent && !same_name) return false;
    const Likeness groups = OfGroups(old, today);
    if (groups == kDifferent && (!same_name || course == kDifferent)) return false;
    const Likeness teachers = OfTeachers(old, today);
    const Likeness lengths = OfLengths(old, today);
    pairing.score = {course == kSame && groups == kSame,
                     same_name && !numbered_.contains(pairing.today),
                     course,
                     groups,
                     lengths != kDifferent,
                     teachers,
                     lengths,
                     same_name};
    pairing.is_weak = false;
    if (same_name || course == kSame) return true;
    if (teachers == kDifferent) return false;
    if ((groups == kSame) + (teachers == kSame) + (lengths == kSame) >= 2) return true;
    pairing.is_weak = true;
    return lengths == kSame;
  }

  std::vector<Pairing> AllPairings() {
    std::vector<ClassId> free;
    for (const ClassId id : problem_.classes.ids()) {
      if (!taken_.contains(id)) free.push_back(id);
    }
    // The timetable of some other, large problem must not take long to turn down.
    int64_t tries_left = 1'000'000;
    std::vector<Pairing> pairings;
    for (OldClass& old : old_) {
      if (old.match) continue;
      const auto try_class = [&](ClassId id) {
        Pairing pairing = {.old = &old, .today = id};
        if (!taken_.contains(id) && Score(pairing)) pairings.push_back(pairing);
      };
      const ClassId named = problem_.class_names.Find(old.name);
      if (named) try_class(named);
      const auto try_all = [&](const auto& classes) {
        if ((tries_left -= std::ssize(classes)) < 0) return;
        for (const ClassId id : classes) {
          if (id != named) try_class(id);
        }
      };
      old.course.kept.empty() ? try_all(free)
                              : try_all(problem_.courses[*old.course.kept.begin()].classes);
    }
    return pairings;
  }

  // The surest first, since what they show of renamed groups and courses decides the others.
  void Rank(std::vector<Pairing>& pairings) const {
    std::map<std::pair<const OldClass*, std::array<int, 8>>, int> of_old;
    std::map<std::pair<ClassId, std::array<int, 8>>, int> of_today;
    for (Pairing& each : pairings) {
      Score(each);
      ++of_old[{each.old, each.score}];
      ++of_today[{each.today, each.score}];
    }
    for (Pairing& each : pairings) {
      each.rivals = of_old[{each.old, each.score}] + of_today[{each.today, each.score}];
      each.shared_letters = SharedLetters(each.old->name, problem_.classes[each.today].name);
    }
    std::ranges::stable_sort(pairings, [](const Pairing& a, const Pairing& b) {
      return std::tie(b.score, a.rivals, b.shared_letters) <
             std::tie(a.score, b.rivals, a.shared_letters);
    });
  }

  void MatchTheRest() {
    const auto is_past = [&](const Pairing& each) {
      return each.old->match || taken_.contains(each.today);
    };
    std::vector<Pairing> pairings = AllPairings();
    int64_t rankings_left = 1'000'000;
    for (bool has_learnt = true; has_learnt;) {
      has_learnt = false;
      std::erase_if(pairings, is_past);
      Rank(pairings);
      rankings_left -= std::ssize(pairings);
      for (const Pairing& each : pairings) {
        if (is_past(each) || (each.is_weak && each.rivals > 2)) continue;
        Match(*each.old, each.today);
        has_learnt = Learn(*each.old, problem_.classes[each.today]) && rankings_left > 0;
        if (has_learnt) break;
      }
    }
  }

  void Match(OldClass& old, ClassId today) {
    old.match = today;
    taken_.insert(today);
  }

  // Whether the match shows a renaming that was not known.
  bool Learn(const OldClass& old, const Class& today) {
    bool is_news = !old.course.gone.empty() &&
                   renamed_courses_.emplace(*old.course.gone.begin(), today.course).second;
    if (old.groups.gone.size() != 1 || OfGroups(old, today) != kRenamed) return is_news;
    for (const AttendeeId group : today.groups) {
      if (!used_groups_.contains(group))
        is_news |= renamed_groups_.emplace(group, *old.groups.gone.begin()).second;
    }
    return is_news;
  }

  const Problem& problem_;
  std::vector<OldClass> old_;
  IdSet<ClassId> taken_;
  // Told apart only by a number, which passes to another class when rows are sorted or deleted.
  IdSet<ClassId> numbered_;
  std::set<CourseId> used_courses_;
  std::set<AttendeeId> used_groups_;
  std::set<TeacherId> used_teachers_;
  std::set<std::pair<std::string, CourseId>> renamed_courses_;
  std::map<AttendeeId, std::string> renamed_groups_;
};

}  // namespace

ClassMatches MatchClasses(const LessonList& list, const proto::Problem& source,
                          const Problem& problem) {
  return ClassMatcher(list, source, problem).Run(list.naming != LessonList::Naming::kNone);
}

}  // namespace slotmend
