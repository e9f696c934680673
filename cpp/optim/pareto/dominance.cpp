#include "optim/pareto/dominance.hpp"

#include "base/progress.hpp"

namespace saddlepoint::optim {

MinimalRows minimalRows(const Matrix& values) {
  MinimalRows minimal;
  for (Index a = 0; a < values.rows(); ++a) {
    checkTime(shareDone(a, values.rows()));
    bool isIdeal = true, isPareto = true, isWeak = true;
    for (Index b = 0; b < values.rows() && isWeak; ++b) {
      Index better = 0, worse = 0;
      for (Index i = 0; i < values.cols(); ++i) {
        if (values(b, i) < values(a, i)) ++better;
        if (values(b, i) > values(a, i)) ++worse;
      }
      isIdeal = isIdeal && better == 0;
      isPareto = isPareto && (better == 0 || worse > 0);
      isWeak = better < values.cols();
    }
    if (isIdeal) minimal.ideal.push_back(a);
    if (isPareto) minimal.pareto.push_back(a);
    if (isWeak) minimal.weak.push_back(a);
  }
  return minimal;
}

}  // namespace saddlepoint::optim
