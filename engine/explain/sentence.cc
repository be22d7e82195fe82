#include "engine/explain/sentence.h"

#include <algorithm>
#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "engine/explain/relief.h"
#include "model/counted.h"
#include "model/listed.h"
#include "model/periods.h"

namespace slotmend::explain {
namespace {

PeriodSet PeriodsNamed(const Problem& problem, const std::string& list) {
  PeriodSet periods(problem.periods.size());
  for (const std::string& text : SplitList(list)) {
    if (const auto named = ParsePeriods(problem, text); named.ok()) periods.Unite(*named);
  }
  return periods;
}

// Fills in the note of one rule.
class RuleWriter {
 public:
  RuleWriter(const Requirement& entry, const IdSet<ClassId>& present)
      : entry_(entry),
        rule_(*entry.origin),
        problem_(rule_.problem()),
        present_(present),
        signature_(SignatureOf(rule_.info())) {}

  Sentence Write() {
    Sentence sentence = Subjects();
    const std::string& says = entry_.note->says;
    if (says.empty()) {
      std::string summary = rule_.info().summary;
      if (summary.ends_with('.')) summary.pop_back();
      sentence.predicate.Add(absl::StrCat(sentence.subjects.empty() ? "Everyone " : "",
                                          "must keep ", Quoted(rule_.label()), ": ", summary));
    } else if (says[0] == '=') {
      sentence = {};
      Fill(says.substr(1), sentence.predicate);
    } else {
      Fill(says, sentence.predicate);
    }
    sentence.predicate.Add(Remarks());
    return sentence;
  }

 private:
  std::vector<std::string> PresentClasses() const {
    std::vector<ClassId> classes = entry_.classes;
    std::erase_if(classes, [&](ClassId id) { return !present_.contains(id); });
    return NamesOf(classes, problem_.classes);
  }

  Sentence Subjects() const {
    const auto each = [](const std::string& name) { return Sentence{{name}, {}, true}; };
    if (entry_.teacher) return each(problem_.teachers[entry_.teacher].name);
    if (entry_.group) return each(problem_.attendees[entry_.group].name);
    if (entry_.room) return each(problem_.rooms[entry_.room].name);
    if (entry_.class_id) return each(problem_.classes[entry_.class_id].name);
    return {PresentClasses(), {}};
  }

  void Fill(const std::string& says, Predicate& predicate) {
    for (size_t at = 0; at < says.size(); ++at) {
      if (says[at] == '{') {
        Fill(Choose(says, at), predicate);
        continue;
      }
      if (says[at] != '<' && says[at] != '[') {
        predicate.Add({says[at]});
        continue;
      }
      const bool is_verb = says[at] == '<';
      const size_t end = std::min(says.size(), says.find(is_verb ? '>' : ']', at));
      const std::pair<std::string, std::string> parts = absl::StrSplit(
          says.substr(at + 1, end - at - 1), absl::MaxSplits(is_verb ? '|' : ' ', 1));
      at = end;
      if (is_verb) {
        predicate.of_one += parts.first;
        predicate.of_several += parts.second;
      } else {
        predicate.Add(parts.first.starts_with('@') ? Fact(parts.first, parts.second)
                                                   : Parameter(parts.first, parts.second));
      }
    }
  }

  std::string Parameter(const std::string& name, const std::string& noun = "") {
    told_.insert(name);
    std::string given = ParameterOf(entry_.line, name);
    const auto info = std::ranges::find(signature_.parameters, name, &ParameterInfo::name);
    if (info == signature_.parameters.end()) return given;
    switch (info->type) {
      case ParameterInfo::Type::kInteger:
        return noun.empty() ? absl::StrCat(NumberOf(entry_, name).value_or(0))
                            : Counted(NumberOf(entry_, name).value_or(0), noun);
      case ParameterInfo::Type::kPeriods:
        return WordPeriods(problem_,
                           given.empty() ? entry_.periods : PeriodsNamed(problem_, given));
      case ParameterInfo::Type::kText:
        return Quoted(given);
      default:
        return Listed(SplitList(given), SIZE_MAX, noun.empty() ? "and" : noun.c_str());
    }
  }

  std::string Fact(const std::string& name, const std::string& words) {
    if (name == "@pairs") return Pairs(words);
    if (name == "@teaching_periods")
      return Counted(std::ranges::count(problem_.periods, false, &Period::is_break), "period");
    if (name == "@seats" && entry_.room)
      return Counted(problem_.rooms[entry_.room].seats.value_or(0), "seat");
    const Class& taught = problem_.classes[entry_.classes.at(0)];
    if (name == "@block") return problem_.blocks[taught.block].name;
    if (name == "@seats") return Counted(taught.students, "seat");
    if (name == "@minutes") return Counted(taught.minutes, "minute");
    if (name == "@features") {
      std::vector<std::string> features;
      for (const int feature : taught.features)
        features.push_back(Quoted(problem_.features[feature]));
      return Listed(features);
    }
    const std::vector<RoomId> rooms = AllowedRooms(entry_).value_or(std::vector<RoomId>());
    std::string names =
        rooms.empty() ? "no room" : Listed(NamesOf(rooms, problem_.rooms), kMostInPassing);
    if (name == "@rooms") return names;
    return absl::StrCat(rooms.empty() ? "" : "only ", names, rooms.size() > 1 ? " have" : " has");
  }

  std::string Pairs(const std::string& relation) {
    told_.insert("classes");
    std::vector<std::string> pairs;
    for (const ScopeId scope : rule_.scopes()) {
      const std::vector<ClassId> pair = rule_.SubjectOf(scope).classes;
      if (!present_.contains(pair.front()) || !present_.contains(pair.back())) continue;
      pairs.push_back(absl::StrCat(problem_.classes[pair.front()].name, " ", relation, " ",
                                   problem_.classes[pair.back()].name));
    }
    return absl::StrJoin(pairs, "; ");
  }

  // The branch that holds of the "{condition?yes:no}" at `at`, which moves to its last brace.
  std::string Choose(const std::string& says, size_t& at) {
    std::vector<std::string> parts(1);
    for (int depth = 1; ++at < says.size();) {
      depth += (says[at] == '{') - (says[at] == '}');
      if (depth == 0) break;
      const bool ends_part = depth == 1 && parts.size() < 3 && says[at] == "?:"[parts.size() - 1];
      ends_part ? void(parts.emplace_back()) : parts.back().push_back(says[at]);
    }
    parts.resize(3);
    return Holds(parts[0]) ? parts[1] : parts[2];
  }

  bool Holds(const std::string& condition) {
    if (condition == "@several") return problem_.classes[entry_.classes.at(0)].lectures.size() > 1;
    const std::pair<std::string, std::string> names = absl::StrSplit(condition, '=');
    told_.insert({names.first, names.second});
    if (!names.second.empty())
      return NumberOf(entry_, names.first) == NumberOf(entry_, names.second);
    const std::string given = ParameterOf(entry_.line, condition);
    const auto info = std::ranges::find(signature_.parameters, condition, &ParameterInfo::name);
    // The rule has accepted the value, so whatever is not a no is a yes.
    bool is_yes = true;
    const bool is_flag =
        info != signature_.parameters.end() && info->type == ParameterInfo::Type::kFlag;
    return !given.empty() && (!is_flag || !absl::SimpleAtob(given, &is_yes) || is_yes);
  }

  // What narrows the rule, and the sentence has not said.
  std::string Remarks() {
    std::vector<std::string> remarks;
    if ((entry_.teacher || entry_.group) && !entry_.line.who().classes().empty())
      remarks.push_back("counting only " +
                        Listed(NamesOf(entry_.classes, problem_.classes), kMostInPassing));
    for (const ParameterInfo& info : signature_.parameters) {
      if (told_.contains(info.name) || ParameterOf(entry_.line, info.name).empty()) continue;
      remarks.push_back(absl::StrCat(info.name, ": ", Parameter(info.name)));
    }
    if (!entry_.line.label().empty() && !entry_.note->says.empty() && !entry_.is_basic())
      remarks.push_back("rule " + Quoted(entry_.line.label()));
    return remarks.empty() ? "" : absl::StrCat(" (", absl::StrJoin(remarks, "; "), ")");
  }

  const Requirement& entry_;
  const Constraint& rule_;
  const Problem& problem_;
  const IdSet<ClassId>& present_;
  const RuleSignature signature_;
  std::set<std::string> told_;
};

}  // namespace

std::string Sentence::Text() const {
  if (subjects.empty()) return predicate.of_one;
  if (subjects.size() == 1) return absl::StrCat(subjects[0], " ", predicate.of_one);
  const bool takes_each = is_of_each && predicate.of_one != predicate.of_several &&
                          !predicate.of_several.starts_with("are ");
  return absl::StrCat(Listed(subjects), takes_each ? " each " : " ", predicate.of_several);
}

Sentence RuleSentence(const Requirement& entry, const IdSet<ClassId>& present) {
  return RuleWriter(entry, present).Write();
}

}  // namespace slotmend::explain
