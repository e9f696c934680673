#include "optim/convexity/counterexample.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "base/random.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kBoxSamples = 120;
constexpr std::size_t kSamplesPerRound = 20;

bool hasReliableValue(const expr::Function& f, const Vector& x) {
  return std::isfinite(f(x)) && !f.underflows(x);
}

ChordWitness chordBetween(const expr::Function& f, const Vector& x, const Vector& y) {
  return {x, y, f(x), f(y), f((x + y) / 2)};
}

double roundingOnChord(const expr::Function& f, const ChordWitness& chord) {
  return 1e-12 * (f.magnitude(chord.x) + f.magnitude(chord.y) + f.magnitude((chord.x + chord.y) / 2));
}

/// Keeps the chord that lies farthest below the graph.
struct DeepestChord {
  const expr::Function& f;
  bool quasi;
  double depth = 0;
  std::optional<ChordWitness> found;

  void consider(const Vector& x, const Vector& y) {
    const ChordWitness chord = chordBetween(f, x, y);
    if (!std::isfinite(chord.atX + chord.atY) || std::isinf(chord.atMidpoint)) return;
    const double allowed = quasi ? std::max(chord.atX, chord.atY) : (chord.atX + chord.atY) / 2;
    // A gap in the domain is the weakest evidence, as it shows nothing on a graph.
    const bool isGap = std::isnan(chord.atMidpoint);
    const double excess = isGap ? 1e-300 : chord.atMidpoint - allowed;
    if (excess <= depth || f.underflows(x) || f.underflows(y) || f.underflows((x + y) / 2)) return;
    if (!isGap && excess <= roundingOnChord(f, chord)) return;
    depth = excess;
    found = chord;
  }
};

/// Multiples of 1/8 of a bounded side; otherwise multiples of radius/4 from the point nearest to 0.
double sampleOfSide(double low, double high, double radius, bool tidy, Random& random) {
  const double share = tidy ? static_cast<double>(random.integer(0, 8)) / 8 : random.uniform();
  if (std::isfinite(low) && std::isfinite(high)) return (1 - share) * low + share * high;
  const double first = std::max(low, std::min(std::clamp(0.0, low, high) - radius, high - 2 * radius));
  return std::min(high, first + 2 * radius * share);
}

}  // namespace

std::vector<Vector> samplesOfBox(const expr::Function& f, const VariableBox& box) {
  constexpr std::array kRadii{2.0, 4.0, 1.0, 10.0, 0.1, 100.0};
  Random random(0, "convexity");
  std::vector<Vector> samples;
  Vector x = box.clamped(Vector::Zero(f.dimension()));
  for (std::size_t k = 0; k < kBoxSamples; ++k) {
    if (hasReliableValue(f, x)) samples.push_back(x);
    const std::size_t round = k / kSamplesPerRound;
    for (Index i = 0; i < x.size(); ++i)
      x[i] = sampleOfSide(box.lower[i], box.upper[i], kRadii.at(round), round < 2, random);
  }
  return samples;
}

std::optional<ChordWitness> chordBelowGraph(const expr::Function& f, const VariableBox& box,
                                            const std::vector<Vector>& samples, bool quasi) {
  DeepestChord deepest{f, quasi};
  for (std::size_t i = 0; i < samples.size(); ++i) {
    countStep();
    for (std::size_t j = 0; j < i; ++j) deepest.consider(samples[j], samples[i]);
    if (deepest.found && (i + 1) % kSamplesPerRound == 0) return deepest.found;
  }
  // A narrow cone of negative curvature escapes random chords.
  for (std::size_t i = 0; i < samples.size() && !deepest.found; ++i) {
    const Matrix H = f.hessian(samples[i]);
    if (!H.allFinite()) continue;
    const Vector d = symmetricEigen(H).vectors.col(0);
    for (const double t : {1.0, 0.1, 0.01, 0.001})
      deepest.consider(box.clamped(samples[i] - t * d), box.clamped(samples[i] + t * d));
  }
  return deepest.found;
}

std::optional<ChordWitness> chordOnGraph(const expr::Function& f, const VariableBox& box,
                                         const std::vector<Vector>& samples, const Vector& d) {
  for (const double t : {1.0, 0.125, 0.001}) {
    for (const Vector& x : samples) {
      const Vector y = x + t * d;
      if (box.clamped(y) != y) continue;
      const ChordWitness chord = chordBetween(f, x, y);
      if (std::abs(chord.atMidpoint - (chord.atX + chord.atY) / 2) <= roundingOnChord(f, chord)) return chord;
    }
  }
  return std::nullopt;
}

}  // namespace saddlepoint::optim
