#include "io/fet/testing/cases.h"

#include <initializer_list>
#include <utility>

namespace slotmend::fet {
namespace {

constexpr int kRejected = Case::kRejected;
constexpr char kBreak[] = "BreakTimes 100 Break_Time=Mon2";
constexpr char kMathsAnywhere[] =
    "SubjectPreferredRooms 100 Subject=Maths Preferred_Room=R1,R2,Barn,Yard";
constexpr char kSportAnywhere[] =
    "SubjectPreferredRooms 100 Subject=Sport Preferred_Room=R1,R2,Barn,Yard";

class CaseList {
 public:
  // A case for each timetable and its cost.
  void Add(std::initializer_list<const char*> constraints,
           std::initializer_list<std::pair<const char*, int>> costs) {
    for (const auto& [timetable, cost] : costs)
      cases_.push_back({{constraints.begin(), constraints.end()}, timetable, cost});
  }
  std::vector<Case> Take() && { return std::move(cases_); }

 private:
  std::vector<Case> cases_;
};

void AddPeople(CaseList& cases) {
  cases.Add({}, {{"1:Mon1 4:Mon1", 0}, {"1:Mon1 6:Mon1", kRejected}, {"4:Mon1 6:Mon2", kRejected}});
  cases.Add({kBreak}, {{"3:Mon3", 0}, {"3:Mon1", kRejected}});
  cases.Add({"StudentsSetNotAvailableTimes 100 Students=9A2 Not_Available_Time=Mon1"},
            {{"6:Mon1", 0}, {"1:Mon1", kRejected}});
  cases.Add({kBreak, "TeacherNotAvailableTimes 100 Teacher=Ann Not_Available_Time=Mon3",
             "TeachersMaxGapsPerDay 100 Max_Gaps=0"},
            {{"1:Mon1 2:Mon4", 0}, {"1:Mon1 2:Mon5", kRejected}, {"1:Mon3", kRejected}});
  cases.Add({"StudentsSetMaxGapsPerWeek 100 Students=9 Max_Gaps=1"},
            {{"1:Mon1 2:Mon3 3:Tue1 5:Tue3", 0}, {"1:Mon1 2:Mon3 3:Tue1 5:Tue4", kRejected}});
  cases.Add({"TeacherMaxDaysPerWeek 100 Teacher_Name=Bob Max_Days_Per_Week=1"},
            {{"5:Mon1 6:Mon2 1:Tue1", 0}, {"5:Mon1 6:Tue1", kRejected}});
  cases.Add({"TeacherMinDaysPerWeek 100 Teacher_Name=Ann Minimum_Days_Per_Week=2"},
            {{"1:Mon1 2:Tue1", 0}, {"1:Mon1 2:Mon2", kRejected}});
  cases.Add({"TeachersMaxHoursDaily 50 Maximum_Hours_Daily=2"}, {{"1:Mon1 2:Mon2 3:Mon4", 50}});
  cases.Add({"StudentsMaxHoursDaily 50 Maximum_Hours_Daily=2"}, {{"1:Mon1 2:Mon2 3:Mon4", 2 * 50}});
  cases.Add({"TeachersMaxHoursContinuously 50 Maximum_Hours_Continuously=2"},
            {{"1:Mon1 2:Mon2 3:Mon3", 50}});
  cases.Add({kBreak, "TeachersMaxHoursContinuously 50 Maximum_Hours_Continuously=2"},
            {{"1:Mon1 3:Mon3", 0}});
  cases.Add({"StudentsActivityTagMaxHoursDaily 100 Activity_Tag=Hard Maximum_Hours_Daily=2"},
            {{"3:Mon1 5:Mon3 1:Tue1", 0}, {"3:Mon1 1:Mon4", kRejected}});
  cases.Add(
      {"StudentsSetMinHoursDaily 100 Students=9A Minimum_Hours_Daily=2 Allow_Empty_Days=true"},
      {{"1:Mon1 2:Mon5", 0}, {"1:Mon1 2:Tue1", kRejected}});
  cases.Add({"StudentsSetMinHoursDaily 100 Students=9A Minimum_Hours_Daily=1 "
             "Allow_Empty_Days=false"},
            {{"1:Mon1 2:Tue1 3:Wed1", 0}, {"1:Mon1 2:Tue1 3:Tue2", kRejected}});
  cases.Add({"BreakTimes 100 Break_Time=Mon1",
             "StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=1"},
            {{"1:Mon2 2:Tue2", 0}, {"1:Mon3 2:Tue2", kRejected}, {"1:Mon2 2:Tue3", kRejected}});
  cases.Add({"StudentsSetNotAvailableTimes 100 Students=9A Not_Available_Time=Mon1",
             "StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=0"},
            {{"1:Mon2 2:Tue1", 0}, {"1:Mon3 2:Tue1", kRejected}});
  cases.Add(
      {kBreak, "TeachersMaxSpanPerDay 100 Max_Span=3 Allow_One_Day_Exception_of_Plus_One=true"},
      {{"1:Mon1 2:Mon4 3:Tue1 6:Tue3", 0},
       {"1:Mon1 2:Mon4 3:Tue1 6:Tue4", kRejected},
       {"1:Mon1 2:Mon5", kRejected}});
  cases.Add({"TeachersIntervalMaxDaysPerWeek 100 Interval_Start_Hour=3 Interval_End_Hour=5 "
             "Max_Days_Per_Week=1"},
            {{"1:Mon3 2:Tue5", 0}, {"1:Mon4 3:Tue2", kRejected}});
  cases.Add({"StudentsMinRestingHours 100 Minimum_Resting_Hours=2 Circular=true"},
            {{"1:Wed5 2:Mon2", 0}, {"1:Wed6 2:Mon2", kRejected}});
  cases.Add({"StudentsMinGapsBetweenOrderedPairOfActivityTags 100 First_Activity_Tag=Loud "
             "Second_Activity_Tag=Hard MinGaps=1"},
            {{"1:Mon1 5:Mon2 6:Mon3 2:Mon4", 0}, {"5:Mon2 1:Mon3", kRejected}});
  cases.Add({"TeachersMinGapsBetweenActivityTag 100 Activity_Tag=Loud MinGaps=1"},
            {{"4:Mon1 5:Mon4", 0}, {"4:Mon1 5:Mon3", kRejected}});
  cases.Add({"ActivityEndsStudentsDay 100 Activity_Id=5"},
            {{"1:Mon1 5:Mon2 4:Mon3", 0}, {"5:Mon2 6:Mon5", kRejected}});
  cases.Add({"ActivitiesBeginTeachersDay 100 Teacher_Name= Students_Name= Subject_Name=Art "
             "Activity_Tag_Name="},
            {{"6:Mon3 1:Mon4", 0}, {"4:Mon1 6:Mon3", kRejected}});
}

void AddActivities(CaseList& cases) {
  cases.Add({"MinDaysBetweenActivities 100 Consecutive_If_Same_Day=false Activity_Id=1,2,3 "
             "MinDays=1"},
            {{"1:Mon1 2:Tue1", 0}, {"1:Mon1 2:Mon2", kRejected}});
  cases.Add({"MinDaysBetweenActivities 50 Consecutive_If_Same_Day=false Activity_Id=1,2,3 "
             "MinDays=2"},
            {{"1:Mon1 2:Mon5 3:Tue1", (2 + 1 + 1) * 50}, {"1:Mon1 2:Mon2 3:Mon3", kRejected}});
  cases.Add(
      {kBreak, "MinDaysBetweenActivities 0 Consecutive_If_Same_Day=true Activity_Id=1,2 MinDays=1"},
      {{"1:Mon3 2:Mon4", 0}, {"1:Mon1 2:Mon3", kRejected}});
  cases.Add({"MinDaysBetweenActivities 50 Consecutive_If_Same_Day=false Activity_Id=1,2 MinDays=1",
             "MinDaysBetweenActivities 50 Consecutive_If_Same_Day=false Activity_Id=1,2 MinDays=1"},
            {{"1:Mon1 2:Mon3", 50}});
  cases.Add({"MaxDaysBetweenActivities 50 Activity_Id=1,2 MaxDays=0",
             "MaxDaysBetweenActivities 50 Activity_Id=1,2 MaxDays=0"},
            {{"1:Mon1 2:Wed3", 2 * 2 * 50}});
  cases.Add({"MinGapsBetweenActivities 50 Activity_Id=1,3 MinGaps=3"}, {{"3:Mon1 1:Mon4", 2 * 50}});
  cases.Add({"ActivitiesSameStartingTime 10 Activity_Id=1,4",
             "ActivitiesSameStartingDay 20 Activity_Id=1,4",
             "ActivitiesSameStartingHour 40 Activity_Id=1,4"},
            {{"1:Mon1 4:Wed1", 10 + 20}, {"1:Mon1 4:Mon4", 10 + 40}});
  cases.Add({"ActivitiesNotOverlapping 50 Activity_Id=3,4"}, {{"3:Mon1 4:Mon1", 2 * 50}});
  cases.Add({"ActivityTagsNotOverlapping 50 Activity_Tag=Hard,Loud"},
            {{"1:Mon1 2:Mon2 4:Mon1", 2 * 50}});
  cases.Add({"TwoActivitiesConsecutive 50 First_Activity_Id=1 Second_Activity_Id=3"},
            {{"1:Mon1 3:Mon2", 0}, {"1:Mon3 3:Mon1", 50}});
  cases.Add({kBreak, "TwoActivitiesConsecutive 100 First_Activity_Id=1 Second_Activity_Id=3"},
            {{"1:Mon1 3:Mon3", 0}, {"1:Mon5 3:Mon3", kRejected}});
  cases.Add({"TwoActivitiesGrouped 50 First_Activity_Id=1 Second_Activity_Id=3"},
            {{"1:Mon3 3:Mon1", 0}, {"1:Mon4 3:Mon1", 50}});
  cases.Add(
      {kBreak,
       "ThreeActivitiesGrouped 100 First_Activity_Id=1 Second_Activity_Id=3 "
       "Third_Activity_Id=5"},
      {{"5:Mon1 3:Mon3 1:Mon5", 0}, {"5:Mon1 3:Mon3 1:Mon6", kRejected}, {"1:Mon1 3:Tue1", 0}});
  cases.Add({"TwoActivitiesOrdered 10 First_Activity_Id=1 Second_Activity_Id=3",
             "TwoActivitiesOrderedIfSameDay 20 First_Activity_Id=1 Second_Activity_Id=3"},
            {{"1:Mon6 3:Tue1", 0}, {"1:Wed1 3:Tue1", 10}, {"1:Tue3 3:Tue1", 10 + 20}});
  cases.Add({"TwoSetsOfActivitiesOrdered 50 First_Activities_Ids_Set=1,2 "
             "Second_Activities_Ids_Set=4"},
            {{"1:Mon1 2:Mon2 4:Mon3", 0}, {"1:Tue1 2:Tue2 4:Mon3", 2 * 50}});
  cases.Add({"ActivityPreferredStartingTime 50 Activity_Id=1 Preferred_Hour=2 "
             "Permanently_Locked=false"},
            {{"1:Wed2", 0}, {"1:Wed6", 50}});
  constexpr char kSecondHour[] =
      "ActivityPreferredStartingTime 50 Activity_Id=1 Preferred_Day=Mon Preferred_Hour=2 "
      "Permanently_Locked=false";
  cases.Add({kSecondHour, kSecondHour}, {{"1:Wed6", 50}});
  cases.Add({"ActivityPreferredDay 50 Activity_Id=1 Preferred_Day=Mon"}, {{"1:Wed6", 50}});
  cases.Add({"ActivityPreferredTimeSlots 50 Activity_Id=3 Preferred_Time_Slot=Mon1,Mon2"},
            {{"3:Mon2", 50}, {"3:Tue1", 2 * 50}});
  cases.Add({"ActivitiesPreferredStartingTimes 50 Teacher_Name= Students_Name=9A2 Subject_Name= "
             "Activity_Tag_Name= Duration=1 Preferred_Starting_Time=Mon1"},
            {{"1:Mon1 2:Tue1 3:Tue2 5:Tue4 6:Tue5", 2 * 50}});
  cases.Add({"SubactivitiesPreferredTimeSlots 50 Component_Number=1 Teacher_Name= Students_Name= "
             "Subject_Name= Activity_Tag_Name= Preferred_Time_Slot=Mon1"},
            {{"1:Tue1 2:Tue2 3:Tue3 5:Wed1", 2 * 50}});
  cases.Add({"ActivitiesOccupyMaxTimeSlotsFromSelection 100 Activity_Id=1,4 "
             "Selected_Time_Slot=Mon1,Mon2 Max_Number_of_Occupied_Time_Slots=1"},
            {{"1:Mon2 4:Mon2", 0}, {"1:Mon1 4:Mon2", kRejected}});
  cases.Add({"ActivitiesOccupyMinTimeSlotsFromSelection 100 Activity_Id=1,4 "
             "Selected_Time_Slot=Mon1,Mon2 Min_Number_of_Occupied_Time_Slots=2"},
            {{"1:Mon1 4:Mon2", 0}, {"1:Mon2 4:Mon2", kRejected}});
  cases.Add({"ActivitiesMaxSimultaneousInSelectedTimeSlots 100 Activity_Id=1,4 "
             "Selected_Time_Slot=Mon1,Mon2 Max_Number_of_Simultaneous_Activities=1"},
            {{"1:Mon3 4:Mon2", 0}, {"1:Mon2 4:Mon1", kRejected}});
  cases.Add({"ActivitiesMinSimultaneousInSelectedTimeSlots 100 Activity_Id=1,4 "
             "Selected_Time_Slot=Mon1,Mon2 Min_Number_of_Simultaneous_Activities=2 "
             "Allow_Empty_Slots=true"},
            {{"1:Mon2 4:Mon2", 0}, {"1:Mon1 4:Mon2", kRejected}});
  cases.Add({"ActivitiesMinSimultaneousInSelectedTimeSlots 100 Activity_Id=1,1,4 "
             "Selected_Time_Slot=Mon1 Min_Number_of_Simultaneous_Activities=2 "
             "Allow_Empty_Slots=false"},
            {{"1:Mon1 4:Mon3", 0}, {"1:Mon3 4:Mon1", kRejected}});
  cases.Add({"ActivitiesMinSimultaneousInSelectedTimeSlots 100 Activity_Id=1,1,4 "
             "Selected_Time_Slot=Mon1 Min_Number_of_Simultaneous_Activities=3 "
             "Allow_Empty_Slots=true"},
            {{"1:Mon1 4:Mon1", 0}, {"1:Mon3 4:Mon3", 0}, {"1:Mon1 4:Mon3", kRejected}});
  cases.Add({"MinDaysBetweenActivities 50 Activity_Id=1,2 MinDays=1"},
            {{"1:Mon1 2:Mon2", 50}, {"1:Mon1 2:Mon3", kRejected}});
}

void AddRooms(CaseList& cases) {
  cases.Add(
      {kMathsAnywhere, kSportAnywhere},
      {{"1:Mon1:R2 4:Mon1:R1", 0}, {"1:Mon1:R1 4:Mon1:R1", kRejected}, {"4:Mon1:R2", kRejected}});
  cases.Add({kMathsAnywhere, "ActivityTagPreferredRoom 30 Activity_Tag=Hard Room=R1",
             "ActivityPreferredRooms 100 Activity_Id=1 Preferred_Room=R1,R2"},
            {{"1:Mon1:R2", 30}, {"1:Mon1:Barn", kRejected}});
  cases.Add(
      {kSportAnywhere, "SubjectActivityTagPreferredRoom 30 Subject=Maths Activity_Tag=Hard Room=R1",
       "TeacherHomeRoom 50 Teacher=Ann Room=R1"},
      {{"1:Mon1 4:Mon1:R1", 30 + 50}});
  constexpr char kInR1[] =
      "ActivityPreferredRoom 50 Activity_Id=1 Room=R1 Permanently_Locked=false";
  cases.Add({kMathsAnywhere, kInR1, kInR1}, {{"1:Mon1:R2", 50}});
  cases.Add({kSportAnywhere, "TeacherHomeRoom 100 Teacher=Ann Room=R1"},
            {{"1:Mon1:R1 6:Mon2", 0}, {"1:Mon1 4:Mon1:R1", kRejected}});
  cases.Add({kSportAnywhere, "StudentsSetHomeRooms 50 Students=9A Preferred_Room=R1,"},
            {{"5:Mon3:Barn 6:Mon4", 0}, {"1:Mon1 4:Mon1:R1", 50}});
  cases.Add({kMathsAnywhere, "RoomNotAvailableTimes 50 Room=R1 Not_Available_Time=Mon1,Mon2",
             "RoomNotAvailableTimes 100 Room=R2 Not_Available_Time=Mon2"},
            {{"3:Mon1:R1", 2 * 50}, {"3:Mon1:R2", kRejected}});
  cases.Add({kMathsAnywhere, kSportAnywhere,
             "TeacherRoomNotAvailableTimes 50 Teacher=Ann Room=R1 Not_Available_Time=Mon1,Mon2"},
            {{"1:Mon1:R1 5:Mon2:R1", 50}});
  cases.Add({kMathsAnywhere,
             "ActivitiesOccupyMaxDifferentRooms 100 Activity_Id=1,2,6 "
             "Max_Number_of_Different_Rooms=1"},
            {{"1:Mon1:R1 2:Tue1:R1 6:Wed1", 0}, {"1:Mon1:R1 2:Tue1:R2", kRejected}});
  cases.Add({kMathsAnywhere, kBreak, "ActivitiesSameRoomIfConsecutive 100 Activity_Id=1,2"},
            {{"1:Mon1:R1 2:Mon3:R2", 0}, {"1:Mon3:R1 2:Mon4:R2", kRejected}});
  cases.Add(
      {kMathsAnywhere, "TeachersMaxBuildingChangesPerDay 100 Max_Building_Changes_Per_Day=0"},
      {{"1:Mon1:R1 2:Mon2:Yard 3:Mon3:R2", 0}, {"1:Mon1:R1 2:Mon2:Yard 3:Mon5:Barn", kRejected}});
  cases.Add({kMathsAnywhere, kSportAnywhere,
             "StudentsMaxRoomChangesPerWeek 100 Max_Room_Changes_Per_Week=1"},
            {{"1:Mon1:R1 2:Mon2:Yard 3:Tue1:R2", 0},
             {"1:Mon1:R1 2:Mon2:Yard 3:Tue1:R2 5:Tue6:R1", kRejected}});
  cases.Add({kMathsAnywhere, kBreak,
             "TeacherMinGapsBetweenBuildingChanges 100 Teacher=Ann "
             "Min_Gaps_Between_Building_Changes=2"},
            {{"1:Mon1:R1 6:Mon3 2:Mon4:Barn", 0}, {"1:Mon1:R1 2:Mon3:Barn", kRejected}});
}

// What is empty or missing must not make the problem stricter than FET's.
void AddBlanks(CaseList& cases) {
  constexpr char kInR1[] =
      "ActivityPreferredRoom 100 Activity_Id=5 Room=R1 Permanently_Locked=false";
  for (const char* blank :
       {"SubjectPreferredRoom 100 Subject= Room=R2", "SubjectPreferredRoom 100 Room=R2",
        "SubjectPreferredRooms 50 Subject= Preferred_Room=R2,Barn",
        "ActivityTagPreferredRoom 100 Activity_Tag= Room=R2",
        "ActivityTagPreferredRooms 100 Preferred_Room=R2,Barn",
        "SubjectActivityTagPreferredRoom 100 Subject=Sport Activity_Tag= Room=R2",
        "SubjectActivityTagPreferredRooms 100 Subject= Activity_Tag=Loud Preferred_Room=R2,Barn",
        "TeacherHomeRoom 100 Teacher= Room=R2",
        "StudentsSetHomeRooms 100 Students= Preferred_Room=R2,Barn"}) {
    cases.Add({blank, kInR1}, {{"1:Mon1 5:Mon2:R1 6:Mon3", 0}});
  }
  cases.Add({"StudentsActivityTagMinHoursDaily 100 Activity_Tag=Hard Minimum_Hours_Daily=2"},
            {{"1:Mon1 2:Mon2", 0}, {"1:Mon1 2:Tue2", kRejected}});
  cases.Add({"StudentsActivityTagMinHoursDaily 100 Activity_Tag=Hard Minimum_Hours_Daily=1 "
             "Allow_Empty_Days=false"},
            {{"1:Mon1 2:Tue1 3:Wed1", 0},
             {"1:Mon1 2:Tue1 3:Wed1 4:Mon1", 0},
             {"1:Mon1 2:Tue1 3:Tue2", kRejected}});
  cases.Add({"MinDaysBetweenActivities 50 Consecutive_If_Same_Day=true Activity_Id=1,2 MinDays=0"},
            {{"1:Mon1 2:Mon3", 0}});
  cases.Add({"ActivitiesOccupyMinTimeSlotsFromSelection 100 Activity_Id=1,4 "
             "Selected_Time_Slot=Mon1,Mon2 Min_Number_of_Occupied_Time_Slots=2"},
            {{"5:Mon3", 0}});
}

}  // namespace

std::vector<Case> Cases() {
  CaseList cases;
  AddPeople(cases);
  AddActivities(cases);
  AddRooms(cases);
  AddBlanks(cases);
  return std::move(cases).Take();
}

}  // namespace slotmend::fet
