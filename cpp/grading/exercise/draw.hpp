#pragma once

#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

/// Draws an exercise's parameters until its requirements hold. The stream of random numbers depends on the id, the
/// version and the seed alone.
script::Scope drawParameters(const Input& exercise, const Input& seed, const script::Solvers& solvers);

/// Defines each key of a mapping by its formula, replacing any earlier value of that name.
void deriveAll(const Input& definitions, script::Scope& scope);

}  // namespace saddlepoint::grading
