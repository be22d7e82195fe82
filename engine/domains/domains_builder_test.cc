#include "engine/domains/domains_builder.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

using Ints = std::vector<int>;

// Each class has one lecture, of the same number.
constexpr LectureId kA(0), kB(1), kC(2), kDouble(3);
constexpr RoomId kLarge(0), kSmall(1), kHall(2);

class DomainsTest : public testing::Test {
 protected:
  template <typename IdType>
  static Ints Values(std::span<const IdType> ids) {
    Ints values;
    for (const IdType id : ids) values.push_back(id.value());
    return values;
  }
  static bool Conflict(const Domains& domains, LectureId a, LectureId b) {
    return domains.conflicts().Weight(ClassId(a.value()), ClassId(b.value())) != 0;
  }
  void OnlyIn(LectureId lecture, const std::vector<RoomId>& rooms) {
    IdSet<RoomId> others(problem.rooms.size(), /*full=*/true);
    for (const RoomId room : rooms) others.erase(room);
    claims.ForbidRooms(lecture, others);
  }
  Domains Build() const { return BuildDomains(claims, Purpose::kSearch); }

  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 3 } days { name: "Tue" slot_count: 3 }
    teachers { name: "Ann" } teachers { name: "Bob" } groups { name: "9B" }
    rooms { name: "Large" seats: 50 } rooms { name: "Small" seats: 20 }
    rooms { name: "Hall" seats: 200 shared: true }
    courses { name: "A" classes { teachers: "Ann" lectures: 1 } }
    courses { name: "B" classes { teachers: ["Ann", "Bob"] lectures: 1 } }
    courses { name: "C" classes { groups: "9B" lectures: 1 } }
    courses { name: "Double" classes { co_teachers: "Ann" long_lectures: 2 } })");
  Claims claims{problem};
};

TEST_F(DomainsTest, ALectureStartsWhereItFitsAndItsPeopleAndARoomAreOpen) {
  claims.Close(TeacherId(0), PeriodId(1));
  claims.Close(AttendeeId(0), PeriodId(0));
  claims.Close(kSmall, PeriodId(5));
  claims.ForbidStart(kC, PeriodId(3));
  OnlyIn(kC, {kSmall});
  const Domains domains = Build();
  EXPECT_EQ(Values(domains.Starts(kA)), (Ints{0, 2, 3, 4, 5}));
  EXPECT_EQ(Values(domains.Starts(kB)), (Ints{0, 1, 2, 3, 4, 5})) << "Bob can teach it";
  EXPECT_EQ(Values(domains.Starts(kC)), (Ints{1, 2, 4}));
  EXPECT_EQ(Values(domains.Starts(kDouble)), (Ints{3, 4}));
  EXPECT_FALSE(domains.MayStart(kA, PeriodId(1)));
  EXPECT_FALSE(domains.MayUse(kC, kLarge));
}

TEST_F(DomainsTest, ClassesConflictByRuleOrByATeacherThatTheyCannotAvoid) {
  claims.KeepApart(ClassId(1), ClassId(2));
  const Domains domains = Build();
  EXPECT_TRUE(Conflict(domains, kC, kB));
  EXPECT_TRUE(Conflict(domains, kA, kDouble));
  EXPECT_FALSE(Conflict(domains, kA, kB));
}

TEST_F(DomainsTest, PrecedencesPropagateAlongAChain) {
  claims.Order(kDouble, kB);
  claims.Order(kB, kC);
  const Domains domains = Build();
  EXPECT_EQ(Values(domains.Starts(kDouble)), (Ints{0, 1}));
  EXPECT_EQ(Values(domains.Starts(kB)), (Ints{2, 3, 4}));
  EXPECT_EQ(Values(domains.Starts(kC)), (Ints{3, 4, 5}));
  EXPECT_EQ(domains.Earlier(kB), std::vector{kDouble});
  EXPECT_EQ(domains.Later(kB), std::vector{kC});
  EXPECT_TRUE(Conflict(domains, kB, kC));
}

TEST_F(DomainsTest, ACircleOfPrecedencesLeavesEachLectureSomewhereToGo) {
  claims.Order(kA, kB);
  claims.Order(kB, kA);
  EXPECT_EQ(Build().Starts(kA).size(), 6U);
}

TEST_F(DomainsTest, TiesReachThroughOthersAndKeepToOneDay) {
  claims.Tie(kA, kB, 1);
  claims.Tie(kB, kC, 1);
  claims.ForbidStart(kC, PeriodId(2));
  const Domains domains = Build();
  EXPECT_EQ(Values(domains.Starts(kA)), Ints{3});
  ASSERT_EQ(domains.Ties(kC).size(), 2U);
  EXPECT_EQ(domains.Ties(kC)[0].other, kA);
  EXPECT_EQ(domains.Ties(kC)[0].offset, -2);
}

TEST_F(DomainsTest, ClassesWithTheSameOnlyRoomConflictUnlessItIsShared) {
  for (const LectureId lecture : {kB, kDouble}) OnlyIn(lecture, {kSmall});
  for (const LectureId lecture : {kA, kC}) OnlyIn(lecture, {kHall});
  claims.LimitToSeats(kHall);
  const Domains domains = Build();
  EXPECT_TRUE(Conflict(domains, kB, kDouble));
  EXPECT_FALSE(Conflict(domains, kA, kC));
  EXPECT_EQ(domains.Seats(kHall), 200);
}

TEST_F(DomainsTest, KnowsTheLecturesThatFitAnyRoom) {
  OnlyIn(kA, {kLarge, kHall});
  const Domains domains = Build();
  EXPECT_FALSE(domains.FitsAnyRoom(kA));
  EXPECT_TRUE(domains.FitsAnyRoom(kB));
}

TEST_F(DomainsTest, RoomsThatFewLecturesCanUseComeFirstAndThenSmallOnes) {
  OnlyIn(kA, {kLarge, kSmall});
  EXPECT_EQ(Values(Build().Rooms(kB)), (Ints{kHall.value(), kSmall.value(), kLarge.value()}));
}

}  // namespace
}  // namespace slotmend
