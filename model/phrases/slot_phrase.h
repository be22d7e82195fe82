// The part of a phrase that names a time of day.
#ifndef SLOTMEND_MODEL_PHRASES_SLOT_PHRASE_H_
#define SLOTMEND_MODEL_PHRASES_SLOT_PHRASE_H_

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/phrases/phrase.h"
#include "model/problem.h"

namespace slotmend {

class SlotPhrases {
 public:
  explicit SlotPhrases(const Problem& problem);

  // "P1", "2nd period", "3-last", "pm", "9:00-11:00", "after lunch" and the like, on every day. If
  // the phrase continues with none of these, it stays where it is.
  std::optional<PeriodSet> Take(Phrase& phrase);

  // Whether a phrase was refused because the slots have no times.
  bool lacked_bells() const { return lacked_bells_; }

 private:
  // A slot's place in each day: -1 where the day lacks it, and the day's size where it ends before.
  using Places = IdVector<DayId, int>;

  std::optional<Places> TakeSlot(Phrase& phrase) const;
  std::optional<PeriodSet> TakeNamedSlots(Phrase& phrase);
  std::optional<PeriodSet> TakeTimes(Phrase& phrase);
  std::optional<PeriodSet> TakePartOfDay(Phrase& phrase);
  PeriodSet Run(const Places& first, const Places& last) const;
  Places Ends(bool last) const;
  PeriodId Lunch(const Day& day) const;

  const Problem& problem_;
  std::map<Words, Places> by_name_;
  std::map<Words, Places> by_number_;  // "3" for "P3" and "Period 3".
  bool lacked_bells_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PHRASES_SLOT_PHRASE_H_
