#include "engine/explain/wording.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "engine/explain/sentence.h"
#include "model/counted.h"
#include "model/listed.h"

namespace slotmend::explain {
namespace {

// Which of a class's people the other requirements make it worth naming.
struct Relevant {
  bool teachers = false;
  bool groups = false;
};

Sentence LessonsSentence(const Problem& problem, const Requirement& entry, Relevant relevant) {
  const Class& taught = problem.classes[entry.class_id];
  std::string text = Counted(taught.load, "lesson");
  std::vector<std::string> runs;
  for (const LectureId lecture : taught.lectures) {
    if (problem.lectures[lecture].length > 1)
      runs.push_back(absl::StrCat(problem.lectures[lecture].length));
  }
  if (!runs.empty()) absl::StrAppend(&text, " (", Listed(runs), " in a row)");
  if (relevant.groups && !taught.groups.empty())
    absl::StrAppend(&text, " for ",
                    Listed(NamesOf(taught.groups, problem.attendees), kMostInPassing));
  if (relevant.teachers && !taught.teachers.empty())
    absl::StrAppend(&text, " with ",
                    Listed(NamesOf(taught.teachers, problem.teachers), kMostInPassing, "or"));
  if (relevant.teachers && !taught.co_teachers.empty())
    absl::StrAppend(&text, ", joined by ", Listed(NamesOf(taught.co_teachers, problem.teachers)));
  if (!entry.must_be_placed) text += ", placed or not";
  return {{taught.name}, {"has " + text, "have " + text}, true};
}

std::vector<std::string> Merged(std::vector<Sentence> sentences) {
  std::map<Predicate, Sentence*> first_with;
  std::vector<const Sentence*> kept;
  for (Sentence& sentence : sentences) {
    if (sentence.is_of_each) {
      const auto [first, is_new] = first_with.emplace(sentence.predicate, &sentence);
      if (!is_new) {
        first->second->subjects.push_back(sentence.subjects[0]);
        continue;
      }
    }
    kept.push_back(&sentence);
  }
  std::vector<std::string> texts;
  texts.reserve(kept.size());
  for (size_t i = 0; i < kept.size(); ++i) {
    const bool repeats_the_first = i > 0 && kept[i]->is_of_each &&
                                   kept[i]->subjects.size() > kMostInPassing &&
                                   kept[i]->subjects == kept[0]->subjects;
    texts.push_back(repeats_the_first ? absl::StrCat("These ", kept[i]->subjects.size(), " ",
                                                     kept[i]->predicate.of_several, ".")
                                      : kept[i]->Text() + ".");
  }
  return texts;
}

// The classes that are there only because a rule needs all of them.
std::string OtherLessons(const Problem& problem, const RequirementSet& members,
                         const IdSet<ClassId>& present) {
  std::vector<ClassId> others = present.ids();
  std::erase_if(others, [&](ClassId id) {
    return members.contains(Requirements::LessonsOf(id)) || problem.classes[id].load == 0;
  });
  if (others.empty()) return "";
  int lessons = 0;
  for (const ClassId id : others) lessons += problem.classes[id].load;
  return absl::StrCat("(These rules can draw on ", Counted(lessons, "lesson"), " of ",
                      Listed(NamesOf(others, problem.classes), kMostInPassing), ".)");
}

}  // namespace

Wording Word(const Requirements& all, const RequirementSet& members) {
  const IdSet<ClassId> present = all.ClassesIn(members);
  Relevant relevant;
  for (const RequirementId id : members.ids()) {
    if (all[id].is_lessons()) continue;
    relevant.teachers |= all[id].teacher || all[id].note->Has(RuleNote::kNamesTeachers);
    relevant.groups |= all[id].group || all[id].note->Has(RuleNote::kNamesGroups);
  }
  Wording wording;
  std::vector<Sentence> sentences;
  for (const RequirementId id : members.ids()) {
    Sentence sentence = all[id].is_lessons() ? LessonsSentence(all.problem(), all[id], relevant)
                                             : RuleSentence(all[id], present);
    all[id].is_basic() ? wording.basics.push_back(sentence.Text())
                       : sentences.push_back(std::move(sentence));
  }
  wording.sentences = Merged(std::move(sentences));
  if (std::string others = OtherLessons(all.problem(), members, present); !others.empty())
    wording.sentences.push_back(std::move(others));
  return wording;
}

std::string Word(const Requirements& all, const Relief& relief) {
  const Problem& problem = all.problem();
  const Requirement& first = all[relief.of[0]];
  if (relief.kind == Relief::Kind::kLessons) {
    std::vector<ClassId> classes;
    for (const RequirementId id : relief.of) classes.push_back(all[id].class_id);
    return absl::StrCat("Cancel ", Counted(relief.steps, "lecture"),
                        relief.long_first ? " (long before single)" : "",
                        classes.size() > 1 ? " each" : "", " of ",
                        Listed(NamesOf(classes, problem.classes)), ".");
  }
  const IdSet<ClassId> every_class(problem.classes.size(), /*full=*/true);
  const Sentence before = RuleSentence(first, every_class);
  const std::string rule = relief.of.size() == 1 ? absl::StrCat("\"", before.Text(), "\"")
                                                 : absl::StrCat(Quoted(first.origin->label()),
                                                                ", for all that it covers");
  const bool is_lowered_to_nothing = relief.kind == Relief::Kind::kNumber &&
                                     first.note->lever == Lever::kLower &&
                                     NumberOf(first, first.note->parameter) <= relief.steps;
  if (relief.kind == Relief::Kind::kDrop || is_lowered_to_nothing)
    return absl::StrCat("Drop the rule ", rule, ".");
  if (relief.kind == Relief::Kind::kNumber) {
    Requirement after = first;
    after.line = Loosened(all, relief.of[0], relief).value_or(first.line);
    const std::string text = RuleSentence(after, every_class).Text();
    if (relief.of.size() == 1) return absl::StrCat("Change ", rule, " to \"", text, "\".");
    return absl::StrCat("Loosen the rule ", rule, ", by ", relief.steps, ", as in \"", text, "\".");
  }
  PeriodSet periods(problem.periods.size());
  std::vector<std::string> rooms;
  for (const int item : relief.items)
    relief.kind == Relief::Kind::kRooms ? rooms.push_back(problem.rooms[RoomId(item)].name)
                                        : periods.insert(PeriodId(item));
  const std::string allowed = rooms.empty() ? WordPeriods(problem, periods) : Listed(rooms);
  return absl::StrCat("Allow ", allowed, " as an exception to ", rule, ".");
}

}  // namespace slotmend::explain
