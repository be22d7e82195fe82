// Public. Shapes for rules about whole classes. They are costed through the overlay.
#ifndef SLOTMEND_ENGINE_RULE_CLASS_CONSTRAINT_H_
#define SLOTMEND_ENGINE_RULE_CLASS_CONSTRAINT_H_

#include <utility>
#include <vector>

#include "engine/rule/constraint.h"

namespace slotmend {

// A scope for each selected class.
class ClassConstraint : public Constraint {
 public:
  explicit ClassConstraint(RuleSetup& setup) : ClassConstraint(setup, setup.SelectedClasses()) {}
  // Leave out the classes that can never break the rule: what has no scope costs no time.
  ClassConstraint(RuleSetup& setup, std::vector<ClassId> classes)
      : Constraint(setup), classes_(std::move(classes)) {}

  virtual int ClassViolations(const View& view, const Class& entry) const = 0;

  const std::vector<ClassId>& classes() const { return classes_; }
  ClassId ClassOf(ScopeId scope) const { return classes_[scope.value()]; }

  int scope_count() const final { return static_cast<int>(classes_.size()); }
  int Violations(const View& view, ScopeId scope) const final {
    return ClassViolations(view, problem().classes[ClassOf(scope)]);
  }
  void Link(ScopeId scope, Dependencies& dependencies) const override {
    dependencies.classes.push_back(ClassOf(scope));
  }
  Subject SubjectOf(ScopeId scope) const override { return {.classes = {ClassOf(scope)}}; }

 private:
  std::vector<ClassId> classes_;
};

// A scope for each of the given sets of classes: pairs, blocks, or the whole selection as one.
class ClassSetConstraint : public Constraint {
 public:
  using ClassSet = std::vector<ClassId>;

  ClassSetConstraint(RuleSetup& setup, std::vector<ClassSet> sets)
      : Constraint(setup), sets_(std::move(sets)) {}

  virtual int SetViolations(const View& view, const ClassSet& classes) const = 0;

  const std::vector<ClassSet>& sets() const { return sets_; }

  int scope_count() const final { return static_cast<int>(sets_.size()); }
  int Violations(const View& view, ScopeId scope) const final {
    return SetViolations(view, sets_[scope.value()]);
  }
  void Link(ScopeId scope, Dependencies& dependencies) const override {
    dependencies.classes = sets_[scope.value()];
  }
  Subject SubjectOf(ScopeId scope) const override { return {.classes = sets_[scope.value()]}; }

 private:
  std::vector<ClassSet> sets_;
};

// The classes for which `keep(entry)` holds.
template <typename Predicate>
std::vector<ClassId> SelectedClassesIf(RuleSetup& setup, const Predicate& keep) {
  std::vector<ClassId> classes = setup.SelectedClasses();
  std::erase_if(classes, [&](ClassId id) { return !keep(setup.problem().classes[id]); });
  return classes;
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_CLASS_CONSTRAINT_H_
