#include "engine/explain/cutter.h"

#include <algorithm>

#include "engine/rule/agenda_constraint.h"
#include "engine/rule/class_constraint.h"
#include "engine/rule/lecture_constraint.h"
#include "model/periods.h"

namespace slotmend::explain {
namespace {

template <typename Shape>
bool Is(const Constraint& rule) {
  return dynamic_cast<const Shape*>(&rule) != nullptr;
}

// Cuts one line of rules.
class Cutter {
 public:
  Cutter(const Constraint& rule, const proto::Rule& line, const SelectorResolver& resolver,
         IdVector<RequirementId, Requirement>& list)
      : rule_(rule), problem_(rule.problem()), notes_(rule.info().notes), line_(line), list_(list) {
    Mistakes none;
    who_ = resolver.Resolve(line.who(), "", none);
    except_ = resolver.Resolve(line.except(), "", none);
  }

  void Run() {
    static const auto* const kDefault = new RuleNote;
    if (notes_.empty()) Cut(*kDefault);
    for (const RuleNote& note : notes_) Cut(note);
  }

 private:
  void Cut(const RuleNote& note) {
    whole_ = {
        .origin = &rule_,
        .note = &note,
        .line = line_,
        .periods = PeriodSet(problem_.periods.size()),
        .needs_all = note.helped_by != HelpedBy::kNothing ||
                     (note.is_helped_by_lessons != nullptr && note.is_helped_by_lessons(rule_))};
    whole_.line.set_rule(rule_.info().name);
    for (const RuleNote& other : notes_) {
      if (&other != &note) whole_.line.mutable_parameters()->erase(other.parameter);
    }
    if (notes_.size() > 1 && ParameterOf(line_, note.parameter).empty() && !TakesOwnNumbers())
      return;
    if (note.lever == Lever::kFewerPeriods || note.lever == Lever::kMorePeriods) {
      for (const std::string& text : SplitList(ParameterOf(line_, note.parameter))) {
        if (const auto periods = ParsePeriods(problem_, text); periods.ok())
          whole_.periods.Unite(*periods);
      }
    }
    piece_ = whole_;
    piece_.line.clear_who();
    piece_.line.clear_except();
    piece_.family = list_.size();

    const std::string covers = SignatureOf(rule_.info()).covers;
    if (note.Has(RuleNote::kBasic) || note.Has(RuleNote::kWhole) || covers.empty())
      return AddWhole();
    if (note.Has(RuleNote::kByScope)) return AddScopes();
    if (Is<LectureConstraint>(rule_) && covers == "teachers and groups" && !whole_.needs_all)
      return AddClassesWithTheirPeople();
    if (covers == "rooms") return AddRooms();
    if (const auto* people = dynamic_cast<const AgendaConstraint*>(&rule_))
      return AddAgendas(*people, covers);
    const bool is_by_class =
        Is<LectureConstraint>(rule_) || Is<ClassConstraint>(rule_) || note.Has(RuleNote::kByClass);
    if (covers == "classes" && is_by_class && EachScopeReadsOneClass()) return AddClasses();
    AddWhole();
  }

  bool TakesOwnNumbers() const {
    return whole_.note->own_number != nullptr &&
           std::ranges::all_of(notes_, [this](const RuleNote& note) {
             return ParameterOf(line_, note.parameter).empty();
           });
  }

  // False if the piece is left with nothing to say.
  bool TakeOwnValues(const Subject& subject, Requirement& piece) const {
    const RuleNote& note = *piece.note;
    if (note.own_periods != nullptr && piece.periods.empty()) {
      piece.periods = note.own_periods(problem_, subject);
      return !piece.periods.empty();
    }
    if (!TakesOwnNumbers()) return true;
    const std::optional<int> number = note.own_number(problem_, subject);
    if (!number) return false;
    (*piece.line.mutable_parameters())[note.parameter] = std::to_string(*number);
    piece.family = -1;
    return true;
  }

  bool EachScopeReadsOneClass() const {
    Dependencies links;
    for (const ScopeId scope : rule_.scopes()) {
      links.Clear();
      rule_.Link(scope, links);
      if (links.classes.size() != 1 || !links.rooms.empty() || !links.periods.empty()) return false;
    }
    return true;
  }

  void AddWhole() {
    Requirement whole = whole_;
    whole.classes = LinkedClasses(rule_);
    if (whole.classes.empty() && !whole.needs_all &&
        SignatureOf(rule_.info()).covers == "classes" && whole.note->Has(RuleNote::kWhole))
      whole.classes = SelectClasses(problem_, who_, except_);
    list_.Add(std::move(whole));
  }

  Requirement& AddClass(ClassId id) {
    Requirement& piece = list_[list_.Add(piece_)];
    piece.class_id = id;
    piece.classes = {id};
    piece.needs_all = false;
    piece.line.mutable_who()->add_classes(problem_.classes[id].name);
    return piece;
  }

  void AddClasses() {
    for (const ClassId id : LinkedClasses(rule_)) AddClass(id);
  }

  // What it asks of a class depends on the people that the line selects.
  void AddClassesWithTheirPeople() {
    IdVector<ClassId, proto::Selector> people(problem_.classes.size());
    for (const Agenda& agenda : SelectAgendas(problem_, who_, except_, Whose::kEveryone)) {
      for (const ClassId id : agenda.classes) AddPerson(agenda, people[id]);
    }
    piece_.family = -1;
    for (const ClassId id : LinkedClasses(rule_))
      AddClass(id).line.mutable_who()->MergeFrom(people[id]);
  }

  void AddScopes() {
    for (const ScopeId scope : rule_.scopes()) {
      Requirement& piece = list_[list_.Add(piece_)];
      piece.classes = rule_.SubjectOf(scope).classes;
      for (const ClassId id : piece.classes)
        piece.line.mutable_who()->add_classes(problem_.classes[id].name);
    }
  }

  void AddRooms() {
    if (whole_.note->says.empty()) return AddWhole();
    IdSet<RoomId> judged(problem_.rooms.size(), /*full=*/whole_.note->own_periods != nullptr);
    for (const ScopeId scope : rule_.scopes()) {
      if (const RoomId room = rule_.SubjectOf(scope).room) judged.insert(room);
    }
    if (judged.empty()) return AddWhole();
    for (const RoomId id : SelectRooms(problem_, who_, except_)) {
      Requirement piece = piece_;
      piece.room = id;
      piece.line.mutable_who()->add_rooms(problem_.rooms[id].name);
      if (judged.contains(id) && TakeOwnValues({.room = id}, piece)) list_.Add(std::move(piece));
    }
  }

  void AddPerson(const Agenda& agenda, proto::Selector& who) const {
    if (agenda.teacher) who.add_teachers(problem_.teachers[agenda.teacher].name);
    if (agenda.attendee) who.add_groups(problem_.attendees[agenda.attendee].name);
  }

  void AddAgendas(const AgendaConstraint& rule, const std::string& covers) {
    const auto is_several_classes = [](const Agenda& agenda) {
      return !agenda.teacher && !agenda.attendee && agenda.classes.size() != 1;
    };
    const bool selects_rooms = covers.ends_with("rooms") || covers.starts_with("rooms");
    if (std::ranges::any_of(rule.agendas(), is_several_classes) ||
        (selects_rooms && (who_.rooms || except_.rooms)))
      return AddWhole();
    for (const Agenda& agenda : rule.agendas()) {
      agenda.teacher || agenda.attendee ? AddPerson(agenda) : void(AddClass(agenda.classes[0]));
    }
  }

  void AddPerson(const Agenda& agenda) {
    Requirement piece = piece_;
    piece.teacher = agenda.teacher;
    piece.group = agenda.attendee;
    piece.classes = agenda.classes;
    // An empty list would stand for every class.
    piece.needs_all &= !agenda.classes.empty();
    AddPerson(agenda, *piece.line.mutable_who());
    if (!agenda.whole) {
      piece.family = -1;
      for (const ClassId id : agenda.classes)
        piece.line.mutable_who()->add_classes(problem_.classes[id].name);
    }
    if (TakeOwnValues({.teacher = agenda.teacher, .attendee = agenda.attendee}, piece))
      list_.Add(std::move(piece));
  }

  const Constraint& rule_;
  const Problem& problem_;
  const std::vector<RuleNote>& notes_;
  const proto::Rule& line_;
  IdVector<RequirementId, Requirement>& list_;
  Named who_;
  Named except_;
  // The line as one requirement, and what its pieces have in common.
  Requirement whole_;
  Requirement piece_;
};

}  // namespace

void CutLine(const Constraint& rule, const proto::Rule& line, const SelectorResolver& resolver,
             IdVector<RequirementId, Requirement>& list) {
  Cutter(rule, line, resolver, list).Run();
}

std::vector<ClassId> LinkedClasses(const Constraint& rule) {
  IdSet<ClassId> classes(rule.problem().classes.size());
  Dependencies links;
  for (const ScopeId scope : rule.scopes()) {
    links.Clear();
    rule.Link(scope, links);
    if (!links.rooms.empty() || !links.periods.empty()) return {};
    for (const ClassId id : links.classes) classes.insert(id);
  }
  return classes.ids();
}

}  // namespace slotmend::explain
