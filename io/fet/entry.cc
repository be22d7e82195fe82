#include "io/fet/entry.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"

namespace slotmend::fet {
namespace {

// "MinDaysBetweenActivities" gives "min days between activities".
std::string InWords(const std::string& kind) {
  std::string words;
  for (const char letter : kind) {
    if (absl::ascii_isupper(letter) && !words.empty()) words += ' ';
    words += absl::ascii_tolower(letter);
  }
  return words;
}

Node ChildEndingIn(Node parent, const char* ending) {
  return parent.find_child([&](Node child) { return std::string(child.name()).ends_with(ending); });
}

bool Has(const std::vector<int>& numbers, int number) {
  return std::ranges::find(numbers, number) != numbers.end();
}

}  // namespace

Line& Line::For(const Activities& activities) {
  for (const int each : activities) rule_.mutable_who()->add_classes(school_.activities[each].name);
  return *this;
}

Line& Line::For(const proto::Selector& who) {
  rule_.mutable_who()->MergeFrom(who);
  return *this;
}

Line& Line::ExceptRoom(const std::string& room) {
  rule_.mutable_except()->add_rooms(room);
  return *this;
}

Line& Line::With(const char* parameter, const std::string& value) {
  (*rule_.mutable_parameters())[parameter] = value;
  return *this;
}

Line& Line::With(const char* parameter, const PeriodSet& periods) {
  return With(parameter, JoinList(school_.week.Texts(periods)));
}

Line& Line::WithClasses(const char* parameter, const Activities& activities) {
  std::vector<std::string> names;
  for (const int each : activities) names.push_back(school_.activities[each].name);
  return With(parameter, JoinList(names));
}

Line& Line::Always(const std::string& part) {
  rule_.set_strength(proto::Rule::HARD);
  rule_.clear_weight();
  rule_.set_label(absl::StrCat(rule_.label(), " (", part, ")"));
  return *this;
}

Entry::Entry(Node node, Document& document, const School& school, const Surroundings& surroundings)
    : node_(node),
      document_(document),
      school_(school),
      surroundings_(surroundings),
      kind_(absl::StripPrefix(node.name(), "Constraint")),
      percentage_(document.Percentage(node)),
      is_hard_(percentage_ == 100),
      read_{"Weight_Percentage", "Active", "Comments", "Permanently_Locked"} {}

Node Entry::Field(Spellings field) {
  for (const char* name : field) {
    if (const Node child = node_.child(name)) {
      read_.insert(name);
      return child;
    }
  }
  return {};
}

int Entry::Number(const char* field, std::optional<int> fallback) {
  if (Field({field}).text().empty() && fallback) return *fallback;
  return document_.Number(node_, field);
}

bool Entry::Flag(const char* field, bool fallback) {
  read_.insert(field);
  return document_.Flag(node_, field, fallback);
}

bool Entry::IsBlank(const char* field) {
  const Node given = Field({field});
  return given && given.text().empty();
}

int Entry::OptionalName(const Names& names, Spellings field) {
  const Node name = Field(field);
  return name.text().empty() ? -1 : names.Find(name, document_);
}

int Entry::Name(const Names& names, Spellings field) {
  if (const Node name = Field(field)) return names.Find(name, document_);
  document_.Fail(node_, absl::StrCat("<", node_.name(), "> lacks its <", *field.begin(), ">"));
  return -1;
}

void Entry::Warn(const std::string& cause) {
  document_.Warn(node_, absl::StrCat("<", node_.name(), "> ", cause));
}

void Entry::WarnThatNothingFits(const char* field) {
  Warn(absl::StrCat("has no <", field, ">, so it fits no activity and is left out"));
}

int Entry::NameOrNothing(const Names& names, Spellings field) {
  const Node name = Field(field);
  if (!name.text().empty() || names.Find("") >= 0) return names.Find(name, document_);
  WarnThatNothingFits(*field.begin());
  return -1;
}

std::set<int> Entry::AllNames(const Names& names, Spellings field) {
  std::set<int> numbers;
  for (const char* spelling : field) {
    read_.insert(spelling);
    for (const Node name : node_.children(spelling)) numbers.insert(names.Find(name, document_));
  }
  numbers.erase(-1);
  return numbers;
}

PeriodSet Entry::Periods() {
  const Week& week = school_.week;
  PeriodSet periods = week.None();
  for (const Node time : Elements(node_)) {
    const Node day_name = ChildEndingIn(time, "Day");
    const Node hour_name = ChildEndingIn(time, "Hour");
    if (!day_name && !hour_name) continue;
    read_.insert(time.name());
    if (!day_name || !hour_name) {
      document_.Fail(time, absl::StrCat("<", time.name(), "> needs both a day and an hour"));
      continue;
    }
    const int day = week.days().Find(day_name, document_);
    const int hour = week.hours().Find(hour_name, document_);
    if (day >= 0 && hour >= 0) periods.insert(week.At(day, hour));
  }
  return periods;
}

void Entry::AddListed(Node parent, const char* field, Activities& activities) {
  for (const Node id_node : parent.children(field)) {
    const int id = document_.Number(id_node);
    const auto found = school_.activity_with_id.find(id);
    if (found == school_.activity_with_id.end()) {
      document_.Warn(id_node, absl::StrCat("there is no activity ", id, ", so it is left out"));
    } else if (found->second != School::kInactive && !Has(activities, found->second)) {
      activities.push_back(found->second);
    }
  }
}

Activities Entry::Listed(Spellings fields) {
  Activities activities;
  for (const char* field : fields) {
    if (!Field({field}) && !node_.child("Number_of_Activities"))
      document_.Fail(node_, absl::StrCat("<", node_.name(), "> lacks its <", field, ">"));
    AddListed(node_, field, activities);
  }
  return activities;
}

Activities Entry::ListedIn(const char* set) {
  Activities activities;
  AddListed(Field({set}), "Activity_Id", activities);
  return activities;
}

int Entry::TimesListed(int activity) const {
  int times = 0;
  for (const Node id : node_.children("Activity_Id"))
    times += id.text().as_int() == school_.activities[activity].id;
  return times;
}

Activities Entry::Matching() {
  const int teacher = OptionalName(school_.teachers, {"Teacher_Name", "Teacher"});
  const int students = OptionalName(school_.set_names, {"Students_Name", "Students"});
  const int subject = OptionalName(school_.subjects, {"Subject_Name", "Subject"});
  const int tag = OptionalName(school_.tags, {"Activity_Tag_Name", "Activity_Tag"});
  const int duration = Number("Duration", 0);
  const auto overlaps = [&](int set) { return school_.ShareStudents(students, set); };
  Activities matching;
  for (int i = 0; i < std::ssize(school_.activities); ++i) {
    const Activity& activity = school_.activities[i];
    if ((teacher < 0 || Has(activity.teachers, teacher)) &&
        (subject < 0 || activity.subject == subject) && (tag < 0 || Has(activity.tags, tag)) &&
        (duration == 0 || activity.duration == duration) &&
        (students < 0 || std::ranges::any_of(activity.student_sets, overlaps))) {
      matching.push_back(i);
    }
  }
  return matching;
}

Activities Entry::MatchingComponents() {
  const int component = Number("Component_Number", 0);
  Activities matching = Matching();
  if (component == 0) {
    WarnThatNothingFits("Component_Number");
    return {};
  }
  std::erase_if(matching,
                [&](int each) { return school_.activities[each].component != component; });
  return matching;
}

Activities Entry::Tagged(int tag) const {
  Activities tagged;
  for (int i = 0; i < std::ssize(school_.activities); ++i) {
    if (Has(school_.activities[i].tags, tag)) tagged.push_back(i);
  }
  return tagged;
}

Line Entry::Add(const char* rule) {
  proto::Rule& line = lines_.emplace_back();
  line.set_rule(rule);
  line.set_label(InWords(kind_));
  if (!is_hard_) {
    line.set_strength(proto::Rule::SOFT);
    line.set_weight(static_cast<int>(std::lround(percentage_ * kWeightParts)));
  }
  return {line, school_};
}

void Entry::Wish(const Activities& activities, std::set<int> rooms, bool is_home) {
  wish_ = {activities, std::move(rooms), is_home, is_hard_};
}

void Entry::Close(Closure::Of of, int number, PeriodSet periods) {
  closure_ = {of, number, std::move(periods)};
}

std::string Entry::Unread() const {
  for (const Node field : Elements(node_)) {
    const std::string name = field.name();
    // Lists state their own lengths. Newer versions add options that are off unless set.
    const bool is_off = !field.first_child() || std::string(field.child_value()) == "false";
    if (!read_.contains(name) && !name.starts_with("Number_of_") && !is_off)
      return absl::StrCat("with <", name, ">");
  }
  return "";
}

}  // namespace slotmend::fet
