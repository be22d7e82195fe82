// The variables that say when, where and by whom each lecture is given. A class that needs no room
// has none.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_CHOICES_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_CHOICES_H_

#include <deque>
#include <span>
#include <vector>

#include "engine/domains/certainties.h"
#include "engine/exact/encoding/encoding_options.h"
#include "engine/exact/encoding/formula.h"

namespace slotmend {

// The variables of one bundle.
struct Choice : Bundle {
  Freedom freedom = Freedom::kAll;
  std::vector<StartOption> starts{};
  // Sorted: those that it may use.
  std::vector<RoomId> rooms{};
  // For each start, and within that each room. Without periods there is one row, without rooms
  // none.
  Literals in_room{};
  // Those of its class's candidates that it may have; none stands for anyone else.
  std::vector<std::pair<TeacherId, Literal>> teachers{};
  // Once it has been split, a choice for each lecture.
  std::vector<Choice*> singles{};

  Literal StartsAt(PeriodId start) const;
  Literal StartsIn(PeriodId start, RoomId room) const;
  Literal HasTeacher(TeacherId teacher) const;
  // A literal for each start.
  Literals In(RoomId room) const;
};

// Every bundle that an encoder hands out is one.
inline const Choice& AsChoice(const Bundle& bundle) { return static_cast<const Choice&>(bundle); }

class Choices {
 public:
  Choices(const Instance& instance, const EncodingOptions& options, Formula& formula);

  void AddClass(ClassId id);

  std::span<const Bundle* const> Of(ClassId id) const { return by_class_[id]; }
  const Choice& Of(LectureId lecture) const { return *by_lecture_[lecture]; }
  const Choice& Alone(LectureId lecture);

  // Sets the variables as the timetable has them, as far as they can say it.
  void Express(const Placements& placements, Assignment& assignment) const;
  // Without rooms where the formula has none, and with the first candidate for anyone else.
  Placements Read(const Assignment& assignment) const;

 private:
  Freedom FreedomOf(LectureId lecture) const;
  bool CanJoin(const Choice& choice, LectureId lecture) const;
  std::vector<TeacherId> TeacherOptions(const Class& entry) const;
  void ChooseTeacher(Choice& choice);
  void ListRooms(Choice& choice) const;
  bool MayStart(const Choice& choice, PeriodId start) const;
  bool MayUse(const Choice& choice, PeriodId start, RoomId room) const;
  void ChooseStarts(Choice& choice);
  void ChooseRooms(Choice& choice);
  void ChooseRoomOnly(Choice& choice);
  void Split(Choice& choice);

  const Problem& problem_;
  const Certainties& certain_;
  const EncodingOptions& options_;
  Formula& formula_;
  std::deque<Choice> choices_;
  IdVector<ClassId, std::vector<const Bundle*>> by_class_;
  IdVector<LectureId, Choice*> by_lecture_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_CHOICES_H_
