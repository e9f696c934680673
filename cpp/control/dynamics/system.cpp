#include "control/dynamics/system.hpp"

#include "base/matrix_input.hpp"

namespace saddlepoint::control {

Matrix readStateMatrix(const Input& problem, int mostStates) {
  Matrix A = readSquareMatrix(problem["A"]);
  if (A.rows() > mostStates) {
    problem["A"].fail(
        concat({"may have at most ", counted(mostStates, "row"), ", but it has ", std::to_string(A.rows()), "."}));
  }
  return A;
}

System readSystem(const Input& problem, int mostStates) {
  System system{readStateMatrix(problem, mostStates)};
  system.B = readMatrix(problem["B"], system.A.rows());
  if (system.B.cols() < 1 || system.B.cols() > mostStates) {
    problem["B"].fail(concat({"must have from 1 to ", counted(mostStates, "column"), ", one for each input."}));
  }
  system.time = problem["time"].choice({"continuous", "discrete"}, Time::Continuous);
  return system;
}

double readDuration(const Input& input, Time time) {
  return time == Time::Continuous ? input.positive() : input.integer(1, 100'000);
}

int readSamples(const Input& input) {
  return input.integer(2, 10'000, 201);
}

}  // namespace saddlepoint::control
