#include "engine/mend/trial.h"

namespace slotmend {
namespace {

std::vector<Term> BindingTerms(const Instance& instance) {
  std::vector<Term> terms;
  for (const auto& rule : instance.constraints()) {
    if (rule->strength() != Strength::kSoft)
      terms.push_back({rule.get(), rule->weight(), rule->per_student()});
  }
  return terms;
}

}  // namespace

Rebookings WaysBack(const Published& published, const Timetable& timetable) {
  Rebookings ways;
  for (const Series& series : published.series()) {
    const std::vector<int> matches = published.Match(series, timetable);
    for (size_t k = 0; k < matches.size(); ++k) {
      if (matches[k] < 0) continue;
      const OldLesson& lesson = series.lessons[matches[k]];
      const LectureId lecture = series.lectures[k];
      const Placement& at = timetable[lecture];
      if (!lesson.period || !timetable.problem().Fits(lecture, lesson.period)) continue;
      const Placement back =
          Placement::At(lesson.period, lesson.teacher ? lesson.teacher : at.teacher,
                        lesson.room ? lesson.room : at.room);
      if (back.period != at.period || back.teacher != at.teacher || back.room != at.room)
        ways.emplace(lecture, back);
    }
  }
  return ways;
}

Trial::Trial(const Instance& instance, Timetable timetable)
    : timetable_(std::move(timetable)), index_(instance.problem(), BindingTerms(instance)) {}

std::vector<Violation> Trial::Try(const Rebookings& rebookings) {
  Rebookings before;
  for (const auto& [lecture, to] : rebookings) {
    before.emplace(lecture, timetable_[lecture]);
    timetable_.Book(lecture, PeriodId(), to.teacher, RoomId());
  }
  move_.Clear();
  for (const auto& [lecture, to] : rebookings) {
    timetable_.Book(lecture, to.period, to.teacher, to.room);
    if (before[lecture] != timetable_[lecture])
      move_.Add(timetable_.problem(), lecture, before[lecture], timetable_[lecture]);
  }
  index_.ClearTouched();
  index_.Touch(move_);
  std::vector<Violation> broken;
  for (const int i : index_.touched()) {
    const auto [rule, scope, weight] = index_[i];
    const int count = weight == 0 ? 0 : rule->Violations(timetable_, scope);
    if (count == 0) continue;
    broken.push_back({rule, scope, count, count * weight, {}});
    rule->Blame(timetable_, scope, broken.back().culprits);
  }
  return broken;
}

}  // namespace slotmend
