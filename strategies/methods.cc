#include "strategies/methods.h"

#include <map>

#include "glog/logging.h"
#include "google/protobuf/text_format.h"
#include "model/names.h"

namespace slotmend {

// The files of strategies/methods/, by name.
const std::map<std::string, std::string>& MethodFiles();

std::vector<std::string> MethodNames() {
  std::vector<std::string> names;
  for (const auto& [file, text] : MethodFiles()) names.push_back(file.substr(0, file.find('.')));
  return names;
}

absl::StatusOr<std::string> MethodText(const std::string& name) {
  const auto found = MethodFiles().find(name + ".textproto");
  if (found != MethodFiles().end()) return found->second;
  return absl::InvalidArgumentError(UnknownName("method", name, MethodNames()));
}

absl::StatusOr<proto::SolverConfig> FindMethod(const std::string& name) {
  const absl::StatusOr<std::string> text = MethodText(name);
  if (!text.ok()) return text.status();
  proto::SolverConfig config;
  CHECK(google::protobuf::TextFormat::ParseFromString(*text, &config)) << name;
  return config;
}

}  // namespace slotmend
