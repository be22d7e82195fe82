#include "strategies/methods.h"

#include <map>

#include "engine/search/run/methods.h"
#include "glog/logging.h"
#include "google/protobuf/text_format.h"
#include "model/names.h"

namespace slotmend {

// The files of strategies/methods/, by name.
const std::map<std::string, std::string>& MethodFiles();

namespace {

absl::StatusOr<std::string> FileOf(const std::string& method) {
  const auto found = MethodFiles().find(method + ".textproto");
  if (found != MethodFiles().end()) return found->second;
  return absl::InvalidArgumentError(UnknownName("method", method, MethodNames()));
}

const bool kRegistered = (method_finder = &FindMethod) != nullptr;

}  // namespace

std::vector<std::string> MethodNames() {
  std::vector<std::string> names;
  for (const auto& [file, text] : MethodFiles()) names.push_back(file.substr(0, file.find('.')));
  return names;
}

absl::StatusOr<std::string> MethodText(const std::string& name) {
  if (name.find(':') == std::string::npos) return FileOf(name);
  const absl::StatusOr<proto::SolverConfig> config = FindMethod(name);
  if (!config.ok()) return config.status();
  std::string text;
  CHECK(google::protobuf::TextFormat::PrintToString(*config, &text));
  return text;
}

absl::StatusOr<proto::SolverConfig> FindMethod(const std::string& name) {
  const std::string method = name.substr(0, name.find(':'));
  const absl::StatusOr<std::string> text = FileOf(method);
  if (!text.ok()) return text.status();
  proto::SolverConfig config;
  CHECK(google::protobuf::TextFormat::ParseFromString(*text, &config)) << name;
  if (name == method) return config;

  std::vector<std::string> known = {method};
  for (const proto::Variant& variant : config.variants()) {
    known.push_back(method + ":" + variant.name());
    if (known.back() != name) continue;
    config.set_name(name);
    config.set_description(variant.description());
    config.mutable_phases()->MergeFrom(variant.phases());
    config.clear_variants();
    return config;
  }
  return absl::InvalidArgumentError(UnknownName("method", name, known));
}

absl::Status SetWantedCost(int64_t cost, proto::SolverConfig& config) {
  bool found = false;
  const auto set_in = [&](auto& owner) {
    for (proto::Phase& phase : *owner.mutable_phases()) {
      if (!phase.has_deluge()) continue;
      phase.mutable_deluge()->set_wanted_cost(cost);
      found = true;
    }
  };
  set_in(config);
  for (proto::Variant& variant : *config.mutable_variants()) set_in(variant);
  return found ? absl::OkStatus()
               : absl::InvalidArgumentError(
                     "a wanted cost needs a method with a deluge phase, such as great_deluge");
}

}  // namespace slotmend
