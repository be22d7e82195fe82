#include "tools/oracle/problems.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/testing/random_problem.h"
#include "glog/logging.h"
#include "model/settled.h"
#include "tools/oracle/things.h"

namespace slotmend::oracle {
namespace {

class Drawer {
 public:
  Drawer(Size size, bool plant, Random& random) : size_(size), random_(random) {
    drawn_.source = DrawSchool(size, random);
    drawn_.instance = Instance::Create(drawn_.source).value();
    if (random.Chance(0.25)) Soften(AnyRuleOnByDefault());
    if (plant) Plant();
  }

  DrawnProblem Draw(const RuleInfo& lead) && {
    // A larger timetable keeps few of the lines that are drawn.
    const int tries_for_lead = size_ == Size::kTiny ? 8 : 300;
    const int scale = size_ == Size::kTiny ? 1 : 5;
    AddLine(lead, /*is_hard=*/true, tries_for_lead);
    for (int i = scale * random_.Below(3); i > 0; --i) AddTie();
    for (int i = scale * random_.Below(3); i > 0; --i) AddPin();
    for (const bool is_hard : {true, false}) {
      for (int i = scale * random_.Between(1, 2); i > 0; --i)
        AddLine(*random_.Pick(RegisteredRules()), is_hard, 2);
    }
    if (planted_) drawn_.planted.emplace(problem(), *planted_);
    return std::move(drawn_);
  }

 private:
  const Problem& problem() const { return drawn_.instance->problem(); }

  std::string AnyRuleOnByDefault() {
    std::vector<const RuleInfo*> rules = RegisteredRules();
    std::erase_if(rules, [](const RuleInfo* rule) { return !rule->on_by_default; });
    return random_.Pick(rules)->name;
  }

  void Soften(const std::string& rule) {
    proto::Rule line;
    line.set_rule(rule);
    line.set_strength(random_.Chance(0.85) ? proto::Rule::SOFT : proto::Rule::FIRM);
    line.set_weight(random_.Below(4));
    line.set_per_student(random_.Chance(0.2));
    Add(line);
  }

  // What the timetable could not keep becomes a wish.
  void Plant() {
    const Timetable in_order =
        Settled(problem(), DrawTimetable(*drawn_.instance, random_).placements());
    planted_ = in_order.placements();
    for (const RuleTotal& total : Assess(*drawn_.instance, in_order).rules) {
      if (total.strength == Strength::kSoft || total.cost == 0) continue;
      drawn_.source.mutable_rules()->erase(
          std::remove_if(drawn_.source.mutable_rules()->begin(),
                         drawn_.source.mutable_rules()->end(),
                         [&](const proto::Rule& line) { return line.rule() == total.rule; }),
          drawn_.source.mutable_rules()->end());
      proto::Rule& line = *drawn_.source.add_rules();
      line.set_rule(total.rule);
      line.set_strength(proto::Rule::SOFT);
    }
    drawn_.instance = Instance::Create(drawn_.source).value();
    CHECK(Keeps(*drawn_.instance));
  }

  bool Keeps(const Instance& instance) const {
    return !planted_ || Recount(instance, Timetable(instance.problem(), *planted_)).feasible();
  }

  // False if the line is a mistake, or rules out the planted timetable.
  bool Add(const proto::Rule& line) {
    *drawn_.source.add_rules() = line;
    Mistakes mistakes;
    std::unique_ptr<Instance> instance = Instance::Create(drawn_.source, mistakes);
    const bool is_kept = instance != nullptr && Keeps(*instance);
    is_kept ? void(drawn_.instance = std::move(instance))
            : drawn_.source.mutable_rules()->RemoveLast();
    return is_kept;
  }

  proto::Rule::Strength Binding() {
    return random_.Chance(0.9) ? proto::Rule::HARD : proto::Rule::FIRM;
  }

  void AddLine(const RuleInfo& rule, bool is_hard, int tries) {
    for (; tries > 0; --tries) {
      proto::Rule line = DrawLine(rule, drawn_.source, random_);
      line.set_strength(is_hard ? Binding() : proto::Rule::SOFT);
      if (Add(line)) return;
    }
  }

  void AddTie() {
    constexpr int kTries = 4;
    for (int i = 0; i < kTries; ++i) {
      const std::string& a = problem().classes[random_.Pick(problem().classes.ids())].name;
      const std::string& b = problem().classes[random_.Pick(problem().classes.ids())].name;
      proto::Rule line;
      line.set_strength(random_.Chance(0.15) ? proto::Rule::SOFT : Binding());
      if (random_.Chance(0.5)) {
        line.set_rule("consecutive");
        (*line.mutable_parameters())["classes"] = JoinList({a, b});
      } else {
        line.set_rule("same_time");
        line.mutable_who()->add_classes(a);
        line.mutable_who()->add_classes(b);
      }
      if (a != b && Add(line)) return;
    }
  }

  void AddPin() {
    const LectureId lecture = random_.Pick(problem().lectures.ids());
    const Class& entry = problem().ClassOf(lecture);
    const PeriodId start =
        planted_ ? (*planted_)[lecture].period : random_.Pick(problem().periods.ids());
    proto::Rule line;
    line.set_rule("pinned");
    line.set_strength(random_.Chance(0.2) ? proto::Rule::SOFT : Binding());
    line.set_weight(random_.Between(1, 3));
    line.mutable_who()->add_classes(entry.name);
    auto& parameters = *line.mutable_parameters();
    const Period& period = problem().periods[start];
    parameters["period"] =
        random_.Pick(std::array{problem().PeriodName(start), problem().PeriodName(start),
                                problem().days[period.day].name, period.slot_name});
    if (random_.Chance(0.4)) parameters["lecture"] = absl::StrCat(lecture - entry.lectures[0] + 1);
    if (random_.Chance(0.15))
      parameters["room"] = problem().rooms[random_.Pick(problem().rooms.ids())].name;
    if (!entry.teachers.empty() && random_.Chance(0.15))
      parameters["teacher"] = problem().teachers[random_.Pick(entry.teachers)].name;
    Add(line);
  }

  const Size size_;
  Random& random_;
  DrawnProblem drawn_;
  std::optional<Placements> planted_;
};

}  // namespace

DrawnProblem DrawProblem(Size size, const RuleInfo& lead, bool plant, Random& random) {
  return Drawer(size, plant, random).Draw(lead);
}

}  // namespace slotmend::oracle
