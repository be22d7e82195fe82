#include "engine/testing/rule_tester.h"

#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/assessment.h"
#include "engine/testing/terms.h"
#include "glog/logging.h"
#include "gtest/gtest.h"
#include "model/periods.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"

namespace slotmend {

namespace {

absl::StatusOr<std::unique_ptr<Instance>> InstanceFromText(const std::string& text) {
  proto::Problem source;
  ParseProblemText(text, source);
  return Instance::Create(source);
}

std::string NameOf(const Problem& problem, LectureId lecture) {
  const Class& entry = problem.ClassOf(lecture);
  if (entry.lectures.size() == 1) return entry.name;
  return absl::StrCat(entry.name, " ", lecture - entry.lectures[0] + 1);
}

LectureId FindLecture(const Problem& problem, const std::string& name) {
  for (const LectureId lecture : problem.lectures.ids()) {
    if (NameOf(problem, lecture) == name) return lecture;
  }
  LOG(FATAL) << "unknown lecture " << Quoted(name);
}

std::vector<Violation> ViolationsOf(const std::string& rule, const Instance& instance,
                                    const Timetable& timetable) {
  std::vector<Violation> violations = Assess(instance, timetable).violations;
  std::erase_if(violations, [&](const Violation& v) { return v.constraint->info().name != rule; });
  return violations;
}

}  // namespace

RuleTester::RuleTester(std::string rule, const std::string& problem) : rule_(std::move(rule)) {
  CHECK(FindRule(rule_) != nullptr) << "no rule " << Quoted(rule_) << " is linked into this test";
  auto instance = InstanceFromText(problem);
  CHECK(instance.ok()) << instance.status();
  instance_ = *std::move(instance);
}

RuleTester::~RuleTester() = default;

int64_t RuleTester::CostOf(const std::string& timetable) const {
  const Timetable filled = TimetableFromText(instance_->problem(), timetable);
  int64_t cost = 0;
  for (const Violation& violation : ViolationsOf(rule_, *instance_, filled)) cost += violation.cost;

  const Timetable empty(instance_->problem());
  Ledger ledger(empty, TermsOf(*instance_, rule_));
  EXPECT_EQ(ledger.Price(ledger.cost() + ledger.Delta(MoveBetween(empty, filled))), cost)
      << "the delta of " << rule_ << " differs from its definition for " << timetable;
  return cost;
}

std::string RuleTester::Blamed(const std::string& timetable) const {
  const Problem& problem = instance_->problem();
  std::set<LectureId> culprits;
  for (const Violation& violation :
       ViolationsOf(rule_, *instance_, TimetableFromText(problem, timetable))) {
    culprits.insert(violation.culprits.begin(), violation.culprits.end());
  }
  return absl::StrJoin(culprits, ", ",
                       [&](std::string* out, LectureId id) { *out += NameOf(problem, id); });
}

std::string RuleTester::Explained(const std::string& timetable) const {
  const Timetable filled = TimetableFromText(instance_->problem(), timetable);
  return absl::StrJoin(ViolationsOf(rule_, *instance_, filled), "\n",
                       [&](std::string* out, const Violation& v) { *out += Describe(filled, v); });
}

int RuleTester::scopes() const {
  int count = 0;
  for (const Term& term : TermsOf(*instance_, rule_)) count += term.constraint->scope_count();
  return count;
}

std::string RuleTester::Starts(const std::string& lecture) const {
  const Problem& problem = instance_->problem();
  PeriodSet starts(problem.periods.size());
  for (const PeriodId start : instance_->domains().Starts(FindLecture(problem, lecture)))
    starts.insert(start);
  return DescribePeriods(problem, starts);
}

std::string RuleTester::Rooms(const std::string& lecture) const {
  const Problem& problem = instance_->problem();
  const std::span<const RoomId> rooms = instance_->domains().Rooms(FindLecture(problem, lecture));
  return absl::StrJoin(std::set(rooms.begin(), rooms.end()), ", ",
                       [&](std::string* out, RoomId id) { *out += problem.rooms[id].name; });
}

std::string RuleTester::Ties(const std::string& lecture) const {
  const Problem& problem = instance_->problem();
  std::set<std::string> ties;
  for (const auto& [other, offset] : instance_->domains().Ties(FindLecture(problem, lecture))) {
    ties.insert(absl::StrCat(NameOf(problem, other), offset < 0 ? " " : " +", offset));
  }
  return absl::StrJoin(ties, ", ");
}

bool RuleTester::KeptApart(const std::string& first, const std::string& second) const {
  const ClassId a = instance_->problem().class_names.Find(first);
  const ClassId b = instance_->problem().class_names.Find(second);
  CHECK(a && b) << "unknown class " << Quoted(a ? second : first);
  return instance_->domains().conflicts().Weight(a, b) != 0;
}

std::string MistakesIn(const std::string& problem) {
  return std::string(InstanceFromText(problem).status().message());
}

}  // namespace slotmend
