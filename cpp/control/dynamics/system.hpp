#pragma once

#include "control/dynamics/stability.hpp"

namespace saddlepoint::control {

inline constexpr int kMostStates = 500;

/// n states and m inputs: A is n × n and B is n × m.
struct System {
  Matrix A, B;
  Time time = Time::Continuous;
};

/// Reads `A`, of at most `mostStates` rows.
Matrix readStateMatrix(const Input& problem, int mostStates = kMostStates);

/// Reads `A`, `B` and `time`.
System readSystem(const Input& problem, int mostStates = kMostStates);

/// A positive length of time, which in discrete time is a whole number of steps.
double readDuration(const Input& input, Time time);

/// How many evenly spaced times to report, both ends included.
int readSamples(const Input& input);

}  // namespace saddlepoint::control
