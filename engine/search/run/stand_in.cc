#include "engine/search/run/stand_in.h"

#include "engine/search/strategy.h"
#include "glog/logging.h"
#include "google/protobuf/text_format.h"

namespace slotmend {
namespace {

constexpr char kMethod[] = R"(
    phases {
      name: "place" opening: UNPLACE_BROKEN until: FEASIBLE
      moves {
        repair_share: 0.5 trusted: "place_by_ejection" without: "place_anywhere"
        free { strategy: "move_or_swap" weight: 2 }
        free { strategy: "kempe_chain" weight: 1 }
        free { strategy: "class_to_other_teacher" weight: 2 }
      }
      weights { ignore_soft: true }
      annealing { start_factor: 0.1 end_factor: 0.1 }
    }
    phases {
      name: "anneal"
      moves {
        free { strategy: "coupled_swap" weight: 90 }
        free { strategy: "kempe_chain" weight: 10 }
      }
      annealing { start_factor: 0.6 end_factor: 0.12 }
    })";

}  // namespace

const proto::SolverConfig& StandInMethod() {
  static const proto::SolverConfig* const kParsed = [] {
    auto* method = new proto::SolverConfig;
    CHECK(google::protobuf::TextFormat::ParseFromString(kMethod, method));
    for (proto::Phase& phase : *method->mutable_phases()) {
      for (proto::Moves::Free& free : *phase.mutable_moves()->mutable_free()) {
        if (FindStrategy(free.strategy()) == nullptr) free.set_weight(0);
      }
    }
    return method;
  }();
  return *kParsed;
}

}  // namespace slotmend
