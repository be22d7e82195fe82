#include "tools/explain/cutter.h"

#include <algorithm>
#include <set>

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

// Where lengths differ, which lectures of two tied classes run together depends on the others.
bool HaveOneShape(const Problem& problem, const std::vector<ClassId>& classes) {
  std::set<std::multiset<int>> shapes;
  std::set<int> lengths;
  for (const ClassId id : classes) {
    std::multiset<int> shape;
    for (const LectureId lecture : problem.classes[id].lectures)
      shape.insert(problem.lectures[lecture].length);
    lengths.insert(shape.begin(), shape.end());
    shapes.insert(std::move(shape));
  }
  return shapes.size() == 1 || lengths.size() == 1;
}

// Cuts one line of rules.
class Cutter {
 public:
  Cutter(const Constraint& rule, const proto::Rule& line, const SelectorResolver& resolver,
         IdVector<RequirementId, Requirement>& list)
      : rule_(rule), problem_(rule.problem()), name_(rule.info().name), line_(line), list_(list) {
    Mistakes none;
    who_ = resolver.Resolve(line.who(), "", none);
    except_ = resolver.Resolve(line.except(), "", none);
  }

  void Run() {
    if (!HasTwoBounds(name_)) return Cut(NoteOn(name_), "");
    Cut(NoteOn(name_, "least"), "most");
    Cut(NoteOn(name_, "most"), "least");
  }

 private:
  void Cut(const RuleNote& note, const std::string& other_bound) {
    whole_ = {.origin = &rule_,
              .note = &note,
              .line = line_,
              .periods = PeriodSet(problem_.periods.size()),
              .needs_all = note.Has(RuleNote::kNeedsAll)};
    whole_.line.set_rule(name_);
    whole_.line.mutable_parameters()->erase(other_bound);
    if (!other_bound.empty() && ParameterOf(line_, note.parameter).empty() && !HasOwnLoads())
      return;
    if (note.lever == RuleNote::Lever::kFewerPeriods ||
        note.lever == RuleNote::Lever::kMorePeriods) {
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
    if (name_ == "block_together") return AddBlocks();
    if (name_ == "home_room") return AddHomes();
    if (covers == "rooms") return AddRooms();
    if (const auto* people = dynamic_cast<const AgendaConstraint*>(&rule_))
      return AddAgendas(*people, covers);
    const bool is_by_class =
        Is<LectureConstraint>(rule_) || Is<ClassConstraint>(rule_) || name_ == "pinned";
    if (covers == "classes" && is_by_class && EachScopeReadsOneClass()) return AddClasses();
    AddWhole();
  }

  bool HasOwnLoads() const {
    return name_ == "teacher_load" && ParameterOf(line_, "least").empty() &&
           ParameterOf(line_, "most").empty();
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
    if (name_ == "room_to_itself") whole.classes = SelectClasses(problem_, who_, except_);
    if (name_ == "same_time") whole.needs_all = !HaveOneShape(problem_, whole.classes);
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

  // Whose homes count depends on the people that the line selects.
  void AddHomes() {
    IdVector<ClassId, proto::Selector> people(problem_.classes.size());
    for (const Agenda& agenda : SelectAgendas(problem_, who_, except_, Whose::kEveryone)) {
      for (const ClassId id : agenda.classes) AddPerson(agenda, people[id]);
    }
    piece_.family = -1;
    for (const ClassId id : LinkedClasses(rule_))
      AddClass(id).line.mutable_who()->MergeFrom(people[id]);
  }

  void AddBlocks() {
    for (const ScopeId scope : rule_.scopes()) {
      Requirement& piece = list_[list_.Add(piece_)];
      piece.classes = rule_.SubjectOf(scope).classes;
      for (const ClassId id : piece.classes)
        piece.line.mutable_who()->add_classes(problem_.classes[id].name);
    }
  }

  void AddRooms() {
    if (whole_.note->says == nullptr) return AddWhole();
    for (const RoomId id : SelectRooms(problem_, who_, except_)) {
      const Room& room = problem_.rooms[id];
      Requirement piece = piece_;
      piece.room = id;
      piece.line.mutable_who()->add_rooms(room.name);
      if (piece.periods.empty()) piece.periods = room.closed;
      if (name_ == "room_closed" ? !piece.periods.empty() : room.shared)
        list_.Add(std::move(piece));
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
    if (name_ == "unavailable" && piece.periods.empty()) {
      piece.periods = agenda.teacher ? problem_.teachers[agenda.teacher].unavailable
                                     : problem_.attendees[agenda.attendee].unavailable;
    }
    if (HasOwnLoads()) {
      if (!agenda.teacher) return;
      const Teacher& teacher = problem_.teachers[agenda.teacher];
      const std::optional<int> load =
          piece.note->lever == RuleNote::Lever::kLower ? teacher.least_load : teacher.most_load;
      if (!load) return;
      (*piece.line.mutable_parameters())[piece.note->parameter] = std::to_string(*load);
      piece.family = -1;
    }
    list_.Add(std::move(piece));
  }

  const Constraint& rule_;
  const Problem& problem_;
  const std::string& name_;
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
