#include "tools/experiment/plan/configs.h"

#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "engine/solve.h"
#include "glog/logging.h"
#include "google/protobuf/text_format.h"
#include "io/native/messages/message_file.h"
#include "model/names.h"
#include "strategies/methods.h"
#include "tools/experiment/plan/digest.h"
#include "tools/experiment/plan/field_path.h"
#include "tools/status/macros.h"

namespace slotmend {
// The files of testdata/release-0.1.0/methods/, by name.
const std::map<std::string, std::string>& FirstReleaseMethodFiles();
}  // namespace slotmend

namespace slotmend::experiment {
namespace {

using Source = proto::Experiment::Config;

// `default` has workers. An experiment that changes its phases is about the script that it was.
bool IsAboutTheScript(const proto::Experiment& spec) {
  const auto is_of_phases = [](const std::string& path) {
    return absl::StartsWith(absl::StripLeadingAsciiWhitespace(path), "phases");
  };
  return std::ranges::any_of(spec.configs(), [&](const Source& source) {
    return source.method() == "default" &&
           (std::ranges::any_of(source.set(), is_of_phases) ||
            std::ranges::any_of(source.clear(), is_of_phases) ||
            std::ranges::any_of(spec.tuning().ranges(), is_of_phases,
                                &proto::Experiment::Tuning::Range::path));
  });
}

bool IsOfFirstRelease(const Plan& plan) { return plan.version.starts_with("0.1.0-"); }

absl::StatusOr<proto::SolverConfig> MethodFor(const Plan& plan, const std::string& name) {
  const auto former = FirstReleaseMethodFiles().find(name + ".textproto");
  if (!IsOfFirstRelease(plan) || former == FirstReleaseMethodFiles().end())
    return FindMethod(name == "default" && IsAboutTheScript(plan.spec) ? "scripted" : name);
  proto::SolverConfig config;
  CHECK(google::protobuf::TextFormat::ParseFromString(former->second, &config)) << name;
  return config;
}

absl::StatusOr<proto::SolverConfig> ReadBase(const Source& source,
                                             const std::filesystem::path& folder, Plan& plan) {
  if (!source.method().empty() + !source.file().empty() + source.has_config() != 1)
    return absl::InvalidArgumentError("a config needs exactly one of method, file and config");
  if (source.has_config()) return source.config();
  if (!source.method().empty()) return MethodFor(plan, source.method());
  const std::string path = plan.inputs.emplace_back(folder / source.file());
  proto::SolverConfig config;
  ASSIGN_OR_RETURN(const SourceMap sources, ReadMessage(path, config, "", &plan.warnings));
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  RETURN_IF_ERROR(sources.ToStatus(mistakes));
  return config;
}

absl::Status Assign(proto::SolverConfig& config, const std::string& assignment) {
  const size_t equals = assignment.find('=');
  if (equals == assignment.npos)
    return absl::InvalidArgumentError("set needs PATH = VALUE, not " + Quoted(assignment));
  return SetField(config, assignment.substr(0, equals),
                  std::string(absl::StripAsciiWhitespace(assignment.substr(equals + 1))));
}

void Note(const absl::Status& status, const std::string& path, Mistakes& mistakes) {
  for (const absl::string_view line : absl::StrSplit(status.message(), '\n', absl::SkipEmpty()))
    mistakes.Add(path, std::string(line));
}

void Change(const Source& source, const std::string& path, proto::SolverConfig& config,
            Mistakes& mistakes) {
  const size_t before = mistakes.list().size();
  for (int i = 0; i < source.clear_size(); ++i)
    Note(ClearField(config, source.clear(i)), Indexed(path + ".clear", i), mistakes);
  for (int i = 0; i < source.set_size(); ++i)
    Note(Assign(config, source.set(i)), Indexed(path + ".set", i), mistakes);
  if (mistakes.list().size() != before) return;
  if (source.clear_size() + source.set_size() != 0)
    return Note(ConfigStatus(config), path, mistakes);
  Mistakes own;
  CheckConfig(config, own);
  for (const auto& [field, cause] : own.list())
    mistakes.Add(absl::StrCat(path, ".config.", field), cause);
}

std::string NameOf(const Source& source) {
  if (!source.name().empty()) return source.name();
  if (!source.method().empty()) return source.method();
  if (!source.file().empty()) return std::filesystem::path(source.file()).stem();
  return source.config().name().empty() ? "config" : source.config().name();
}

}  // namespace

absl::Status ConfigStatus(const proto::SolverConfig& config) {
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  return mistakes.ToStatus();
}

void AddConfigs(const std::filesystem::path& folder, Plan& plan, Mistakes& mistakes) {
  if (IsAboutTheScript(plan.spec) && !IsOfFirstRelease(plan)) {
    plan.warnings.push_back(plan.inputs[0] +
                            ": \"default\" has workers and no phases to change, so here it means "
                            "the method \"scripted\", which has them");
  }
  for (int i = 0; i < plan.spec.configs_size(); ++i) {
    const Source& source = plan.spec.configs(i);
    const std::string path = Indexed("configs", i);
    const std::string name = NameOf(source);
    if (std::ranges::count(plan.configs, name, &NamedConfig::name) != 0)
      mistakes.Add(path, "another config is called " + Quoted(name) + "; give this one a name");
    const size_t before = mistakes.list().size();
    absl::StatusOr<proto::SolverConfig> config = ReadBase(source, folder, plan);
    Note(config.status(), path + (source.file().empty() ? ".method" : ".file"), mistakes);
    if (config.ok()) Change(source, path, *config, mistakes);
    if (mistakes.list().size() != before) {
      plan.configs.emplace_back().name = name;
      continue;
    }
    const std::string digest = Digest(*config);
    if (const auto twin = std::ranges::find(plan.configs, digest, &NamedConfig::digest);
        twin != plan.configs.end()) {
      plan.warnings.push_back(absl::StrCat(plan.inputs[0], ": the configs ", Quoted(twin->name),
                                           " and ", Quoted(name), " are the same, and share runs"));
    }
    plan.configs.push_back({name, *std::move(config), digest});
  }
}

}  // namespace slotmend::experiment
