// Proofs are dear and failed searches cheap. So unless counting gives a proof at once, a failed
// search stands in for one while the set shrinks, and only the small set that is left is proven.
// Minimality never rests on a guess: what stays does so because a timetable was found without it.
#include "engine/explain/conflict_search.h"

#include <algorithm>

#include "engine/domains/certainties.h"
#include "engine/explain/shrink.h"
#include "engine/explain/suspects.h"
#include "glog/logging.h"

namespace slotmend::explain {
namespace {

// What it takes for a set to count as impossible.
enum class Evidence { kCounting, kFailedSearch, kProof };

class ConflictSearch {
 public:
  ConflictSearch(const Requirements& all, const RequirementSet& kept, Judge& judge,
                 const Deadline& deadline)
      : all_(all),
        kept_(kept),
        judge_(judge),
        deadline_(deadline),
        suspect_(kept),
        began_(deadline.spent()) {}

  std::optional<Conflict> Run(int rounds) {
    if (Fails(kept_, Evidence::kCounting)) Narrow(Evidence::kCounting);
    for (int round = 0; round < rounds && !IsOver() && !IsMinimal(); ++round, effort_ *= 4) {
      if (!proven_ && judge_.Search(kept_, effort_) == Verdict::kPossible) return std::nullopt;
      if (!proven_ && !Narrow(Evidence::kFailedSearch)) continue;
      if (!IsOver() && proven_ != suspect_ && !Fails(suspect_, Evidence::kProof)) {
        // With a proof in hand, a guess is not worth waiting for.
        if (proven_ || judge_.IsKnownPossible(suspect_)) suspect_ = proven_.value_or(kept_);
      }
      if (proven_ == suspect_) ShrinkWithProofs();
    }
    if (judge_.IsKnownPossible(kept_)) return std::nullopt;
    if (!proven_) return Conflict{suspect_};
    suspect_ = *proven_;
    const bool is_minimal = IsMinimal();
    std::vector<std::string> counts = judge_.Count(suspect_);
    RequirementIds unsettled = is_minimal ? ShrinkBasics() : RequirementIds();
    const bool has_proviso = counts.empty() && AllowsOtherTeachers();
    return Conflict{suspect_,          /*is_proven=*/true, is_minimal, std::move(unsettled),
                    std::move(counts), has_proviso};
  }

 private:
  bool IsOver() const { return deadline_.passed() || is_solved_; }

  bool AllowsOtherTeachers() const {
    return std::ranges::any_of(all_.ClassesIn(suspect_).ids(), [&](ClassId id) {
      const Class& entry = all_.problem().classes[id];
      return !entry.teachers.empty() && !entry.lectures.empty() &&
             !all_.instance().certainties().Holds(id, Narrowing::Basic::kOneTeacher);
    });
  }

  template <typename Predicate>
  RequirementIds Members(const Predicate& wanted) const {
    RequirementIds ids = suspect_.ids();
    std::erase_if(ids, [&](RequirementId id) { return !std::invoke(wanted, all_[id]); });
    return ids;
  }
  static bool IsOwnRule(const Requirement& entry) {
    return !entry.is_lessons() && !entry.is_basic();
  }

  RequirementSet Without(std::span<const RequirementId> ids) const {
    RequirementSet rest = suspect_;
    for (const RequirementId id : ids) rest.erase(id);
    return rest;
  }

  bool IsMinimal() const {
    return proven_ == suspect_ && std::ranges::all_of(suspect_.ids(), [&](RequirementId id) {
             return all_[id].is_basic() || judge_.IsKnownPossible(Without({&id, 1}));
           });
  }

  // A problem that is only hard is better solved than explained, so that gets a third of the time.
  void TryTheWholeIfDue() {
    constexpr double kHeadStart = 4;
    const double due = (deadline_.spent() - began_ - kHeadStart) / 3 - spent_on_whole_;
    if (proven_ || due < std::max(1.0, spent_on_whole_)) return;
    is_solved_ = judge_.SearchFor(kept_, due) == Verdict::kPossible;
    spent_on_whole_ += due;
  }

  // If so, they are the new suspect.
  bool Fails(const RequirementSet& members, Evidence evidence) {
    Verdict verdict = Verdict::kUntried;
    if (evidence != Evidence::kCounting) {
      TryTheWholeIfDue();
      verdict = evidence == Evidence::kProof ? judge_.Decide(members, effort_)
                                             : judge_.Search(members, effort_);
    } else if (!judge_.Count(members).empty()) {
      verdict = Verdict::kImpossible;
    }
    if (verdict == Verdict::kImpossible) {
      proven_ = members;
    } else if (verdict != Verdict::kUnlikely || evidence != Evidence::kFailedSearch) {
      return false;
    }
    suspect_ = members;
    return true;
  }

  // Leaves out the rules that are about none of the classes that are left, or need more of them.
  RequirementSet Tidied(RequirementSet members) const {
    const auto is_left = [&](ClassId id) { return members.contains(Requirements::LessonsOf(id)); };
    const bool has_all = std::ranges::all_of(kept_.ids(), [&](RequirementId id) {
      return !all_[id].is_lessons() || members.contains(id);
    });
    if (has_all) return members;
    for (const RequirementId id : members.ids()) {
      const Requirement& entry = all_[id];
      if (!IsOwnRule(entry)) continue;
      const bool applies = entry.classes.empty() ? !entry.needs_all
                           : entry.needs_all     ? std::ranges::all_of(entry.classes, is_left)
                                                 : std::ranges::any_of(entry.classes, is_left);
      if (!applies) members.erase(id);
    }
    return members;
  }

  void ShrinkAmong(const RequirementIds& ids, Evidence evidence) {
    Shrink<RequirementId>(
        ids, [&](auto part) { return Fails(Without(part), evidence); }, [&] { return IsOver(); });
  }

  // First the classes, each taking its rules with it, since that makes every later step cheap.
  // False if the search fails only on most of a large problem, and had better try harder.
  bool Narrow(Evidence evidence) {
    RequirementIds lessons;
    for (const ClassId id : BySuspicion(all_, suspect_, judge_.draft()))
      lessons.push_back(Requirements::LessonsOf(id));
    const auto remove = [&](auto part) { return Fails(Tidied(Without(part)), evidence); };
    for (size_t few = 2; few < lessons.size() && !IsOver(); few *= 2) {
      if (remove(std::span(lessons).subspan(few))) lessons.resize(few);
    }
    constexpr size_t kMany = 100;
    constexpr int kPatientEffort = 16;
    if (evidence == Evidence::kFailedSearch && effort_ < kPatientEffort && lessons.size() > kMany &&
        2 * std::ssize(lessons) > all_.problem().classes.size()) {
      suspect_ = kept_;
      return false;
    }
    Shrink<RequirementId>(lessons, remove, [&] { return IsOver(); });
    VLOG(1) << deadline_.spent() << " s: " << Members(&Requirement::is_lessons).size()
            << " classes are left";
    ShrinkAmong(Members(IsOwnRule), evidence);
    ShrinkAmong(Lessons(/*needed_by_rules=*/false), evidence);
    VLOG(1) << deadline_.spent() << " s: " << suspect_.size() << " requirements are left";
    return true;
  }

  RequirementIds Lessons(bool needed_by_rules) const {
    const RequirementIds lessons = Members(&Requirement::is_lessons);
    const IdSet<ClassId> needed = all_.ClassesIn(Without(lessons));
    return Members([&](const Requirement& entry) {
      return entry.is_lessons() && needed.contains(entry.class_id) == needed_by_rules;
    });
  }

  // Rules go before classes, so that none stays only for the classes that it brings along.
  void ShrinkWithProofs() {
    ShrinkAmong(Members(IsOwnRule), Evidence::kProof);
    ShrinkAmong(Lessons(/*needed_by_rules=*/false), Evidence::kProof);
    ShrinkAmong(Lessons(/*needed_by_rules=*/true), Evidence::kProof);
    VLOG(1) << deadline_.spent() << " s: " << suspect_.size()
            << " requirements are proven to conflict";
  }

  // Formulas are far larger without these, and nobody would change one, so they get little time.
  RequirementIds ShrinkBasics() {
    RequirementIds unsettled;
    for (const RequirementId id : Members(&Requirement::is_basic)) {
      const Verdict verdict = judge_.Decide(Without({&id, 1}), 1, /*with_mip=*/false);
      if (verdict == Verdict::kImpossible) {
        suspect_.erase(id);
      } else if (verdict != Verdict::kPossible) {
        unsettled.push_back(id);
      }
    }
    return unsettled;
  }

  const Requirements& all_;
  const RequirementSet& kept_;
  Judge& judge_;
  const Deadline& deadline_;
  RequirementSet suspect_;
  std::optional<RequirementSet> proven_;
  int effort_ = 1;
  const double began_;
  double spent_on_whole_ = 0;
  bool is_solved_ = false;
};

}  // namespace

std::optional<Conflict> FindConflict(const Requirements& all, const RequirementSet& kept,
                                     Judge& judge, const Deadline& deadline, int rounds) {
  return ConflictSearch(all, kept, judge, deadline).Run(rounds);
}

}  // namespace slotmend::explain
