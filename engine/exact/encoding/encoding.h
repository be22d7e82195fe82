// A problem as a formula, from the encodings that its rules state.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_H_

#include <functional>
#include <optional>
#include <vector>

#include "engine/exact/encoding/bookings.h"
#include "engine/exact/encoding/room_counts.h"

namespace slotmend {

// How a formula stands to a rule's definition. It never counts more.
enum class Fidelity {
  kExact,
  // The rule asks about periods or rooms that this formula does not have.
  kLacksDetail,
  // The rule has no encoding, or one that may count less.
  kUnderestimate,
};

struct Omission {
  const Constraint* rule = nullptr;
  Fidelity fidelity = Fidelity::kExact;
};

// Build() does it all. To choose rules and prices yourself: Begin(), then Require() and Price(),
// then Finish(). The steps that return false were stopped or ran out of memory.
class Encoding final : private Encoder {
 public:
  // The neighbourhood of the options must outlive it.
  Encoding(const Instance& instance, const EncodingOptions& options, Stop stop);
  Encoding(const Encoding&) = delete;
  Encoding& operator=(const Encoding&) = delete;

  // Hard and firm rules must hold, and soft ones cost their weights. In a neighbourhood, scopes
  // that cannot change are skipped.
  bool Build();

  bool Begin();
  // Begin(), and then Add() for each rule that is wanted.
  bool BeginWith(const std::function<bool(const Constraint&)>& wanted);
  // The scope holds, or else `unless` is true.
  Fidelity Require(const Constraint& rule, ScopeId scope, Literal unless = kNever);
  Fidelity Price(const Constraint& rule, ScopeId scope, int64_t weight);
  // All the scopes of a rule, at its own strength.
  bool Add(const Constraint& rule);
  bool Finish();

  Formula& formula() { return formula_; }
  const Formula& formula() const { return formula_; }
  const Choices& choices() const { return choices_; }
  const RoomCounts& room_counts() const { return room_counts_; }
  // The rules that Add() has not encoded exactly.
  const std::vector<Omission>& omissions() const { return omissions_; }
  bool too_large() const { return too_large_ || formula_.bytes() > options_.memory_bytes; }

  Assignment Express(const Placements& placements) const;
  // Rooms that were only counted are matched, which may add to `shortages`. Not for Detail::kRooms.
  Timetable Read(const Assignment& assignment,
                 std::vector<IdSet<RoomId>>* shortages = nullptr) const;

 private:
  const Problem& problem() const override { return instance_.problem(); }
  std::span<const Bundle* const> BundlesOf(ClassId id) override { return choices_.Of(id); }
  const Bundle& BundleOf(LectureId lecture) override { return choices_.Of(lecture); }
  const Bundle& Alone(LectureId lecture) override { return choices_.Alone(lecture); }
  std::span<const StartOption> Starts(const Bundle& bundle) override;
  Literal StartsAt(const Bundle& bundle, PeriodId start) override;
  Literal StartsIn(const Bundle& bundle, PeriodId start, RoomId room) override;
  Literal Uses(const Bundle& bundle, RoomId room) override;
  Literal HasTeacher(const Bundle& bundle, TeacherId teacher) override;
  Sum Placed(const Bundle& bundle) override;
  Literal LacksTeacher(LectureId lecture) override;
  Literal LacksRoom(LectureId lecture) override;
  Literals Busy(const Agenda& agenda, DayId day) override;
  Literal AnyOf(Literals literals) override;
  Literal Exceeds(Sum sum, int64_t most) override;
  void Count(Literals all_of, int violations) override;
  void CountExcess(Sum sum, int64_t most) override;
  void CountByRoom(const Bundle& bundle, const IdVector<RoomId, int>& violations) override;
  void Underestimate() override { underestimates_ = true; }

  // Note that the scope needs them, and say whether the formula has them.
  bool NeedPeriods();
  bool NeedRooms();
  bool IsOneAtATime(const Agenda& agenda) const;
  bool CanChange(const Constraint& rule, ScopeId scope);
  void LimitRoomTotals();
  // Moves what a rule has counted into the formula; a weight of none means that it must be 0.
  Fidelity Enter(std::optional<int64_t> weight, Literal unless);
  bool GoOn();

  const Instance& instance_;
  const EncodingOptions options_;
  const Stop stop_;
  Formula formula_;
  Choices choices_;
  RoomCounts room_counts_;
  IdVector<LectureId, Literal> lacks_teacher_;
  IdVector<LectureId, Literal> lacks_room_;
  std::vector<Omission> omissions_;
  Dependencies links_;
  int64_t booked_bytes_ = 0;
  bool too_large_ = false;

  // What the present scope has counted, which is dropped if it turns out to lack detail.
  std::vector<std::pair<Literals, int>> counts_;
  std::vector<std::pair<Sum, int64_t>> excesses_;
  std::vector<std::pair<const Choice*, IdVector<RoomId, int>>> room_tables_;
  bool lacks_detail_ = false;
  bool is_left_out_ = false;
  bool underestimates_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_H_
