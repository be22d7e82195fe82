#include "tools/explain/rule_notes.h"

#include <algorithm>

namespace slotmend::explain {
namespace {

using enum RuleNote::Trait;
using enum RuleNote::Lever;

constexpr int kGapLike = kNeedsAll | kReadsClosures;

constexpr RuleNote kUnknown = {"", nullptr, kGapLike};

constexpr RuleNote kNotes[] = {
    {"class_not_concurrent", "=no student has two lessons at once", kBasic},
    {"class_room_period_invariant", "=a lesson's room is booked for its period", kBasic},
    {"class_teacher", "=a class keeps one teacher", kBasic},
    {"lecture_has_room", "=each lesson needs a room that is free", kBasic},
    {"lecture_has_teacher", "=no teacher is in two places at once", kBasic},
    {"lecture_placed", "=every lesson takes place", kBasic},

    {"begins_the_day", "=[classes] must be the first lesson of the day"},
    {"busy_pattern", "<has|have> the pattern [pattern] at most [most time] a day", kNeedsAll,
     kRaise, "most"},
    {"curriculum_compactness", "<has|have> no lesson that stands alone", kNeedsAll},
    {"ends_the_day", "=[classes] must be the last lesson of the day"},
    {"gaps_a_day", "<has|have> at most [most gap] a day", kGapLike, kRaise, "most"},
    {"gaps_a_week", "<has|have> at most [most gap] a week", kGapLike, kRaise, "most"},
    {"least_working_days", "<has|have> lessons on at least [least day]", kNeedsAll, kLower,
     "least"},
    {"lessons_a_day", "<has|have> at least [least lesson] on a day with any", kNeedsAll, kLower,
     "least"},
    {"lessons_a_day", "<has|have> at most [most lesson] a day", 0, kRaise, "most"},
    {"longest_day", "<has|have> days of at most [most period], first lesson to last", 0, kRaise,
     "most"},
    {"lunch_break", "<has|have> [length period] free for lunch within [periods]", 0, kMorePeriods,
     "periods"},
    {"most_days_in_periods", "<has|have> lessons in [periods] on at most [most day]", 0, kRaise,
     "most"},
    {"most_in_a_row", "<has|have> at most [most lesson] in a row", 0, kRaise, "most"},
    {"most_late_starts", "<starts|start> late on at most [most day]", kGapLike, kRaise, "most"},
    {"most_long_days", "<has|have> at most [most day] longer than [longer_than period]", 0, kRaise,
     "most"},
    {"most_working_days", "<has|have> lessons on at most [most day]", 0, kRaise, "most"},
    {"moves_a_day", "<moves|move> between [@places] at most [most time] a day", 0, kRaise, "most"},
    {"moves_a_week", "<moves|move> between [@places] at most [most time] a week", 0, kRaise,
     "most"},
    {"preferred_periods", "<has|have> lessons only on [periods]", 0, kMorePeriods, "periods"},
    {"rest_after", "=At least [least period] must pass after [classes] and before [before]", 0,
     kLower, "least"},
    {"rest_between_days", "<has|have> at least [least period] free between two days", 0, kLower,
     "least"},
    {"starts_early", "<has|have> at most [most period] free before the first lesson", kGapLike,
     kRaise, "most"},
    {"teacher_load", "<teaches|teach> at least [least period] a week", kNeedsAll | kFact, kLower,
     "least"},
    {"teacher_load", "<teaches|teach> at most [most period] a week", kFact, kRaise, "most"},
    {"time_to_move", "<needs|need> [least period] to move between [@places]", 0, kLower, "least"},
    {"travel_between_sites", "cannot change sites from one period to the next"},
    {"unavailable", "<is|are> unavailable [periods]", kFact, kFewerPeriods, "periods"},

    {"breaks", "=Nothing is taught in a break, which leaves [@teaching_periods]", kWhole | kFact},
    {"class_minimum_work_days", "<meets|meet> on at least [days day]", 0, kLower, "days"},
    {"class_period_unavailable", "cannot meet on [periods]", 0, kFewerPeriods, "periods"},
    {"days_between_lectures", "<has|have> lessons at least [least day] apart", 0, kLower, "least"},
    {"days_between_lectures", "<has|have> at most [most day] from one lesson to the next", 0,
     kRaise, "most"},
    {"double_lectures", "<has|have> a day's lessons back to back, in one room"},
    {"period_long_enough", "<needs|need> a period of [@minutes]", kFact},
    {"pinned", "<is|are> pinned[@pin]", 0, kMorePeriods, "period"},
    {"preferred_starts", "may start only on [periods]", 0, kMorePeriods, "periods"},
    {"student_spread", "must not be [@spread] for a student who has two of them", 0, kLower,
     "most_apart"},

    {"avoid_rooms", "cannot use [rooms]"},
    {"class_room_capacity", "<needs|need> [@seats], which [@rooms_have]", kFact},
    {"class_room_stability", "<stays|stay> in one room all week"},
    {"class_rooms", "may use only [@rooms]"},
    {"home_room", "must be in the home room of a teacher or group"},
    {"mixed_lengths", "<holds|hold> only exams of one length at a time"},
    {"most_rooms", "<uses|use> at most [most room] in all", 0, kRaise, "most"},
    {"preferred_rooms", "may use only [rooms]"},
    {"room_closed", "<is|are> closed [periods]", kFact, kFewerPeriods, "periods"},
    {"room_features", "<needs|need> a room with [@features], which [@rooms_have]", kFact},
    {"room_off_limits", "cannot use [rooms] on [periods]", 0, kFewerPeriods, "periods"},
    {"room_to_itself", "may not share a room", kWhole},
    {"room_too_large", "may leave at most [spare_seats seat] empty, which allows [@rooms]"},
    {"same_room_back_to_back", "<stays|stay> in one room for lessons that are back to back"},
    {"shared_room_capacity", "<has|have> [@seats] for all who sit there at once", kFact},

    {"block_together", "run at the same times, as block [@block]"},
    {"consecutive", "=[@pairs must come directly before]"},
    {"days_apart", "<has|have> lessons at least [least day] apart", 0, kLower, "least"},
    {"days_apart", "<has|have> lessons at most [most day] apart", 0, kRaise, "most"},
    {"grouped", "=[classes] must form one run on one day", kNeedsAll},
    {"lectures_at_once", "<has|have> at least [least lesson] at once", kNeedsAll, kLower, "least"},
    {"lectures_at_once", "<has|have> at most [most lesson] at once", 0, kRaise, "most"},
    {"most_on_one_day", "<has|have> at most [most lecture] a day in all", 0, kRaise, "most"},
    {"not_consecutive", "<has|have> no two lessons back to back"},
    {"not_during", "=[@pairs cannot meet during]"},
    {"not_same_time", "cannot meet at the same time"},
    {"ordered", "=[@pairs must come before]"},
    {"ordered_if_same_day", "=On a day with both, [@pairs must come before]"},
    {"periods_apart", "<has|have> at least [least period] between two lessons of a day", 0, kLower,
     "least"},
    {"periods_used", "<uses|use> at least [least period] in all", kNeedsAll, kLower, "least"},
    {"periods_used", "<uses|use> at most [most period] in all", 0, kRaise, "most"},
    {"same_day", "<has|have> all lessons on one day"},
    {"same_time", "start at the same times"},
    {"same_time_of_day", "<has|have> all lessons at one time of day"},
    {"together_if_same_day", "<has|have> the lessons of one day back to back"},
};

}  // namespace

const RuleNote& NoteOn(const std::string& rule, const std::string& bound) {
  const auto* note = std::ranges::find_if(kNotes, [&](const RuleNote& each) {
    return each.rule == rule && (bound.empty() || each.parameter == bound);
  });
  return note == std::end(kNotes) ? kUnknown : *note;
}

bool HasTwoBounds(const std::string& rule) {
  return &NoteOn(rule, "least") != &kUnknown && &NoteOn(rule, "most") != &kUnknown;
}

}  // namespace slotmend::explain
