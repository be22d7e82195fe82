#include "tools/experiment/plan/digest.h"

#include <boost/uuid/name_generator_sha1.hpp>

#include "absl/strings/escaping.h"
#include "io/native/messages/message_file.h"
#include "model/problem.pb.h"

namespace slotmend::experiment {

std::string Digest(const std::string& bytes) {
  const boost::uuids::uuid id =
      boost::uuids::name_generator_sha1(boost::uuids::uuid{})(bytes.data(), bytes.size());
  const std::string all(id.begin(), id.end());
  // The bytes between hold the constant marks of a UUID.
  return absl::BytesToHexString(all.substr(0, 4) + all.substr(12));
}

std::string Digest(const StoredProblem& stored) {
  proto::Problem problem = stored.source();
  problem.clear_name();
  problem.clear_format_version();
  // The format decides how a run's timetable is written.
  return Digest(stored.format() + "\n" + AsBinary(problem));
}

std::string Digest(proto::SolverConfig config) {
  config.clear_name();
  config.clear_description();
  config.clear_format_version();
  return Digest(AsBinary(config));
}

}  // namespace slotmend::experiment
