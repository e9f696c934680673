#pragma once

#include "base/input.hpp"
#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// max(0, z); max(z/100, z); tanh z; 1/(1 + e⁻ᶻ); log(1 + eᶻ); z.
enum class Activation { Relu, LeakyRelu, Tanh, Sigmoid, Softplus, Identity };

Activation readActivation(const Input& input, Activation fallback);

/// a = σ(z), entry by entry.
Matrix activate(Activation sigma, Matrix Z);

/// G ⊙ σ′(z), given a = σ(z). At a kink, σ′ is the slope on its left.
Matrix timesSlope(Activation sigma, const Matrix& A, Matrix G);

/// sup σ′.
double steepestSlope(Activation sigma);

}  // namespace saddlepoint::learn
