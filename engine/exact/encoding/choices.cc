#include "engine/exact/encoding/choices.h"

#include <algorithm>

namespace slotmend {
namespace {

// -1 if it is not there.
template <typename Items, typename Key, typename Projection = std::identity>
ptrdiff_t IndexOf(const Items& sorted, Key key, Projection projection = {}) {
  const auto at = std::ranges::lower_bound(sorted, key, {}, projection);
  return at != sorted.end() && std::invoke(projection, *at) == key ? at - sorted.begin() : -1;
}

}  // namespace

Literal Choice::StartsAt(PeriodId start) const {
  const ptrdiff_t row = IndexOf(starts, start, &StartOption::period);
  return row < 0 ? kNever : starts[row].literal;
}

Literal Choice::StartsIn(PeriodId start, RoomId room) const {
  const ptrdiff_t row = IndexOf(starts, start, &StartOption::period);
  const ptrdiff_t column = row < 0 || in_room.empty() ? -1 : IndexOf(rooms, room);
  return column < 0 ? kNever : in_room[row * rooms.size() + column];
}

Literal Choice::HasTeacher(TeacherId teacher) const {
  for (const auto& [candidate, literal] : teachers) {
    if (candidate == teacher) return literal;
  }
  return kNever;
}

Literals Choice::In(RoomId room) const {
  Literals literals;
  const ptrdiff_t column = IndexOf(rooms, room);
  for (size_t at = column; column >= 0 && at < in_room.size(); at += rooms.size())
    literals.push_back(in_room[at]);
  return literals;
}

Choices::Choices(const Instance& instance, const EncodingOptions& options, Formula& formula)
    : problem_(instance.problem()),
      certain_(instance.certainties()),
      options_(options),
      formula_(formula),
      by_class_(problem_.classes.size()),
      by_lecture_(problem_.lectures.size()) {}

Freedom Choices::FreedomOf(LectureId lecture) const {
  return options_.neighbourhood != nullptr ? options_.neighbourhood->freedom[lecture]
                                           : Freedom::kAll;
}

bool Choices::CanJoin(const Choice& choice, LectureId lecture) const {
  const Premises& premises = options_.premises;
  const Class& entry = problem_.ClassOf(lecture);
  if (options_.detail == Detail::kRooms || choice.freedom != Freedom::kAll ||
      FreedomOf(lecture) != Freedom::kAll || choice.length != problem_.lectures[lecture].length ||
      (TeacherOptions(entry).size() > 1 && !premises.one_teacher)) {
    return false;
  }
  const bool one_at_a_time =
      premises.free_teachers &&
      ((premises.qualified_teachers && !entry.teachers.empty()) || !entry.co_teachers.empty());
  if (!premises.certainties) return one_at_a_time;
  const LectureId first = choice.lectures.front();
  return (one_at_a_time || certain_.AreApart(choice.class_id, choice.class_id)) &&
         certain_.Starts(first).data() == certain_.Starts(lecture).data() &&
         certain_.Rooms(first).data() == certain_.Rooms(lecture).data();
}

void Choices::AddClass(ClassId id) {
  std::vector<Choice*> own;
  for (const LectureId lecture : problem_.classes[id].lectures) {
    auto choice =
        std::ranges::find_if(own, [&](Choice* other) { return CanJoin(*other, lecture); });
    if (choice == own.end()) {
      choices_.push_back({{id, problem_.lectures[lecture].length, {}}, FreedomOf(lecture)});
      choice = own.insert(choice, &choices_.back());
    }
    (*choice)->lectures.push_back(lecture);
    by_lecture_[lecture] = *choice;
  }
  // A lecture that stays decides the teacher of those that move.
  std::ranges::stable_sort(own, {}, &Choice::freedom);
  for (Choice* choice : own) {
    ChooseTeacher(*choice);
    ListRooms(*choice);
    by_class_[id].push_back(choice);
    if (options_.detail == Detail::kRooms) {
      ChooseRoomOnly(*choice);
      continue;
    }
    ChooseStarts(*choice);
    if (options_.detail == Detail::kEverything) ChooseRooms(*choice);
  }
}

std::vector<TeacherId> Choices::TeacherOptions(const Class& entry) const {
  std::vector<TeacherId> teachers = entry.teachers;
  if (!teachers.empty() && !options_.premises.qualified_teachers) teachers.emplace_back();
  return teachers;
}

void Choices::ChooseTeacher(Choice& choice) {
  const std::vector<TeacherId> candidates = TeacherOptions(problem_.classes[choice.class_id]);
  if (candidates.empty()) return;
  if (choice.freedom != Freedom::kAll) {
    choice.teachers = {{options_.neighbourhood->centre[choice.lectures.front()].teacher, kAlways}};
  } else if (candidates.size() == 1) {
    choice.teachers = {{candidates.front(), kAlways}};
  } else if (options_.premises.one_teacher && !Of(choice.class_id).empty()) {
    choice.teachers = AsChoice(*Of(choice.class_id).front()).teachers;
  } else {
    Sum chosen;
    for (const TeacherId teacher : candidates)
      chosen.push_back({choice.teachers.emplace_back(teacher, formula_.NewVariable()).second});
    formula_.Require({.sum = chosen, .most = 1, .exact = true});
  }
}

void Choices::ListRooms(Choice& choice) const {
  const LectureId lecture = choice.lectures.front();
  if (choice.freedom == Freedom::kNone) {
    if (const RoomId room = options_.neighbourhood->centre[lecture].room) choice.rooms = {room};
    return;
  }
  if (!problem_.classes[choice.class_id].needs_room) return;
  for (const RoomId room : problem_.rooms.ids()) {
    if (!options_.premises.certainties || certain_.MayUse(lecture, room))
      choice.rooms.push_back(room);
  }
}

bool Choices::MayStart(const Choice& choice, PeriodId start) const {
  const LectureId lecture = choice.lectures.front();
  const Neighbourhood* around = options_.neighbourhood;
  if (!problem_.Fits(lecture, start) ||
      (around != nullptr && around->starts && !around->starts->contains(start)))
    return false;
  if (!options_.premises.certainties) return true;
  if (!certain_.MayStart(lecture, start)) return false;
  if (around == nullptr) return true;
  const auto is_in_the_way = [&](LectureId other) {
    return around->freedom[other] != Freedom::kAll &&
           certain_.AreApart(choice.class_id, problem_.lectures[other].class_id);
  };
  for (const PeriodId period : IdRange(start, choice.length)) {
    if (std::ranges::any_of(around->centre.During(period), is_in_the_way)) return false;
  }
  return true;
}

bool Choices::MayUse(const Choice& choice, PeriodId start, RoomId room) const {
  if (options_.premises.certainties && !certain_.IsOpen(room, start, choice.length)) return false;
  if (options_.neighbourhood == nullptr || !options_.premises.free_rooms) return true;
  for (const PeriodId period : IdRange(start, choice.length)) {
    const LectureId holder = options_.neighbourhood->centre.Holder(room, period);
    if (holder && FreedomOf(holder) == Freedom::kNone) return false;
  }
  return true;
}

void Choices::ChooseStarts(Choice& choice) {
  if (choice.freedom != Freedom::kAll) {
    const Placement& at = options_.neighbourhood->centre[choice.lectures.front()];
    if (at.placed()) choice.starts = {{at.period, kAlways}};
    return;
  }
  Sum placed;
  for (const PeriodId start : problem_.periods.ids()) {
    if (!MayStart(choice, start)) continue;
    choice.starts.push_back({start, formula_.NewVariable()});
    placed.push_back({choice.starts.back().literal});
  }
  formula_.Require({.sum = placed, .most = choice.size(), .exact = options_.premises.all_placed});
}

void Choices::ChooseRooms(Choice& choice) {
  if (choice.freedom == Freedom::kNone)
    return choice.in_room.assign(choice.starts.size() * choice.rooms.size(), kAlways);
  if (!problem_.classes[choice.class_id].needs_room) return;
  for (const auto& [start, starts] : choice.starts) {
    Sum ways = {{~starts}};
    for (const RoomId room : choice.rooms) {
      choice.in_room.push_back(MayUse(choice, start, room) ? formula_.NewVariable() : kNever);
      ways.push_back({choice.in_room.back()});
    }
    formula_.Require({.sum = ways, .most = 1, .exact = options_.premises.free_rooms});
  }
}

void Choices::ChooseRoomOnly(Choice& choice) {
  if (!problem_.classes[choice.class_id].needs_room) return;
  while (choice.in_room.size() < choice.rooms.size())
    choice.in_room.push_back(formula_.NewVariable());
  formula_.Require({.sum = SumOf(choice.in_room), .most = 1, .exact = true});
}

const Choice& Choices::Alone(LectureId lecture) {
  Choice& choice = *by_lecture_[lecture];
  if (choice.size() == 1) return choice;
  if (choice.singles.empty()) Split(choice);
  return *choice.singles[IndexOf(choice.lectures, lecture)];
}

void Choices::Split(Choice& choice) {
  for (const LectureId lecture : choice.lectures) {
    Choice& single = choices_.emplace_back(Choice{{choice.class_id, choice.length, {lecture}}});
    single.rooms = choice.rooms;
    single.teachers = choice.teachers;
    ChooseStarts(single);
    if (options_.detail == Detail::kEverything) ChooseRooms(single);
    choice.singles.push_back(&single);
  }
  const auto share_out = [&](const auto& literal_of) {
    Sum takers = {{~literal_of(choice)}};
    for (const Choice* single : choice.singles) takers.push_back({literal_of(*single)});
    formula_.Require({.sum = takers, .most = 1, .exact = true});
  };
  for (size_t i = 0; i < choice.starts.size(); ++i)
    share_out([i](const Choice& of) { return of.starts[i].literal; });
  for (size_t i = 0; i < choice.in_room.size(); ++i)
    share_out([i](const Choice& of) { return of.in_room[i]; });
}

void Choices::Express(const Placements& placements, Assignment& assignment) const {
  for (const Choice& choice : choices_) {
    for (const LectureId lecture : choice.lectures) {
      const Placement& at = placements[lecture];
      const TeacherId teacher = choice.HasTeacher(at.teacher) != kNever ? at.teacher : TeacherId();
      for (const Literal literal : {choice.StartsAt(at.period), choice.StartsIn(at.period, at.room),
                                    choice.HasTeacher(teacher)}) {
        if (!literal.is_constant()) assignment.Set(literal, true);
      }
    }
  }
}

Placements Choices::Read(const Assignment& assignment) const {
  Placements placements(problem_.lectures.size());
  for (const Choice& choice : choices_) {
    if (!choice.singles.empty()) continue;
    TeacherId teacher = choice.teachers.empty() ? TeacherId() : choice.teachers.front().first;
    for (const auto& [candidate, literal] : choice.teachers) {
      if (candidate && assignment[literal]) teacher = candidate;
    }
    for (const LectureId lecture : choice.lectures)
      placements[lecture] = Placement::Unplaced(teacher);
    auto lecture = choice.lectures.begin();
    for (const auto& [start, starts] : choice.starts) {
      if (!assignment[starts]) continue;
      Placement& at = placements[*lecture++] = Placement::At(start, teacher, RoomId());
      for (const RoomId room : choice.rooms) {
        if (assignment[choice.StartsIn(start, room)]) at.room = room;
      }
    }
  }
  return placements;
}

}  // namespace slotmend
