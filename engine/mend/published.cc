#include "engine/mend/published.h"

#include <algorithm>
#include <map>

#include "engine/domains/certainties.h"

namespace slotmend {
namespace {

bool WantsRoom(const OldLesson& lesson) { return lesson.room || lesson.has_lost_its_room; }

bool HasRoomOf(const OldLesson& lesson, const Placement& at) {
  return !lesson.has_lost_its_room && (!lesson.room || lesson.room == at.room);
}

bool HasPeriodOf(const OldLesson& lesson, const Placement& at) {
  return at.placed() && lesson.period == at.period;
}

// The lesson with no more than a measure asks of it.
OldLesson AsAsked(Measure measure, OldLesson lesson) {
  if (measure != Measure::kLessons && measure != Measure::kRooms) {
    lesson.room = RoomId();
    lesson.has_lost_its_room = false;
  }
  if (measure == Measure::kPeriods || measure == Measure::kRooms) lesson.teacher = TeacherId();
  return lesson;
}

// How many earlier lessons ask the same, each of which needs a lecture of its own.
int RankOf(Measure measure, const Series& series, size_t index) {
  const OldLesson own = AsAsked(measure, series.lessons[index]);
  int rank = 0;
  for (size_t i = 0; i < index; ++i) {
    if (series.lessons[i].period != own.period) continue;
    const OldLesson other = AsAsked(measure, series.lessons[i]);
    rank += other.room == own.room && other.teacher == own.teacher;
  }
  return rank;
}

bool IsKept(Measure measure, const View& view, const Series& series, size_t index) {
  const OldLesson lesson = AsAsked(measure, series.lessons[index]);
  int keepers = 0;
  for (const LectureId lecture : series.lectures)
    keepers += Published::Keeps(lesson, view[lecture]);
  return keepers != 0 && keepers > RankOf(measure, series, index);
}

bool IsOldPeriod(const Series& series, PeriodId period) {
  return std::ranges::count(series.lessons, period, &OldLesson::period) != 0;
}

std::vector<const Bundle*> BundlesOf(const Series& series, Encoder& encoder) {
  std::vector<const Bundle*> bundles;
  for (const Bundle* bundle : encoder.BundlesOf(series.class_id)) {
    if (bundle->length == series.length) bundles.push_back(bundle);
  }
  return bundles;
}

// A formula knows a teacher who is not a candidate only as someone else.
Literal TaughtBy(TeacherId teacher, const Bundle& bundle, Encoder& encoder) {
  if (!teacher) return kAlways;
  const Literal has = encoder.HasTeacher(bundle, teacher);
  const std::vector<TeacherId>& candidates = encoder.problem().classes[bundle.class_id].teachers;
  if (has != kNever || std::ranges::count(candidates, teacher) != 0) return has;
  return candidates.empty() ? kAlways : encoder.HasTeacher(bundle, TeacherId());
}

}  // namespace

Published::Published(const Instance& instance, const std::vector<OldLesson>& old)
    : instance_(instance) {
  const Problem& problem = instance.problem();
  std::map<std::pair<ClassId, int>, Series> found;
  for (size_t index = 0; index < old.size(); ++index) {
    OldLesson lesson = old[index];
    const Class& entry = problem.classes[lesson.class_id];
    const bool is_qualified = std::ranges::count(entry.teachers, lesson.teacher) != 0;
    if (instance.certainties().Holds(lesson.class_id, Narrowing::Basic::kOneTeacher) &&
        (!is_qualified || entry.teachers.size() == 1))
      lesson.teacher = TeacherId();
    if (!entry.needs_room) {
      lesson.room = RoomId();
      lesson.has_lost_its_room = false;
    }
    Series& series =
        found.try_emplace({lesson.class_id, lesson.length}, Series{lesson.class_id, lesson.length})
            .first->second;
    series.lessons.push_back(lesson);
    series.indices.push_back(static_cast<int>(index));
  }
  for (auto& [key, series] : found) {
    for (const LectureId lecture : problem.classes[series.class_id].lectures) {
      if (problem.lectures[lecture].length == series.length) series.lectures.push_back(lecture);
    }
    series_.push_back(std::move(series));
  }
}

bool Published::Keeps(const OldLesson& lesson, const Placement& at) {
  return HasPeriodOf(lesson, at) && HasRoomOf(lesson, at) &&
         (!lesson.teacher || lesson.teacher == at.teacher);
}

bool Published::CanDiffer(Measure measure, const Series& series) const {
  if (series.lectures.empty()) return false;
  if (measure == Measure::kRooms) return std::ranges::any_of(series.lessons, WantsRoom);
  return measure != Measure::kTeachers ||
         std::ranges::any_of(series.lessons, [](const OldLesson& each) { return !!each.teacher; });
}

bool Published::IsBoundToMove(const OldLesson& lesson, const Series& series) const {
  const Certainties& certain = instance_.certainties();
  if (lesson.has_lost_its_room) return true;
  if (!lesson.period || !lesson.room ||
      !instance_.problem().Fits(series.lectures[0], lesson.period))
    return false;
  return !certain.IsOpen(lesson.room, lesson.period, series.length) ||
         std::ranges::none_of(series.lectures,
                              [&](LectureId id) { return certain.MayUse(id, lesson.room); });
}

int Published::Count(Measure measure, const View& view, const Series& series) const {
  if (measure == Measure::kRooms) return CountRooms(view, series);
  int changes = 0;
  for (size_t i = 0; i < series.lessons.size(); ++i) {
    const OldLesson& lesson = series.lessons[i];
    if (measure != Measure::kTeachers) {
      changes += !IsKept(measure, view, series, i) ||
                 (measure == Measure::kLessonsByPeriod && IsBoundToMove(lesson, series));
    } else if (lesson.teacher) {
      const auto has_it = [&](LectureId id) { return view[id].teacher == lesson.teacher; };
      changes += std::ranges::count_if(series.lectures, has_it) <=
                 std::ranges::count(std::span(series.lessons).first(i), lesson.teacher,
                                    &OldLesson::teacher);
    }
  }
  return std::max(0, changes - series.spare());
}

// A lesson that has left its period has kept its room if a lecture at a new period is in it.
int Published::CountRooms(const View& view, const Series& series) const {
  int in_place = 0;
  int elsewhere = 0;
  for (size_t i = 0; i < series.lessons.size(); ++i) {
    const OldLesson& lesson = series.lessons[i];
    if (!WantsRoom(lesson)) continue;
    if (IsKept(Measure::kPeriods, view, series, i)) {
      in_place += !IsKept(Measure::kRooms, view, series, i);
      continue;
    }
    int left = 0;
    for (const LectureId lecture : series.lectures) {
      const Placement& at = view[lecture];
      left += at.placed() && HasRoomOf(lesson, at) && !IsOldPeriod(series, at.period);
    }
    for (size_t j = 0; j < i && left > 0; ++j)
      left -= series.lessons[j].room == lesson.room && !IsKept(Measure::kPeriods, view, series, j);
    elsewhere += left == 0;
  }
  return in_place + std::max(0, elsewhere - series.spare());
}

int Published::Count(Measure measure, const View& view) const {
  int count = 0;
  for (const Series& series : series_)
    count += CanDiffer(measure, series) ? Count(measure, view, series) : 0;
  return count;
}

int64_t Published::Distance(const View& view) const {
  return int64_t{kWorthOfAPeriod} *
             (Count(Measure::kPeriods, view) + Count(Measure::kTeachers, view)) +
         Count(Measure::kRooms, view);
}

Literal Published::Kept(Measure measure, const Series& series, size_t index,
                        Encoder& encoder) const {
  const OldLesson lesson = AsAsked(measure, series.lessons[index]);
  if (!lesson.period || lesson.has_lost_its_room) return kNever;
  Sum keepers;
  for (const Bundle* bundle : BundlesOf(series, encoder)) {
    keepers.push_back(
        {encoder.AllOf({lesson.room ? encoder.StartsIn(*bundle, lesson.period, lesson.room)
                                    : encoder.StartsAt(*bundle, lesson.period),
                        TaughtBy(lesson.teacher, *bundle, encoder)})});
  }
  return encoder.Exceeds(keepers, RankOf(measure, series, index));
}

void Published::Encode(Measure measure, const Series& series, Encoder& encoder,
                       Sum& changes) const {
  if (measure == Measure::kRooms) return EncodeRooms(series, encoder, changes);
  for (size_t i = 0; i < series.lessons.size(); ++i) {
    const OldLesson& lesson = series.lessons[i];
    if (measure != Measure::kTeachers) {
      const bool must = measure == Measure::kLessonsByPeriod && IsBoundToMove(lesson, series);
      changes.push_back({must ? kAlways : ~Kept(measure, series, i, encoder)});
    } else if (lesson.teacher) {
      Sum share;
      for (const Bundle* bundle : BundlesOf(series, encoder))
        share.push_back({TaughtBy(lesson.teacher, *bundle, encoder), bundle->size()});
      changes.push_back(
          {~encoder.Exceeds(share, std::ranges::count(std::span(series.lessons).first(i),
                                                      lesson.teacher, &OldLesson::teacher))});
    }
  }
}

void Published::EncodeRooms(const Series& series, Encoder& encoder, Sum& changes) const {
  std::map<RoomId, Sum> leavers;
  for (size_t i = 0; i < series.lessons.size(); ++i) {
    if (!WantsRoom(series.lessons[i])) continue;
    const Literal stays = Kept(Measure::kPeriods, series, i, encoder);
    encoder.Count({stays, ~Kept(Measure::kRooms, series, i, encoder)});
    leavers[series.lessons[i].room].push_back({~stays});
  }
  for (const auto& [room, left] : leavers) {
    Sum newcomers;
    for (const Bundle* bundle : BundlesOf(series, encoder)) {
      for (const StartOption& start : encoder.Starts(*bundle)) {
        if (room && !IsOldPeriod(series, start.period))
          newcomers.push_back({encoder.StartsIn(*bundle, start.period, room)});
      }
    }
    for (int k = 0; k < std::ssize(left); ++k)
      changes.push_back(
          {encoder.AllOf({encoder.Exceeds(left, k), ~encoder.Exceeds(newcomers, k)})});
  }
}

std::vector<int> Published::Match(const Series& series, const View& view) const {
  using Likeness = bool (*)(const OldLesson&, const Placement&);
  constexpr Likeness kLikenesses[] = {
      Keeps, HasPeriodOf,
      [](const OldLesson& lesson, const Placement& at) {
        return at.placed() && HasRoomOf(lesson, at);
      },
      [](const OldLesson& /*lesson*/, const Placement& at) { return at.placed(); },
      [](const OldLesson& /*lesson*/, const Placement& /*at*/) { return true; }};
  std::vector<int> matches(series.lectures.size(), -1);
  std::vector<bool> taken(series.lessons.size());
  for (const Likeness alike : kLikenesses) {
    for (size_t k = 0; k < matches.size(); ++k) {
      for (size_t i = 0; i < taken.size() && matches[k] < 0; ++i) {
        if (taken[i] || !alike(series.lessons[i], view[series.lectures[k]])) continue;
        taken[i] = true;
        matches[k] = static_cast<int>(i);
      }
    }
  }
  return matches;
}

}  // namespace slotmend
