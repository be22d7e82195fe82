#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

#include "tools/generate/school_plan.h"

namespace slotmend::generate {
namespace {

// The most periods that a contract allows, without a tutorial.
constexpr int kFullTime = 20;
constexpr int kWithDuties = 16;
constexpr int kPartTime = 12;
constexpr int kFewHours = 8;
// What a department's contracts allow, against what it teaches. Full-timers end up teaching about
// three quarters of the week.
constexpr int kStaffingPercent = 114;

int Load(Times times) { return std::popcount(times); }

StaffMember Contract(const std::string& department, int most_load) {
  return {.department = department, .part_time = most_load <= kPartTime, .most_load = most_load};
}

std::vector<StaffMember> DrawContracts(const std::string& department, int periods, Random& random) {
  std::vector<StaffMember> staff;
  for (int left = periods * kStaffingPercent / 100; left > 0; left -= staff.back().most_load) {
    const double draw = random.Fraction();
    int most_load = draw < 0.76 ? kFullTime : draw < 0.9 ? kWithDuties : kPartTime;
    for (const int smaller : {kWithDuties, kPartTime, kFewHours}) {
      if (smaller >= left) most_load = std::min(most_load, smaller);
    }
    staff.push_back(Contract(department, most_load));
  }
  return staff;
}

// Gives each class to whoever is free and has most periods to spare. False if there is nobody.
bool Deal(const std::vector<Section*>& sections, std::vector<StaffMember>& staff, int first_index) {
  for (StaffMember& member : staff) member.busy = 0;
  for (Section* section : sections) {
    const auto spare = [&](const StaffMember& member) {
      return (member.busy & section->times) != 0 ? 0 : member.most_load - Load(member.busy);
    };
    const auto best = std::ranges::max_element(staff, {}, spare);
    if (spare(*best) < Load(section->times)) return false;
    best->busy |= section->times;
    section->teacher = first_index + static_cast<int>(best - staff.begin());
  }
  return true;
}

void StaffDepartment(const std::string& department, std::vector<Section*> sections,
                     SchoolPlan& plan, Random& random) {
  int periods = 0;
  for (const Section* section : sections) periods += Load(section->times);
  std::ranges::stable_sort(sections, {},
                           [](const Section* s) { return std::pair(-Load(s->times), s->times); });
  std::vector<StaffMember> staff;
  // Where more classes run at once than there are teachers, the same hours go to more people.
  constexpr int kTriesBeforeHiring = 10;
  for (int tries = 0; staff.empty() || !Deal(sections, staff, static_cast<int>(plan.staff.size()));
       ++tries) {
    const int extra = tries / kTriesBeforeHiring;
    staff = DrawContracts(department, periods - extra * kFewHours / 2, random);
    staff.insert(staff.end(), extra, Contract(department, kFewHours));
  }
  // One margin for the whole department, so that it tells nothing about any one teacher.
  int margin = kFullTime - kWithDuties;
  for (const StaffMember& member : staff)
    margin = std::max(margin, member.most_load - Load(member.busy));
  for (StaffMember& member : staff) member.least_load = std::max(0, member.most_load - margin);
  plan.staff.insert(plan.staff.end(), staff.begin(), staff.end());
}

// A class that several departments can teach goes to the one that is least busy then.
std::map<std::string, std::vector<Section*>> ByDepartment(SchoolPlan& plan) {
  std::map<std::string, std::vector<Section*>> by_department;
  for (const bool has_choice : {false, true}) {
    for (Section& section : plan.sections) {
      if (section.departments.empty() || (section.departments.size() > 1) != has_choice) continue;
      const auto pressure = [&](const std::string& department) {
        const std::vector<Section*>& taken = by_department[department];
        const auto overlaps = [&](const Section* other) {
          return (other->times & section.times) != 0;
        };
        return std::pair(std::ranges::count_if(taken, overlaps), taken.size());
      };
      by_department[*std::ranges::min_element(section.departments, {}, pressure)].push_back(
          &section);
    }
  }
  std::erase_if(by_department, [](const auto& entry) { return entry.second.empty(); });
  return by_department;
}

void AppointTutors(SchoolPlan& plan, Random& random) {
  std::vector<int> candidates(plan.staff.size());
  std::iota(candidates.begin(), candidates.end(), 0);
  random.Shuffle(candidates);
  std::stable_partition(candidates.begin(), candidates.end(),
                        [&](int index) { return !plan.staff[index].part_time; });
  // A form has more periods than any teacher gives, so there are more teachers than forms.
  auto next = candidates.begin();
  for (Section& section : plan.sections) {
    if (!section.departments.empty()) continue;
    section.teacher = *next++;
    StaffMember& tutor = plan.staff[section.teacher];
    tutor.busy |= section.times;
    ++tutor.most_load;
    ++tutor.least_load;
  }
}

// Days off, then late starts and early ends, until the contract fills three quarters of the rest.
Times TimeAway(const StaffMember& member, Random& random) {
  Times away = 0;
  for (const int length : {kSlots, 3, 2}) {
    std::vector<Times> stretches;
    for (int day = 0; day < kDays; ++day) {
      for (const int slot : {0, kSlots - length})
        stretches.push_back(Run(day * kSlots + slot, length));
    }
    random.Shuffle(stretches);
    for (const Times stretch : stretches) {
      const int available = kPeriods - Load(away | stretch);
      if ((stretch & member.busy) == 0 && 3 * available >= 4 * member.most_load) away |= stretch;
    }
  }
  return away;
}

}  // namespace

void HireStaff(SchoolPlan& plan, Random& random) {
  for (const auto& [department, sections] : ByDepartment(plan))
    StaffDepartment(department, sections, plan, random);
  AppointTutors(plan, random);
  for (StaffMember& member : plan.staff) {
    if (member.part_time) {
      member.unavailable = TimeAway(member, random);
    } else if (member.most_load < kFullTime) {
      // Duties bring a weekly meeting.
      member.unavailable = Run(random.Pick(PeriodsOf(Run(0, kPeriods) & ~member.busy)), 1);
    }
  }
}

}  // namespace slotmend::generate
