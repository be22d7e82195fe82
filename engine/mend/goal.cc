#include "engine/mend/goal.h"

#include <algorithm>

namespace slotmend {
namespace {

// For a rule that no problem lists.
class OwnSetup final : public RuleSetup {
 public:
  OwnSetup(const Problem& problem, Strength strength, int64_t weight)
      : problem_(problem),
        heading_{.label = info().name,
                 .strength = strength,
                 .weight =
                     static_cast<int>(std::min<int64_t>(weight, std::numeric_limits<int>::max()))} {
  }

  const Problem& problem() const override { return problem_; }
  const RuleInfo& info() const override {
    static const auto* const kInfo = new RuleInfo{
        .name = "stays", .summary = "A lesson stays where it was.", .counts = "changes"};
    return *kInfo;
  }
  const Heading& heading() const override { return heading_; }
  std::vector<ClassId> SelectedClasses() override { return {}; }
  std::vector<RoomId> SelectedRooms() override { return {}; }
  std::vector<Agenda> SelectedAgendas(Whose /*by_default*/) override { return {}; }
  std::optional<int> ReadInteger(const ParameterInfo& /*parameter*/) override { return {}; }
  std::optional<std::string> ReadText(const ParameterInfo& /*parameter*/) override { return {}; }
  void Reject(const std::string& /*parameter*/, const std::string& /*cause*/) override {}

 private:
  const Problem& problem_;
  const Heading heading_;
};

// A scope for each series.
class Stays final : public Constraint {
 public:
  Stays(const RuleSetup& setup, const Published& published, Measure measure)
      : Constraint(setup), published_(published), measure_(measure) {
    for (const Series& series : published.series()) {
      if (published.CanDiffer(measure, series)) series_.push_back(&series);
    }
  }

  int scope_count() const override { return static_cast<int>(series_.size()); }
  int Violations(const View& view, ScopeId scope) const override {
    return published_.Count(measure_, view, *series_[scope.value()]);
  }
  void Link(ScopeId scope, Dependencies& dependencies) const override {
    dependencies.classes = {series_[scope.value()]->class_id};
  }
  Subject SubjectOf(ScopeId scope) const override {
    return {.classes = {series_[scope.value()]->class_id}};
  }
  Aspects reads() const override {
    return measure_ == Measure::kPeriods    ? kTime
           : measure_ == Measure::kTeachers ? kTeacher
                                            : kEveryAspect;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Series& series = *series_[scope.value()];
    Sum changes;
    published_.Encode(measure_, series, encoder, changes);
    encoder.CountExcess(changes, series.spare());
  }

 private:
  const Published& published_;
  const Measure measure_;
  std::vector<const Series*> series_;
};

// One scope: the lessons moved beyond the most.
class MoveLimit final : public Constraint {
 public:
  MoveLimit(const RuleSetup& setup, const Published& published, int most)
      : Constraint(setup), published_(published), most_(most) {}

  const Published& published() const { return published_; }
  int Excess(int moved) const { return std::max(0, moved - most_); }

  int scope_count() const override { return 1; }
  int Violations(const View& view, ScopeId /*scope*/) const override {
    return Excess(published_.Count(Measure::kLessons, view));
  }
  void Link(ScopeId /*scope*/, Dependencies& dependencies) const override {
    for (const ClassId id : problem().classes.ids()) dependencies.classes.push_back(id);
  }
  Subject SubjectOf(ScopeId /*scope*/) const override { return {}; }
  TrackerFactory tracker() const override;
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override {
    Sum moved;
    for (const Series& series : published_.series()) {
      if (series.lectures.empty()) continue;
      Sum changes;
      published_.Encode(Measure::kLessons, series, encoder, changes);
      if (series.spare() == 0) moved.insert(moved.end(), changes.begin(), changes.end());
      for (int k = series.spare(); series.spare() != 0 && k < std::ssize(changes); ++k)
        moved.push_back({encoder.Exceeds(changes, k)});
    }
    encoder.CountExcess(moved, most_);
  }

 private:
  const Published& published_;
  const int most_;
};

class MoveLimitTracker final : public Tracker {
 public:
  MoveLimitTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : rule_(terms.front().As<MoveLimit>()),
        weight_(terms.front().weight),
        timetable_(timetable),
        overlay_(timetable),
        series_(timetable.placements().size()),
        moved_(rule_.published().Count(Measure::kLessons, timetable)) {
    for (const Series& series : rule_.published().series()) {
      for (const LectureId lecture : series.lectures) series_[lecture] = &series;
    }
  }

  int64_t Delta(const Move& move) override {
    return weight_ * (rule_.Excess(moved_ + Gain(move)) - rule_.Excess(moved_));
  }
  void Commit(const Move& move) override { moved_ += Gain(move); }

 private:
  int Gain(const Move& move) {
    touched_.clear();
    for (const Transposition& step : move) {
      const Series* series = series_[step.lecture];
      if (series != nullptr && std::ranges::count(touched_, series) == 0)
        touched_.push_back(series);
    }
    const auto count = [this](const View& view) {
      int moved = 0;
      for (const Series* series : touched_)
        moved += rule_.published().Count(Measure::kLessons, view, *series);
      return moved;
    };
    return overlay_.Show(move, count) - count(timetable_);
  }

  const MoveLimit& rule_;
  const int64_t weight_;
  const Timetable& timetable_;
  Overlay overlay_;
  IdVector<LectureId, const Series*> series_;
  int moved_;
  std::vector<const Series*> touched_;
};

TrackerFactory MoveLimit::tracker() const { return &MakeTracker<MoveLimitTracker>; }

}  // namespace

Goal::Goal(const Published& published, const Terms& terms)
    : instance_(published.instance().problem_) {
  const Instance& original = published.instance();
  instance_.domains_ = original.domains_;
  instance_.certainties_ = original.certainties_;
  auto& rules = instance_.constraints_;
  for (const auto& rule : original.constraints()) {
    if (terms.keeps_soft_rules || rule->strength() != Strength::kSoft)
      rules.emplace_back(rule.get());
  }
  borrowed_ = rules.size();
  const auto add = [&](Measure measure, int64_t weight) {
    auto rule = std::make_unique<Stays>(OwnSetup(original.problem(), Strength::kSoft, weight),
                                        published, measure);
    if (weight != 0 && rule->scope_count() != 0) rules.push_back(std::move(rule));
  };
  add(Measure::kPeriods, kWorthOfAPeriod * terms.distance);
  add(Measure::kTeachers, kWorthOfAPeriod * terms.distance);
  add(Measure::kRooms, terms.distance);
  add(terms.ignores_rooms ? Measure::kLessonsByPeriod : Measure::kLessons, terms.lesson);
  if (terms.most_moves) {
    rules.push_back(std::make_unique<MoveLimit>(OwnSetup(original.problem(), Strength::kHard, 1),
                                                published, *terms.most_moves));
  }
}

Goal::~Goal() {
  // NOLINTNEXTLINE(bugprone-unused-return-value): the original still owns them.
  for (size_t i = 0; i < borrowed_; ++i) instance_.constraints_[i].release();
}

}  // namespace slotmend
