#include "engine/explain/explanation_text.h"

#include <algorithm>

#include "engine/explain/explain.h"
#include "engine/explain/wording.h"
#include "model/counted.h"
#include "model/listed.h"

namespace slotmend::explain {
namespace {

// A set that has not been narrowed further than this tells nobody anything.
constexpr int kMostWorthReading = 60;

std::string Lines(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) absl::StrAppend(&text, "  ", line, "\n");
  return text;
}

std::string MembersText(const Requirements& all, const Conflict& conflict) {
  RequirementSet told = conflict.members;
  for (const RequirementId id : conflict.unsettled) told.erase(id);
  const Wording wording = Word(all, told);
  return Lines(wording.sentences) +
         (wording.basics.empty() ? "" : "Bear in mind that " + Listed(wording.basics) + ".\n");
}

std::string ProvenText(const Requirements& all, const Conflict& conflict, bool is_first) {
  constexpr size_t kMostCounts = 3;
  const char* proviso = conflict.rests_on_qualified_teachers
                            ? ", provided that each class is given only by its own teachers"
                            : "";
  std::string text;
  if (conflict.is_minimal || conflict.members.size() <= kMostWorthReading) {
    absl::StrAppend(
        &text, is_first ? "No timetable can keep these rules together" : "Nor can one keep these",
        proviso, ":\n", MembersText(all, conflict),
        conflict.is_minimal ? "Without any one of them, the others can be kept.\n"
                            : "Not proven: that every one of them is needed for the conflict.\n");
  } else {
    absl::StrAppend(&text,
                    is_first ? "No timetable can keep all the rules" : "There is another conflict",
                    proviso, ".\nNot proven: which few of them conflict.\n");
  }
  for (size_t i = 0; i < std::min(conflict.counts.size(), kMostCounts); ++i)
    absl::StrAppend(&text, "By counting: ", conflict.counts[i], ".\n");
  return text;
}

std::string UnprovenText(const Requirements& all, const Explanation& explanation) {
  const bool is_first = explanation.conflicts.size() < 2;
  std::string text =
      is_first ? "Not proven: no timetable was found, and no proof that there is none.\n"
               : "Not proven: whether that is all. No timetable was found for the other rules.\n";
  if (!explanation.conflicts.empty() &&
      explanation.conflicts.back().members.size() <= kMostWorthReading) {
    return absl::StrCat(text, "The search fails even on these rules alone, which proves nothing:\n",
                        MembersText(all, explanation.conflicts.back()));
  }
  if (is_first && std::ranges::any_of(explanation.draft.placements(), &Placement::placed))
    text += MostBroken(all.problem(), Assess(all.instance(), explanation.draft));
  return text;
}

std::string RelaxationText(const Requirements& all, const Reliefs& relaxation) {
  if (relaxation.empty())
    return "No change was found with which the whole problem could be solved.\n";
  std::vector<std::string> changes;
  for (const Relief& relief : relaxation) changes.push_back(Word(all, relief));
  return absl::StrCat(changes.size() == 1 ? "The smallest change found, with which"
                                          : "The smallest changes found, with all of which",
                      " the whole problem was solved:\n", Lines(changes));
}

}  // namespace

std::string Report(const Requirements& all, const Explanation& explanation) {
  if (explanation.is_feasible) return "A timetable was found that keeps all the hard rules.\n";
  constexpr int kMostTold = 10;
  const auto proven = std::ranges::count(explanation.conflicts, true, &Conflict::is_proven);
  std::vector<std::string> parts;
  for (int i = 0; i < proven && i < kMostTold; ++i)
    parts.push_back(ProvenText(all, explanation.conflicts[i], i == 0));
  if (proven > kMostTold)
    parts.push_back(absl::StrCat("And ", Counted(proven - kMostTold, "more conflict"), ".\n"));
  if (proven == 0 || proven < std::ssize(explanation.conflicts))
    parts.push_back(UnprovenText(all, explanation));
  if (proven != 0) parts.push_back(RelaxationText(all, explanation.relaxation));
  return absl::StrJoin(parts, "\n");
}

}  // namespace slotmend::explain
