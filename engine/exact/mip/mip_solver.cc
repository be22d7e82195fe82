#include "engine/exact/mip/mip_solver.h"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <CoinPackedMatrix.hpp>
#include <OsiClpSolverInterface.hpp>
#include <cmath>
#include <cstring>

#include "absl/strings/str_cat.h"
#include "engine/exact/mip/child_process.h"
#include "engine/exact/mip/integer_program.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

// How a message from CBC's process begins. A new assignment follows as a byte for each variable.
struct News {
  double bound = 0;
  int64_t simplex_iterations = 0;
  bool finished = false;
};

class Reporter final : public CbcEventHandler {
 public:
  Reporter(int variables, double fixed_cost, const Send& send)
      : variables_(variables), fixed_cost_(fixed_cost), send_(send) {}

  CbcEventHandler* clone() const override { return new Reporter(*this); }
  CbcAction event(CbcEvent which) override {
    // Heuristics solve small models of their own.
    if (model_->parentModel() == nullptr) Report(*model_, which == node, /*finished=*/false);
    return noAction;
  }
  CbcAction event(CbcEvent which, void* /*data*/) override { return event(which); }

  void Report(const CbcModel& model, bool has_bound, bool finished) {
    const News news = {has_bound ? fixed_cost_ + model.getBestPossibleObjValue() : 0,
                       model.getIterationCount(), finished};
    std::string message(sizeof news, 0);
    std::memcpy(message.data(), &news, sizeof news);
    if (model.bestSolution() != nullptr && model.getObjValue() < reported_ &&
        model.getNumCols() >= variables_) {
      reported_ = model.getObjValue();
      for (int i = 0; i < variables_; ++i)
        message.push_back(static_cast<char>(model.bestSolution()[i] > 0.5));
    }
    send_(message);
  }

 private:
  int variables_;
  double fixed_cost_;
  const Send& send_;
  double reported_ = std::numeric_limits<double>::infinity();
};

void Load(const IntegerProgram& program, OsiClpSolverInterface& solver) {
  const int rows = static_cast<int>(program.row_most.size());
  const int columns = static_cast<int>(program.costs.size());
  const CoinPackedMatrix matrix(/*colordered=*/false, columns, rows, program.row_starts.back(),
                                program.entry_values.data(), program.entry_columns.data(),
                                program.row_starts.data(), nullptr);
  solver.loadProblem(matrix, program.column_least.data(), program.column_most.data(),
                     program.costs.data(), program.row_least.data(), program.row_most.data());
  for (int column = 0; column < columns; ++column) solver.setInteger(column);
}

void RunCbc(const Formula& formula, const std::set<int>& groups, const MipOptions& options,
            const Send& send) {
  const IntegerProgram program(formula, groups, options.with_costs);
  OsiClpSolverInterface solver;
  Load(program, solver);
  CbcModel model(solver);
  CbcSolverUsefulData settings;
  CbcMain0(model, settings);
  if (options.start != nullptr) {
    std::vector<std::pair<std::string, double>> start;
    for (const double value : program.ColumnsOf(formula, *options.start))
      start.emplace_back(solver.getColName(static_cast<int>(start.size())), value);
    model.setMIPStart(start);
  }
  Reporter reporter(formula.variables(), program.fixed_cost, send);
  model.passInEventHandler(&reporter);
  const std::string seed = std::to_string(1 + options.seed % 1'000'000'000);
  std::vector<const char*> arguments = {"cbc", "-randomCbcSeed", seed.c_str(), "-randomSeed",
                                        seed.c_str()};
  // Preprocessing would renumber the columns of what is reported on the way.
  arguments.insert(arguments.end(), {"-preprocess", "off"});
  // Dense cuts and strong branching make nodes so slow that it never dives to a timetable.
  arguments.insert(arguments.end(), {"-cuts", "off", "-zeroHalfCuts", "ifmove", "-passCuts", "10"});
  arguments.insert(arguments.end(), {"-strongBranching", "0", "-trustPseudoCosts", "0"});
  arguments.insert(arguments.end(), {"-DivingSome", "on", "-Rens", "on", "-solve"});
  CbcMain1(
      static_cast<int>(arguments.size()), arguments.data(), model, [](CbcModel*, int) { return 0; },
      settings);
  reporter.Report(model, /*has_bound=*/false,
                  model.isProvenOptimal() || model.isProvenInfeasible());
}

// Where the rows that may wait would swamp the rest, they join only once an assignment breaks them.
std::set<int> FirstGroups(const Formula& formula) {
  constexpr size_t kMostEntries = 500'000;
  std::set<int> groups = {Formula::kEager};
  size_t entries = 0;
  for (const Formula::Row& row : formula.rows()) {
    if (row.group == Formula::kEager) continue;
    groups.insert(row.group);
    entries += row.sum.size();
  }
  return entries <= kMostEntries ? groups : std::set{Formula::kEager};
}

// Trusts nothing from CBC that it can check.
class Supervisor {
 public:
  Supervisor(const Formula& formula, const MipOptions& options, const Stop& stop)
      : formula_(formula), options_(options), stop_(stop), groups_(FirstGroups(formula)) {}

  MipResult Solve() && {
    if (options_.start != nullptr) Offer(*options_.start);
    do {
      has_new_rows_ = false;
      pivots_ = 0;
      MipOptions round = options_;
      round.start = result_.best ? &*result_.best : nullptr;
      const absl::Status ending =
          RunInChild([&](const Send& send) { RunCbc(formula_, groups_, round, send); },
                     [this](const std::string& message) { return Receive(message); }, stop_);
      if (!ending.ok()) {
        return {.best = std::move(result_.best),
                .best_cost = result_.best_cost,
                .process = {ending.code(),
                            absl::StrCat("The integer programming solver CBC ", ending.message())}};
      }
    } while (has_new_rows_ && !stop_(0));
    if (options_.with_costs && result_.best)
      result_.bound =
          result_.finished ? result_.best_cost : std::min(result_.bound, result_.best_cost);
    return std::move(result_);
  }

 private:
  bool Offer(Assignment assignment) {
    formula_.Complete(assignment);
    for (const Formula::Row& row : formula_.rows()) {
      if (!Formula::Holds(row, assignment)) has_new_rows_ |= groups_.insert(row.group).second;
    }
    VLOG_IF(1, has_new_rows_) << "CBC goes on with " << groups_.size() << " groups of rows";
    if (!formula_.Holds(assignment)) return false;
    const int64_t cost = formula_.CostOf(assignment);
    if (cost >= result_.best_cost) return true;
    result_.best_cost = cost;
    result_.best = std::move(assignment);
    if (options_.on_assignment) options_.on_assignment(*result_.best);
    return true;
  }

  // True if CBC is to stop.
  bool Receive(const std::string& message) {
    News news;
    std::memcpy(&news, message.data(), sizeof news);
    if (message.size() > sizeof news) {
      Assignment assignment(formula_.variables());
      for (int variable = 2; variable <= formula_.variables(); ++variable)
        assignment.Set(Literal(variable), message[sizeof news + variable - 1] != 0);
      last_held_ = Offer(std::move(assignment));
    }
    // A floating-point bound may be a little high.
    constexpr double kTolerance = 1e-4;
    constexpr double kLargestSafe = 1e15;
    if (options_.with_costs && std::abs(news.bound) < kLargestSafe) {
      result_.bound = std::max<int64_t>(
          result_.bound, std::llround(std::ceil(news.bound - kTolerance * (1 + news.bound / 100))));
    }
    result_.finished = (news.finished && last_held_) || (!options_.with_costs && result_.best);
    const int64_t pivots = std::max<int64_t>(
        1, news.simplex_iterations - std::exchange(pivots_, news.simplex_iterations));
    if (stop_(kIterationsForPivot * pivots) || result_.finished) return true;
    last_held_ |= has_new_rows_;
    return has_new_rows_;
  }

  const Formula& formula_;
  const MipOptions& options_;
  const Stop& stop_;
  std::set<int> groups_;
  MipResult result_;
  int64_t pivots_ = 0;
  bool has_new_rows_ = false;
  bool last_held_ = true;
};

}  // namespace

MipResult SolveMip(const Formula& formula, const MipOptions& options, const Stop& stop) {
  const TimeLimit limit(options.most_seconds);
  const Stop stop_in_time = [&](int64_t work) { return stop(work) || limit.passed(); };
  return Supervisor(formula, options, stop_in_time).Solve();
}

}  // namespace slotmend
