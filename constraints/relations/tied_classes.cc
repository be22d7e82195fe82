#include "constraints/relations/tied_classes.h"

#include <algorithm>
#include <map>
#include <optional>

#include "absl/container/inlined_vector.h"

namespace slotmend {

namespace {

using Lectures = absl::InlinedVector<LectureId, 16>;

// `entry` has no more lectures than `above`.
std::vector<LectureId> RowBelow(const Problem& problem, const std::vector<LectureId>& above,
                                const Class& entry) {
  std::vector<LectureId> row(above.size());
  const auto put = [&](LectureId lecture, bool any_length) {
    for (size_t column = 0; column < row.size(); ++column) {
      if (row[column] || !above[column]) continue;
      if (!any_length && problem.lectures[above[column]].length != problem.lectures[lecture].length)
        continue;
      row[column] = lecture;
      return true;
    }
    return false;
  };
  std::vector<LectureId> left;
  for (const LectureId lecture : entry.lectures) {
    if (!put(lecture, /*any_length=*/false)) left.push_back(lecture);
  }
  for (const LectureId lecture : left) put(lecture, /*any_length=*/true);
  return row;
}

}  // namespace

TiedClassesConstraint::TiedClassesConstraint(RuleSetup& setup, ClassSets class_sets, Timing timing)
    : ClassSetConstraint(setup, std::move(class_sets)), timing_(timing) {
  const auto count = [this](ClassId id) { return problem().classes[id].lectures.size(); };
  for (ClassSet classes : sets()) {
    const int columns = count(std::ranges::max(classes, {}, count));
    if (timing == Timing::kTogether) std::ranges::stable_sort(classes, std::greater(), count);
    Table& table = tables_.emplace_back();
    for (const ClassId id : classes) {
      const Class& entry = problem().classes[id];
      Row row(columns);
      if (timing == Timing::kTogether && !table.rows.empty()) {
        row = RowBelow(problem(), table.rows.back(), entry);
      } else {
        for (int k = 0; k < entry.lectures.size(); ++k) row[k] = entry.lectures[k];
      }
      for (int k = 0; k < columns && !table.rows.empty(); ++k) {
        if (table.rows.back()[k] && row[k]) table.ties.emplace_back(table.rows.back()[k], row[k]);
      }
      table.rows.push_back(std::move(row));
    }
  }
}

int TiedClassesConstraint::SetViolations(const View& view, const ClassSet& classes) const {
  const Table& table = tables_[&classes - sets().data()];
  const auto holds = [&](const auto& tie) { return Holds(view, tie.first, tie.second); };
  return std::ranges::all_of(table.ties, holds) ? 0 : BrokenTies(view, table, nullptr);
}

void TiedClassesConstraint::Blame(const View& view, ScopeId scope,
                                  std::vector<LectureId>& culprits) const {
  BrokenTies(view, tables_[scope.value()], &culprits);
}

void TiedClassesConstraint::Narrow(Narrowing& narrowing) const {
  for (const ScopeId scope : scopes()) {
    const std::vector<Row>& rows = tables_[scope.value()].rows;
    for (size_t i = 1; i < rows.size() && Weight(scope) != 0; ++i) {
      NarrowRow(rows[i - 1], rows[i], /*backwards=*/false, narrowing);
      NarrowRow(rows[i], rows[i - 1], /*backwards=*/true, narrowing);
    }
  }
}

// Any lecture of one length may be the one that is left over, so all of them have a companion for
// certain, or none has.
void TiedClassesConstraint::NarrowRow(const Row& own, const Row& other, bool backwards,
                                      Narrowing& narrowing) const {
  std::map<int, std::optional<Companion>> by_length;
  for (size_t k = 0; k < own.size(); ++k) {
    if (!own[k]) continue;
    std::optional<Companion> companion;
    if (other[k]) {
      const auto [class_id, length] = problem().lectures[other[k]];
      companion = backwards && timing_ == Timing::kOneAfterTheOther
                      ? Companion{class_id, Companion::Moment::kEnds, -1, length}
                      : Companion{class_id, Companion::Moment::kStarts, Offset(own[k]), length};
    }
    std::optional<Companion>& known =
        by_length.try_emplace(problem().lectures[own[k]].length, companion).first->second;
    if (!companion) known.reset();
    if (known && known->length != companion->length) known->length = 0;
  }
  for (const LectureId lecture : own) {
    if (!lecture) continue;
    if (const std::optional<Companion>& companion = by_length[problem().lectures[lecture].length])
      narrowing.Accompany(lecture, *companion);
  }
}

int TiedClassesConstraint::Offset(LectureId first) const {
  return timing_ == Timing::kTogether ? 0 : problem().lectures[first].length;
}

bool TiedClassesConstraint::Holds(const View& view, LectureId first, LectureId second) const {
  const PeriodId start = view[first].period;
  const int offset = Offset(first);
  return start && view[second].period == start + offset &&
         (offset == 0 || offset < problem().periods[start].slots_left);
}

int TiedClassesConstraint::BrokenTies(const View& view, const Table& table,
                                      std::vector<LectureId>* culprits) const {
  int broken = 0;
  for (size_t i = 0; i < table.rows.size(); ++i) {
    for (size_t j = i + 1; j < table.rows.size(); ++j)
      broken += BrokenTies(view, table.rows[i], table.rows[j], culprits);
  }
  return broken;
}

// Strikes out each tie that holds or that other lectures keep in its place, then one for each
// unplaced lecture.
int TiedClassesConstraint::BrokenTies(const View& view, const Row& first, const Row& second,
                                      std::vector<LectureId>* culprits) const {
  Lectures firsts;
  Lectures seconds;
  absl::InlinedVector<std::pair<int, int>, 16> lengths;  // Of the two ends of each open tie.
  const auto length = [this](LectureId lecture) { return problem().lectures[lecture].length; };
  for (size_t k = 0; k < first.size(); ++k) {
    if (first[k] && second[k]) {
      if (Holds(view, first[k], second[k])) continue;
      lengths.emplace_back(length(first[k]), length(second[k]));
    }
    if (first[k]) firsts.push_back(first[k]);
    if (second[k]) seconds.push_back(second[k]);
  }
  const auto strike = [&](const auto& fits) {
    const auto tie = std::ranges::find_if(lengths, fits);
    if (tie == lengths.end()) return false;
    lengths.erase(tie);
    return true;
  };
  for (LectureId& a : firsts) {
    for (LectureId& b : seconds) {
      const auto fits = [&](std::pair<int, int> tie) {
        return tie == std::pair(length(a), length(b));
      };
      if (a && b && Holds(view, a, b) && strike(fits)) a = b = LectureId();
    }
  }
  const auto excuse = [&](const Lectures& lectures, int std::pair<int, int>::*end) {
    for (const LectureId lecture : lectures) {
      if (!lecture || view[lecture].placed()) continue;
      strike([&](std::pair<int, int> tie) { return tie.*end == length(lecture); });
    }
  };
  excuse(firsts, &std::pair<int, int>::first);
  excuse(seconds, &std::pair<int, int>::second);
  if (culprits != nullptr && !lengths.empty()) {
    const auto is_loose = [&](LectureId lecture) { return lecture && view[lecture].placed(); };
    std::ranges::copy_if(firsts, std::back_inserter(*culprits), is_loose);
    std::ranges::copy_if(seconds, std::back_inserter(*culprits), is_loose);
  }
  return static_cast<int>(lengths.size());
}

}  // namespace slotmend
