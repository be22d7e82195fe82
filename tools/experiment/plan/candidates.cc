#include "tools/experiment/plan/candidates.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "tools/experiment/plan/configs.h"
#include "tools/experiment/plan/digest.h"
#include "tools/experiment/plan/field_path.h"
#include "tools/experiment/statistics/hypercube.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

using Range = proto::Experiment::Tuning::Range;

constexpr int kMostRanges = 29;
constexpr int kMostCandidates = 513;

absl::Status CheckRange(const Range& range, proto::SolverConfig config) {
  if (!(range.least() < range.most()) || !std::isfinite(range.most() - range.least()))
    return absl::InvalidArgumentError("a range needs a least that is below its most");
  if (range.logarithmic() && range.least() <= 0)
    return absl::InvalidArgumentError("a logarithmic range must lie above 0");
  for (double end : {range.least(), range.most()})
    RETURN_IF_ERROR(SetNumber(config, range.path(), end));
  return absl::OkStatus();
}

double ValueAt(const Range& range, double share) {
  if (!range.logarithmic()) return std::lerp(range.least(), range.most(), share);
  return std::exp(std::lerp(std::log(range.least()), std::log(range.most()), share));
}

// The sizes of Cioppa and Lucas's designs.
int UsualPoints(int ranges) {
  return ranges <= 11 ? 33 : ranges <= 16 ? 65 : ranges <= 22 ? 129 : 257;
}

absl::Status Vary(const proto::Experiment::Tuning& tuning, const std::vector<int>& levels,
                  int points, NamedConfig& candidate) {
  for (int i = 0; i < tuning.ranges_size(); ++i) {
    double& value =
        candidate.values.emplace_back(ValueAt(tuning.ranges(i), levels[i] / (points - 1.0)));
    RETURN_IF_ERROR(SetNumber(candidate.config, tuning.ranges(i).path(), value));
  }
  candidate.digest = Digest(candidate.config);
  return ConfigStatus(candidate.config);
}

}  // namespace

void AddCandidates(const proto::Experiment::Tuning& tuning, std::vector<NamedConfig>& configs,
                   Mistakes& mistakes) {
  const size_t before = mistakes.list().size();
  const int ranges = tuning.ranges_size();
  const int points = tuning.candidates() != 0 ? tuning.candidates() : UsualPoints(ranges);
  if (ranges == 0 || ranges > kMostRanges)
    return mistakes.Add("tuning", absl::StrCat("tuning needs from 1 to ", kMostRanges, " ranges"));
  CheckBetween(points, FewestPoints(ranges), kMostCandidates, "tuning.candidates", mistakes);
  for (int i = 0; i < ranges; ++i) {
    if (const absl::Status status = CheckRange(tuning.ranges(i), configs[0].config); !status.ok())
      mistakes.Add(Indexed("tuning.ranges", i), std::string(status.message()));
  }
  if (mistakes.list().size() != before) return;

  for (const std::vector<int>& levels : NearlyOrthogonalHypercube(points, ranges)) {
    NamedConfig candidate = configs[0];
    candidate.name = absl::StrCat(configs[0].name, " #", configs.size());
    if (const absl::Status status = Vary(tuning, levels, points, candidate); !status.ok()) {
      return mistakes.Add("tuning.ranges",
                          "the ranges allow a wrong config: " +
                              absl::StrReplaceAll(status.message(), {{"\n", "; "}}));
    }
    if (std::ranges::count(configs, candidate.digest, &NamedConfig::digest) == 0)
      configs.push_back(std::move(candidate));
  }
}

}  // namespace slotmend::experiment
