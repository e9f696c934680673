#include "optim/nonlinear/program_builder.hpp"

#include "optim/convexity/epigraph.hpp"

namespace saddlepoint::optim {

ProgramBuilder::ProgramBuilder(Names variables) : variables_(std::move(variables)) {}

ProgramBuilder::ProgramBuilder(const NonlinearProgram& program) : variables_(program.variables) {
  for (const Constraint& constraint : program.constraints) require(constraint.g.formula(), constraint.isEquality);
}

expr::Expression ProgramBuilder::addVariable() {
  // The space keeps the name apart from any that can be typed.
  variables_.push_back(concat({"variable ", std::to_string(variables_.size())}));
  return expr::Expression::variable(variables_.back());
}

void ProgramBuilder::require(const expr::Expression& g, bool isEquality) {
  constraints_.emplace_back(g, isEquality);
}

NonlinearProgram ProgramBuilder::minimizing(const expr::Expression& f) const {
  NonlinearProgram program{variables_, {f, variables_}};
  for (const auto& [g, isEquality] : constraints_)
    program.constraints.push_back(constraintOn(g, variables_, isEquality));
  return program;
}

Vector ProgramBuilder::extended(const Vector& x, double value) const {
  Vector all = Vector::Constant(static_cast<Index>(variables_.size()), value);
  all.head(x.size()) = x;
  return all;
}

}  // namespace saddlepoint::optim
