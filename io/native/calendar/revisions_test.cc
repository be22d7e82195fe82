#include "io/native/calendar/revisions.h"

#include "gtest/gtest.h"
#include "io/native/calendar/icalendar.h"
#include "io/text/fingerprint.h"

namespace slotmend {
namespace {

// A hundred seconds into 2025.
const absl::Time kFirst = absl::FromUnixSeconds(1'735'689'700);
const absl::Time kLater = kFirst + absl::Seconds(50);

std::string UidOf(int number) {
  return absl::StrCat(Fingerprint("S"), "-a-1x", number, "@slotmend");
}

Event Lesson(int number, const std::string& start, const std::string& name = "Art") {
  return {
      .uid = UidOf(number),
      .details = {"DTSTART:" + start, "SUMMARY:" + name, "DESCRIPTION:Course: Art\\nGroups: G"}};
}

// The earlier ones go through a file.
std::vector<Event> Revised(const std::vector<Event>& earlier, absl::Time now,
                           std::vector<Event> events) {
  std::string text;
  for (const Event& event : earlier) text += EventText(event);
  Revise("S", ReadEvents(CalendarText("S", text)), now, events);
  return events;
}

std::vector<Event> Published() { return Revised({}, kFirst, {Lesson(1, "Mon"), Lesson(2, "Tue")}); }

TEST(Revisions, TheFingerprintIsThatOfFnv) { EXPECT_EQ(Fingerprint("a"), "af63dc4c8601ec8c"); }

TEST(Revisions, WithNoEarlierFileTheClockOrdersThem) {
  EXPECT_EQ(Published()[0].sequence, 100);
  EXPECT_EQ(Revised({}, kLater, {Lesson(1, "Wed")})[0].sequence, 150);
}

TEST(Revisions, OnlyAChangedEventIsNewer) {
  const std::vector<Event> events =
      Revised(Published(), kLater, {Lesson(1, "Mon"), Lesson(2, "Wed")});
  EXPECT_EQ(EventText(events[0]), EventText(Published()[0]));
  EXPECT_TRUE(EventText(events[1]).starts_with(
      "BEGIN:VEVENT\r\nUID:" + UidOf(2) +
      "\r\nDTSTAMP:20250101T000230Z\r\nLAST-MODIFIED:20250101T000230Z\r\nSEQUENCE:150\r\n"));
}

TEST(Revisions, AreNewerEvenIfTheClockWentBack) {
  const Event event = Revised(Published(), kFirst - absl::Hours(1), {Lesson(1, "Wed")})[0];
  EXPECT_EQ(event.sequence, 101);
  EXPECT_EQ(event.modified, kFirst + absl::Seconds(1));
}

TEST(Revisions, LessonsThatTradePlacesHaveNotChanged) {
  const std::vector<Event> events =
      Revised(Published(), kLater, {Lesson(1, "Fri"), Lesson(2, "Thu"), Lesson(3, "Mon")});
  EXPECT_EQ(EventText(events[2]), EventText(Published()[0]));
  EXPECT_EQ(events[1].uid, UidOf(2));
  EXPECT_EQ(events[0].uid, UidOf(3)) << "its own is taken";
}

TEST(Revisions, ARenamedClassKeepsItsUids) {
  EXPECT_EQ(Revised(Published(), kLater, {Lesson(7, "Tue", "Art G")})[0].uid, UidOf(2));
}

TEST(Revisions, SoDoesOneWhoseCourseAndGroupAreRenamed) {
  Event renamed = Lesson(7, "Tue", "Design");
  renamed.details.back() = "DESCRIPTION:Course: Design\\nGroups: H";
  EXPECT_EQ(Revised(Published(), kLater, {renamed})[0].uid, UidOf(2));
}

TEST(Revisions, TakeOverTheFirstReleasesUidsButNotAnotherSchools) {
  Event old = Lesson(1, "Mon");
  old.uid = "2027-01-11-00c0ffee00c0ffee-1@slotmend";
  EXPECT_EQ(Revised({old}, kLater, {Lesson(1, "Tue")})[0].uid, old.uid);
  old.uid = Fingerprint("T") + "-a-1x1@slotmend";
  EXPECT_EQ(Revised({old}, kLater, {Lesson(1, "Tue")})[0].uid, UidOf(1));
}

}  // namespace
}  // namespace slotmend
