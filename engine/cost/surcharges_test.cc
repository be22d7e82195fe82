#include "engine/cost/surcharges.h"

#include <algorithm>

#include "engine/cost/ledger.h"
#include "engine/testing/random_moves.h"
#include "engine/testing/random_problem.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

constexpr char kOneDay[] = R"pb(
  days { name: "Mon" slot_count: 5 }
  groups { name: "9A" }
  courses {
    name: "Art"
    classes { groups: "9A" lectures: 1 }
  }
  courses {
    name: "Maths"
    classes { groups: "9A" lectures: 2 }
  }
)pb";

const Constraint& RuleNamed(const Instance& instance, const std::string& name) {
  return **std::ranges::find(instance.constraints(), name,
                             [](const auto& rule) { return rule->info().name; });
}

// A ledger at which a violation costs 8.
class Books {
 public:
  explicit Books(const Instance& instance)
      : timetable_(instance.problem()), ledger_(timetable_, TermsOf(instance)) {
    ledger_.SetPrices({8, 8, 8});
  }

  Ledger& ledger() { return ledger_; }
  const Timetable& timetable() const { return timetable_; }
  void Commit(const Move& move) {
    ledger_.Commit(move);
    timetable_.Apply(move);
  }
  void Load(const std::string& text) { Commit(MoveTo(text)); }
  int64_t PriceOf(const std::string& text) { return ledger_.Priced(MoveTo(text)); }

 private:
  Move MoveTo(const std::string& text) const {
    return MoveBetween(timetable_, TimetableFromText(timetable_.problem(), text));
  }

  Timetable timetable_;
  Ledger ledger_;
};

TEST(Surcharges, MakeOneScopeDearerUntilTheyFadeOrClose) {
  const RuleTester tester("lecture_placed", kOneDay);
  Books books(tester.instance());
  books.Load("Art: Mon 1; Maths: Mon 2, Mon 3");
  ScopeSurcharges& scopes = books.ledger().OpenSurcharges().scopes;
  scopes.Raise(RuleNamed(tester.instance(), "lecture_placed"), ScopeId(0), 6);
  EXPECT_EQ(books.PriceOf("Maths: Mon 2, Mon 3"), 8 + 6);
  EXPECT_EQ(books.PriceOf("Art: Mon 1; Maths: Mon 2"), 8);
  scopes.Fade(0.5);
  EXPECT_EQ(books.PriceOf("Maths: Mon 2, Mon 3"), 8 + 3);
  EXPECT_EQ(scopes.by_lecture()[LectureId(0)], 3);
  books.ledger().CloseSurcharges();
  EXPECT_EQ(books.PriceOf("Maths: Mon 2, Mon 3"), 8);
}

TEST(Surcharges, AGapThatAnUnplacedLectureCouldFillIsLargelyForgiven) {
  const RuleTester tester("gaps_a_day", std::string(kOneDay) + "rules { rule: 'gaps_a_day' }");
  Books books(tester.instance());
  books.Load("Art: Mon 1; Maths: Mon 2, Mon 3");
  const AgendaSurcharges& agendas = books.ledger().OpenSurcharges().agendas;
  EXPECT_EQ(books.PriceOf("Art: Mon 1; Maths: Mon 2, Mon 4"), 8);
  EXPECT_EQ(books.PriceOf("Art: Mon 1; Maths: Mon 3"), 8 + 3);
  books.Load("Art: Mon 1; Maths: Mon 3");
  EXPECT_EQ(agendas.broken_count(/*soft=*/false), 0);
  books.Load("Art: Mon 1; Maths: Mon 4");
  EXPECT_EQ(agendas.broken_count(/*soft=*/false), 1);
  EXPECT_EQ(books.ledger().cost(), (Cost{.hard = 3}));
}

TEST(Surcharges, ALimitThatMoreLessonsCannotMendIsNotForgiven) {
  const RuleTester tester(
      "lessons_a_day", std::string(kOneDay) +
                           "rules { rule: 'lessons_a_day' parameters { key: 'most' value: '1' } }");
  Books books(tester.instance());
  books.Load("Art: Mon 1; Maths: Mon 2");
  AgendaSurcharges& agendas = books.ledger().OpenSurcharges().agendas;
  ASSERT_EQ(agendas.broken_count(/*soft=*/false), 1);
  Random random(1);
  agendas.Raise(agendas.Draw(/*soft=*/false, random).charge, 5);
  EXPECT_EQ(books.PriceOf("Art: Mon 1"), 8 - (8 + 5));
}

TEST(Surcharges, ALimitOnDaysCountsThePeriodsThatMustGo) {
  const RuleTester tester("most_working_days", std::string(kOneDay) + R"pb(
    days { name: "Tue" slot_count: 5 }
    courses {
      name: "Music"
      classes { groups: "9A" lectures: 1 }
    }
    rules {
      rule: "most_working_days"
      parameters { key: "most" value: "1" }
    })pb");
  Books books(tester.instance());
  books.Load("Art: Mon 1; Music: Mon 2; Maths: Mon 3, Mon 4");
  books.ledger().OpenSurcharges();
  EXPECT_EQ(books.PriceOf("Art: Tue 1; Music: Mon 2; Maths: Mon 3, Mon 4"), 8);
  EXPECT_EQ(books.PriceOf("Art: Tue 1; Music: Tue 2; Maths: Mon 3, Mon 4"), 2 * 8);
}

// Whatever has been raised, the prices of a walk add up to that of the one move that it amounts to.
TEST(Surcharges, AreOneFunctionOfTheTimetableForEveryRule) {
  for (int number = 0; number < 8; ++number) {
    Random random(number);
    proto::Problem source;
    DrawThings(number, random, source);
    for (const RuleInfo* rule : RegisteredRules()) {
      if (random.Chance(0.4)) DrawLines(*rule, random, source);
    }
    const std::unique_ptr<Instance> instance = Instance::Create(source).value();
    Books books(*instance);
    const auto draw = [&] { return DrawMove(books.timetable(), instance->domains(), random); };
    for (int i = 0; i < 50; ++i) books.Commit(draw());
    Surcharges& surcharges = books.ledger().OpenSurcharges();
    for (const auto& rule : instance->constraints()) {
      for (int i = 0; i < std::min(3, rule->scope_count()); ++i)
        surcharges.scopes.Raise(*rule, random.Pick(rule->scopes()), 1 + 4 * i);
    }
    surcharges.scopes.Fade(0.5);
    for (const bool soft : {false, true}) {
      if (surcharges.agendas.broken_count(soft) == 0) continue;
      const auto [rule, scope, charge] = surcharges.agendas.Draw(soft, random);
      EXPECT_GT(rule->Violations(books.timetable(), scope), 0) << rule->info().name;
      surcharges.agendas.Raise(charge, 7);
    }
    const Timetable start = books.timetable();
    int64_t paid = 0;
    for (int i = 0; i < 100; ++i) {
      const Move move = draw();
      paid += books.ledger().Priced(move);
      books.Commit(move);
      ASSERT_EQ(books.ledger().Priced(MoveBetween(books.timetable(), start)), -paid)
          << "problem " << number;
    }
    EXPECT_EQ(books.ledger().Audit(), absl::OkStatus());
  }
}

}  // namespace
}  // namespace slotmend
