// One rule as a sentence, from its note.
#ifndef SLOTMEND_ENGINE_EXPLAIN_SENTENCE_H_
#define SLOTMEND_ENGINE_EXPLAIN_SENTENCE_H_

#include <string>
#include <vector>

#include "engine/explain/counting/period_words.h"
#include "engine/explain/requirements.h"

namespace slotmend::explain {

// The longest list of names that a sentence gives in full, unless they are its subjects.
inline constexpr size_t kMostInPassing = 6;

// What a sentence says of its subjects, for one of them and for several.
struct Predicate {
  std::string of_one;
  std::string of_several;

  void Add(const std::string& text) {
    of_one += text;
    of_several += text;
  }
  auto operator<=>(const Predicate&) const = default;
};

struct Sentence {
  std::vector<std::string> subjects;
  Predicate predicate;
  // The subjects are meant one by one, so that another sentence may add its own.
  bool is_of_each = false;

  std::string Text() const;
};

// Of the classes that the rule relates, it names only those that are `present`.
Sentence RuleSentence(const Requirement& entry, const IdSet<ClassId>& present);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_SENTENCE_H_
