#include "learn/svm/wide.hpp"

#include <array>
#include <cmath>

namespace saddlepoint::learn {

Wide squareRoot(Wide x) {
  const double root = std::sqrt(x.hi);
  return Wide::sum(root, (x - Wide::times(root, root)).hi / (2 * root));
}

Wide decay(Wide x) {
  if (!(x.hi < 300)) return 0;
  static const auto kInverseFactorials = [] {
    std::array<Wide, 11> inverses{1};
    for (std::size_t k = 1; k < inverses.size(); ++k) inverses[k] = inverses[k - 1] / static_cast<double>(k);
    return inverses;
  }();
  // e⁻ˣ = 2⁻ᵏ (eʳ)¹²⁸ with a tiny r. Carrying eʳ − 1 keeps its digits through the squarings.
  const Wide ln2(0.6931471805599453, 2.3190468138462996e-17);
  const double k = std::round(x.hi / ln2.hi);
  const Wide r = (ln2 * k - x) * (1.0 / 128);
  Wide excess = 0;
  for (std::size_t term = kInverseFactorials.size() - 1; term > 0; --term) {
    excess = (excess + kInverseFactorials[term]) * r;
  }
  for (int squaring = 0; squaring < 7; ++squaring) excess = excess * (excess + 2);
  return (excess + 1) * std::ldexp(1.0, -static_cast<int>(k));
}

Wide dot(const WideVector& a, const WideVector& b) {
  Wide total;
  for (std::size_t i = 0; i < a.size(); ++i) total += a[i] * b[i];
  return total;
}

void addMultiple(WideVector& y, Wide a, const WideVector& x) {
  for (std::size_t i = 0; i < y.size(); ++i) y[i] += a * x[i];
}

}  // namespace saddlepoint::learn
