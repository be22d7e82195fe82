// Seeded tiny problems, against a search of all their timetables.
#include <set>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/explain/explanation_text.h"
#include "engine/explain/subproblem.h"
#include "engine/testing/random_problem.h"
#include "gtest/gtest.h"

namespace slotmend::explain {
namespace {

// Tries every period, room and candidate teacher for each lecture, and none.
class Census {
 public:
  Census(const proto::Problem& source, int64_t enough)
      : instance_(Instance::Create(source).value()),
        problem_(instance_->problem()),
        timetable_(problem_),
        enough_(enough) {
    Visit(LectureId(0));
  }
  int64_t feasible() const { return feasible_; }

 private:
  void Visit(LectureId lecture) {
    if (feasible_ >= enough_) return;
    if (lecture.value() == problem_.lectures.size()) {
      for (const auto& rule : instance_->constraints()) {
        if (rule->strength() != Strength::kSoft && Recount(*rule, timetable_) != 0) return;
      }
      ++feasible_;
      return;
    }
    const Class& entry = problem_.ClassOf(lecture);
    const int rooms = entry.needs_room ? problem_.rooms.size() : 0;
    for (const TeacherId teacher :
         entry.teachers.empty() ? std::vector<TeacherId>(1) : entry.teachers) {
      for (const PeriodId start : problem_.periods.ids()) {
        for (int room = rooms - 1; room >= -1 && problem_.Fits(lecture, start); --room) {
          timetable_.Book(lecture, start, teacher, RoomId(room));
          Visit(lecture + 1);
        }
      }
      timetable_.Book(lecture, PeriodId(), teacher, RoomId());
      Visit(lecture + 1);
    }
  }

  const std::unique_ptr<Instance> instance_;
  const Problem& problem_;
  Timetable timetable_;
  const int64_t enough_;
  int64_t feasible_ = 0;
};

bool IsPossible(const proto::Problem& source) { return Census(source, 1).feasible() != 0; }

void DrawClasses(Random& random, proto::Problem& source) {
  constexpr int kLectures = 3;
  const auto any = [&](const char* prefix) { return absl::StrCat(prefix, random.Below(2)); };
  for (int i = 0, left = kLectures; left > 0; ++i) {
    proto::Course& course = *source.add_courses();
    course.set_name(absl::StrCat("K", i));
    proto::Class& entry = *course.add_classes();
    entry.set_name(absl::StrCat("C", i));
    entry.add_tags(absl::StrCat("lessons", i % 2));
    const int lectures = random.Between(1, std::min(2, left));
    left -= lectures;
    if (random.Chance(0.2)) entry.add_long_lectures(2);
    entry.set_lectures(lectures - entry.long_lectures_size());
    entry.add_groups(any("G"));
    entry.add_teachers(any("T"));
    if (random.Chance(0.2)) entry.add_teachers(any("T"));
    if (random.Chance(0.2)) entry.add_features("lab");
    if (random.Chance(0.2)) entry.add_rooms(any("R"));
    if (random.Chance(0.3)) entry.set_block("B");
    entry.set_minutes(30 * random.Between(1, 2));
  }
}

// With the names that DrawLines() uses.
proto::Problem DrawTiny(const RuleInfo& rule, Random& random) {
  proto::Problem source;
  for (int i = 0; i < 3; ++i) source.add_slots()->set_minutes(random.Chance(0.2) ? 30 : 0);
  source.mutable_slots(1)->set_is_break(random.Chance(0.2));
  const auto some_periods = [&] {
    return random.Pick(std::array{"D0", "D1", "1", "2", "D0 2", "D0 1-2"});
  };
  for (int i = 0; i < 2; ++i) {
    source.add_days()->set_name(absl::StrCat("D", i));
    source.mutable_days(i)->set_slot_count(3 - i);
    proto::Teacher& teacher = *source.add_teachers();
    teacher.set_name(absl::StrCat("T", i));
    teacher.add_tags(absl::StrCat("people", i));
    if (random.Chance(0.3)) teacher.add_unavailable(some_periods());
    if (random.Chance(0.1)) teacher.set_least_load(random.Below(3));
    if (random.Chance(0.1)) teacher.set_most_load(2);
    if (random.Chance(0.5)) teacher.set_home_room(absl::StrCat("R", i));
    proto::Group& group = *source.add_groups();
    group.set_name(absl::StrCat("G", i));
    group.set_students(random.Between(8, 12));
    if (random.Chance(0.2)) group.add_unavailable(some_periods());
    proto::Room& room = *source.add_rooms();
    room.set_name(absl::StrCat("R", i));
    room.set_seats(random.Between(10, 20));
    room.set_site(room.name());
    room.set_shared(random.Chance(0.3));
    if (random.Chance(0.6)) room.add_features("lab");
    if (random.Chance(0.3)) room.add_closed(some_periods());
  }
  DrawClasses(random, source);
  DrawLines(rule, random, source);
  for (proto::Rule& line : *source.mutable_rules()) {
    if (!rule.on_by_default && line.strength() == proto::Rule::SOFT)
      line.set_strength(proto::Rule::HARD);
  }
  DrawLines(*random.Pick(RegisteredRules()), random, source);
  return source;
}

template <typename Check>
void ForEachTinyProblem(int for_each_rule, const Check& check) {
  for (const RuleInfo* rule : RegisteredRules()) {
    for (int seed = 0; seed < for_each_rule; ++seed) {
      uint64_t bits = seed;
      for (const char letter : rule->name) bits = Scramble(bits + letter);
      Random random(bits);
      const proto::Problem source = DrawTiny(*rule, random);
      SCOPED_TRACE(absl::StrCat(rule->name, ", seed ", seed, "\n", source.ShortDebugString()));
      const std::unique_ptr<Instance> instance = Instance::Create(source).value();
      check(source, Requirements(source, *instance), random);
    }
  }
}

TEST(Exhaustive, AllRequirementsAreTheProblemAndFewerRelaxIt) {
  ForEachTinyProblem(3, [](const proto::Problem& source, const Requirements& all, Random& random) {
    const int64_t timetables = Census(source, INT64_MAX).feasible();
    EXPECT_EQ(Census(Subproblem(all, all.All()), INT64_MAX).feasible(), timetables);
    bool was_possible = timetables != 0;
    RequirementSet kept = all.All();
    RequirementIds order = kept.ids();
    random.Shuffle(order);
    for (const RequirementId id : order) {
      kept.erase(id);
      const bool is_possible = IsPossible(Subproblem(all, kept));
      EXPECT_TRUE(is_possible || !was_possible) << "without " << all[id].line.ShortDebugString();
      was_possible = is_possible;
    }
  });
}

void ExpectMinimal(const Requirements& all, const Conflict& conflict) {
  EXPECT_TRUE(conflict.is_minimal);
  EXPECT_FALSE(IsPossible(Subproblem(all, conflict.members)));
  for (const RequirementId id : conflict.members.ids()) {
    RequirementSet rest = conflict.members;
    rest.erase(id);
    const bool is_unsettled = std::ranges::count(conflict.unsettled, id) != 0;
    EXPECT_TRUE(is_unsettled || IsPossible(Subproblem(all, rest)))
        << "needless: " << all[id].line.ShortDebugString();
  }
}

TEST(Exhaustive, EachExplanationIsImpossibleAndMinimalAndItsRelaxationWorks) {
  int impossible = 0;
  int proven = 0;
  std::set<std::string> named;
  ForEachTinyProblem(10, [&](const proto::Problem& source, const Requirements& all, Random&) {
    const Explanation explanation = Explain(all, {.seconds = 1e6, .rounds = 2});
    SCOPED_TRACE(Report(all, explanation));
    ASSERT_EQ(explanation.is_feasible, IsPossible(source));
    if (explanation.is_feasible) return;
    ++impossible;
    for (const Conflict& conflict : explanation.conflicts) {
      if (!conflict.is_proven) return;
      ExpectMinimal(all, conflict);
      for (const RequirementId id : conflict.members.ids()) named.insert(all[id].line.rule());
    }
    ++proven;
    EXPECT_FALSE(explanation.relaxation.empty());
    EXPECT_TRUE(IsPossible(Subproblem(all, all.All(), explanation.relaxation)));
  });
  EXPECT_GT(impossible, 100);
  // An encoding may count less than its rule, and then proves less.
  EXPECT_GE(proven, impossible * 95 / 100);
  EXPECT_GT(named.size(), RegisteredRules().size() / 2);
}

}  // namespace
}  // namespace slotmend::explain
