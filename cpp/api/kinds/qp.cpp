#include "api/kind.hpp"
#include "base/output.hpp"
#include "optim/qp/qp_input.hpp"

namespace saddlepoint::api {
namespace {

Value qpResidualsValue(const optim::QpResiduals& residuals) {
  return Value::Record{{"primal", residuals.primal}, {"dual", residuals.dual}, {"gap", residuals.gap}};
}

Value qpIterateValue(const optim::QpIterate& iterate) {
  return Value::Record{{"x", vectorValue(iterate.x)},
                       {"objective", iterate.objective},
                       {"mu", iterate.mu},
                       {"residuals", qpResidualsValue(iterate.residuals)}};
}

Value solveQpKind(const Input& problem) {
  const optim::QpOptions options = optim::readQpOptions(problem);
  const optim::QpResult result = optim::solveQp(optim::readQuadraticProgram(problem), options);
  Value::Record record{{"status", toString(result.status)},
                       {"x", vectorValue(result.x)},
                       {"y", vectorValue(result.y)},
                       {"z", vectorValue(result.z)},
                       {"objective", result.objective},
                       {"iterations", result.iterations},
                       {"residuals", qpResidualsValue(result.residuals)}};
  const optim::QpCertificate& proof = result.certificate;
  if (result.status == Status::Infeasible) {
    record.emplace_back("certificate", Value::Record{{"y", vectorValue(proof.y)}, {"z", vectorValue(proof.z)}});
  }
  if (result.status == Status::Unbounded) {
    record.emplace_back("certificate", Value::Record{{"ray", vectorValue(proof.ray)}});
  }
  if (options.trace) record.emplace_back("trace", listValue(result.trace, qpIterateValue));
  return record;
}

}  // namespace

Kinds qpKinds() {
  return {{"qp",
           {"P", "q", "constant", "A", "lower", "upper", "xLower", "xUpper", "tolerance", "maxIterations"},
           solveQpKind}};
}

}  // namespace saddlepoint::api
