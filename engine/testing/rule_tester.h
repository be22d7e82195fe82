// Public. Tests a rule against values worked out by hand:
//
//   const RuleTester rule("most_in_a_row", R"(
//     days { name: "Mon" slot_count: 6 }
//     groups { name: "9B" }
//     courses { name: "Maths" classes { groups: "9B" lectures: 3 } }
//     rules { rule: "most_in_a_row" parameters { key: "most" value: "2" } })");
//   EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2, Mon 3"), 1);
//
// A timetable is written as "Maths: Mon 1 in R1 by Ann, -, Tue 2; Art: Mon 3", each class with its
// lectures in order. "-" is unplaced, as is whatever is not mentioned; the teacher is by default
// the first candidate. A lecture is named "Maths 2", or "Art" if it is its class's only one.
#ifndef SLOTMEND_ENGINE_TESTING_RULE_TESTER_H_
#define SLOTMEND_ENGINE_TESTING_RULE_TESTER_H_

#include <cstdint>
#include <memory>
#include <string>

namespace slotmend {

class Instance;

class RuleTester {
 public:
  // `problem` is a text proto without mistakes. Only its lines of the named rule are costed.
  RuleTester(std::string rule, const std::string& problem);
  ~RuleTester();

  // Weighted, whatever the strength. The test fails if the rule's delta gives another figure.
  int64_t CostOf(const std::string& timetable) const;
  // The lectures at fault, as "Maths 1, Maths 3".
  std::string Blamed(const std::string& timetable) const;
  // The violations as `check` words them, a line each.
  std::string Explained(const std::string& timetable) const;
  int scopes() const;

  // What the problem's hard rules leave open to a lecture, as "Mon, Tue 1-3" and "R1, R2".
  std::string Starts(const std::string& lecture) const;
  std::string Rooms(const std::string& lecture) const;
  // The lectures tied to it and their offsets, as "Art +1, Maths 2 +0".
  std::string Ties(const std::string& lecture) const;
  // Whether the search knows that two classes cannot overlap.
  bool KeptApart(const std::string& first, const std::string& second) const;

  const Instance& instance() const { return *instance_; }

 private:
  std::string rule_;
  std::unique_ptr<Instance> instance_;
};

// What is wrong with a problem in text proto form, a line "path: cause" for each mistake.
std::string MistakesIn(const std::string& problem);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_RULE_TESTER_H_
