#include "control/controllability/hautus.hpp"

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "control/exact/exact.hpp"

namespace saddlepoint::control {
namespace {

HautusMode testMode(const System& system, Complex mode) {
  countStep();
  const Index n = system.A.rows();
  const Index m = system.B.cols();
  Matrix pencil = Matrix::Zero(2 * n, 2 * (n + m));
  if (maxAbs(system.A) > 0) pencil.leftCols(2 * n) = shiftedRealForm(system.A, mode) / maxAbs(system.A);
  for (Index j = 0; j < m; ++j) {
    const double size = maxAbs(system.B.col(j));
    if (size == 0) continue;
    pencil.col(2 * n + j).head(n) = system.B.col(j) / size;
    pencil.col(2 * n + m + j).tail(n) = system.B.col(j) / size;
  }
  // The real form has each singular value twice.
  const Vector values = singularValues(pencil).values;
  return {mode, 1, (values.array() > 1e-10).count() / 2, values[2 * n - 1]};
}

}  // namespace

std::vector<HautusMode> hautusTest(const System& system) {
  std::vector<HautusMode> tests;
  for (const Complex mode : openLoopSpectrum(system).modes) {
    if (!tests.empty() && tests.back().mode == mode) {
      ++tests.back().multiplicity;
    } else {
      tests.push_back(testMode(system, mode));
    }
  }
  return tests;
}

}  // namespace saddlepoint::control
