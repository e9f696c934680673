// Kalman's rank test in whole numbers: modulo a prime where that is a proof, and otherwise by Bareiss's elimination.
#include <algorithm>
#include <numeric>

#include "base/progress.hpp"
#include "control/controllability/controllability.hpp"
#include "control/exact/pair.hpp"
#include "control/exact/polynomial.hpp"

namespace saddlepoint::control {
namespace {

template <typename Number>
using Rows = std::vector<std::vector<Number>>;

/// Arithmetic modulo 2³¹ − 1. A rank found in it is never above the true rank.
struct ModularRing {
  using Number = std::uint64_t;
  static constexpr Number kPrime = 0x7fffffff;

  static Number from(const Integer& x) {
    const Integer prime(static_cast<long long>(kPrime));
    return static_cast<Number>(nearestDouble(x - x / prime * prime + prime, 1)) % kPrime;
  }
  static void addProduct(Number& sum, Number a, Number b) { sum = (sum + a * b) % kPrime; }
  static Number cross(Number a, Number b, Number c, Number d, Number) { return (a * b + (kPrime - c) * d) % kPrime; }
  static bool exhausted() { return false; }
};

struct IntegerRing {
  using Number = Integer;
  /// Roughly the number of products of 32-bit words so far.
  double work = 0;

  static Number from(const Integer& x) { return x; }
  void addProduct(Number& sum, const Number& a, const Number& b) {
    work += 10 + words(a) * words(b);
    sum = sum + a * b;
  }
  /// (ab − cd)/e. In Bareiss's elimination the result is a minor, so the division is exact.
  Number cross(const Number& a, const Number& b, const Number& c, const Number& d, const Number& e) {
    work += 10 + words(a) * words(b) + words(c) * words(d);
    return (a * b - c * d) / e;
  }
  bool exhausted() const { return work > 5e8; }
  static double words(const Number& x) { return x.bits() / 32.0; }
};

/// The independent vectors among b₁, ..., bₘ, Ab₁, ..., Abₘ, A²b₁, ..., as the rows of an echelon form.
template <typename Ring>
struct KrylovEchelon {
  using Number = typename Ring::Number;
  using Row = std::vector<Number>;

  Ring ring;
  Rows<Number> rows;
  std::vector<std::size_t> pivots;
  std::vector<int> rankSteps;

  KrylovEchelon(const Rows<Integer>& wholeA, const Rows<Integer>& inputs) {
    const Rows<Number> A = inRing(wholeA);
    // Once Aᵏb depends on earlier vectors, so do all its successors.
    for (Rows<Number> candidates = inRing(inputs); !candidates.empty();) {
      Rows<Number> successors;
      for (const Row& v : candidates) {
        countStep();
        if (rows.size() < A.size() && !ring.exhausted() && addIfIndependent(v)) successors.push_back(times(A, v));
      }
      if (!successors.empty()) rankSteps.push_back(static_cast<int>(successors.size()));
      candidates = std::move(successors);
    }
  }

  static Rows<Number> inRing(const Rows<Integer>& M) {
    Rows<Number> image(M.size());
    for (std::size_t i = 0; i < M.size(); ++i) {
      for (const Integer& entry : M[i]) image[i].push_back(Ring::from(entry));
    }
    return image;
  }

  Row times(const Rows<Number>& A, const Row& v) {
    Row image(v.size());
    for (std::size_t i = 0; i < v.size(); ++i) {
      for (std::size_t j = 0; j < v.size(); ++j) {
        if (A[i][j] != 0) ring.addProduct(image[i], A[i][j], v[j]);
      }
    }
    return image;
  }

  bool addIfIndependent(Row v) {
    Number previous = 1;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      const Number& pivot = rows[k][pivots[k]];
      const Number factor = v[pivots[k]];
      for (std::size_t j = 0; j < v.size(); ++j) v[j] = ring.cross(pivot, v[j], factor, rows[k][j], previous);
      previous = pivot;
    }
    const auto first = std::find_if(v.begin(), v.end(), [](const Number& entry) { return entry != 0; });
    if (first == v.end()) return false;
    pivots.push_back(first - v.begin());
    rows.push_back(std::move(v));
    return true;
  }
};

/// The matrix times the least common denominator of its entries.
Rows<Integer> clearDenominators(const RationalMatrix& M) {
  Integer common = 1;
  for (const RationalVector& row : M) common = commonDenominator(row, common);
  Rows<Integer> whole;
  whole.reserve(M.size());
  for (const RationalVector& row : M) whole.push_back(numeratorsOver(row, common));
  return whole;
}

/// The columns of B that are not zero, in whole numbers.
Rows<Integer> inputVectors(const RationalMatrix& B) {
  Rows<Integer> inputs;
  for (std::size_t j = 0; j < B[0].size(); ++j) {
    RationalVector column;
    for (const RationalVector& row : B) column.push_back(row[j]);
    if (column != RationalVector(B.size())) inputs.push_back(clearDenominators({column})[0]);
  }
  return inputs;
}

/// Whether each power of A added as much rank as it possibly could, until all n states were reached.
bool isFastestGrowth(const std::vector<int>& rankSteps, std::size_t n, std::size_t inputs) {
  return std::accumulate(rankSteps.begin(), rankSteps.end(), std::size_t{0}) == n &&
         std::all_of(rankSteps.begin(), rankSteps.end() - 1,
                     [&](int step) { return step == static_cast<int>(inputs); });
}

/// The vector orthogonal to the echelon's rows that has 1 in the place `free` and 0 in the other free places.
RationalVector witnessFor(const KrylovEchelon<IntegerRing>& echelon, std::size_t free, std::size_t n) {
  // By Cramer's rule, the last pivot is a common denominator.
  const Integer common = echelon.rows.empty() ? Integer(1) : echelon.rows.back()[echelon.pivots.back()];
  std::vector<Integer> whole(n);
  whole[free] = common;
  for (std::size_t k = echelon.rows.size(); k-- > 0;) {
    const std::vector<Integer>& row = echelon.rows[k];
    whole[echelon.pivots[k]] =
        -std::inner_product(row.begin(), row.end(), whole.begin(), Integer(0)) / row[echelon.pivots[k]];
  }
  RationalVector witness;
  for (const Integer& entry : whole) witness.emplace_back(entry, common);
  return witness;
}

Controllability structureFrom(const KrylovEchelon<IntegerRing>& echelon, const RationalMatrix& A, Time time) {
  const auto n = static_cast<Index>(A.size());
  std::vector<Index> pivots;
  std::vector<Index> free;
  for (Index j = 0; j < n; ++j) {
    (std::count(echelon.pivots.begin(), echelon.pivots.end(), j) > 0 ? pivots : free).push_back(j);
  }
  // W is the identity in the free columns, so these columns of W A are the hidden dynamics.
  RationalMatrix W;
  RationalMatrix hidden(free.size(), RationalVector(free.size()));
  for (std::size_t i = 0; i < free.size(); ++i) {
    countStep();
    W.push_back(witnessFor(echelon, free[i], A.size()));
    for (std::size_t l = 0; l < A.size(); ++l) {
      if (W[i][l] == 0) continue;
      for (std::size_t j = 0; j < free.size(); ++j) hidden[i][j] += W[i][l] * A[l][free[j]];
    }
  }
  Controllability structure{true,
                            echelon.rankSteps,
                            Matrix::Zero(static_cast<Index>(pivots.size()), n),
                            W.empty() ? Matrix(0, n) : nearestMatrix(W),
                            nearestMatrix(hidden),
                            exactSpectrum(hidden, time)};
  for (Index k = 0; k < structure.rank(); ++k) {
    structure.reachable(k, pivots[k]) = 1;
    for (Index i = 0; i < n - structure.rank(); ++i)
      structure.reachable(k, free[i]) = -structure.witnesses(i, pivots[k]);
  }
  return structure;
}

}  // namespace

std::optional<Controllability> exactKalmanTest(const ExactPair& pair, Time time) {
  const Rows<Integer> A = clearDenominators(pair.A);
  const Rows<Integer> inputs = inputVectors(pair.B);
  const std::vector<int> modularSteps = KrylovEchelon<ModularRing>(A, inputs).rankSteps;
  if (isFastestGrowth(modularSteps, A.size(), inputs.size())) {
    const auto n = static_cast<Index>(A.size());
    return Controllability{true, modularSteps, Matrix::Identity(n, n), Matrix(0, n)};
  }
  const KrylovEchelon<IntegerRing> echelon(A, inputs);
  if (echelon.ring.exhausted()) return std::nullopt;
  return structureFrom(echelon, pair.A, time);
}

}  // namespace saddlepoint::control
