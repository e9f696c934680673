#include "optim/convexity/epigraph.hpp"

#include "optim/convexity/curvature.hpp"

namespace saddlepoint::optim {
namespace {

using expr::Expression;
using expr::Op;

struct KinkRemover {
  Names variables;
  std::vector<Expression> terms, bounds;

  Expression smoothed(const Expression& e) {
    if (e.operands().empty() || e.isConstant()) return e;
    std::vector<Expression> operands;
    for (const Expression& operand : e.operands()) operands.push_back(smoothed(operand));
    if (e.op() != Op::Abs && e.op() != Op::Max && e.op() != Op::Min) return {e.op(), operands};
    if (e.op() == Op::Abs) operands.push_back(Expression(Op::Negate, {operands[0]}));
    // The space keeps the name apart from any that can be typed.
    variables.push_back(concat({"term ", std::to_string(terms.size())}));
    terms.push_back(e);
    Expression t = Expression::variable(variables.back());
    for (const Expression& piece : operands) {
      bounds.emplace_back(Op::Subtract, e.op() == Op::Min ? std::vector{t, piece} : std::vector{piece, t});
    }
    return t;
  }
};

}  // namespace

Constraint constraintOn(const Expression& g, const Names& variables, bool isEquality) {
  return {{g, variables}, isEquality, {isEquality ? Op::Equal : Op::LessEqual, {g, 0.0}}};
}

Vector EpigraphForm::lifted(const Vector& x) const {
  Vector all(program.dimension());
  all.head(x.size()) = x;
  for (Index k = x.size(); k < all.size(); ++k) all[k] = terms[k - x.size()](x);
  return all;
}

EpigraphForm epigraphForm(const NonlinearProgram& program) {
  KinkRemover remover{program.variables};
  const Expression f = remover.smoothed(program.f.formula());
  std::vector<Expression> g;
  for (const Constraint& constraint : program.constraints) g.push_back(remover.smoothed(constraint.g.formula()));
  if (remover.terms.empty() || !isConvexProgram(program)) return {program};

  const Names& variables = remover.variables;
  EpigraphForm form{{variables, {f, variables}}};
  for (std::size_t i = 0; i < g.size(); ++i) {
    form.program.constraints.push_back(constraintOn(g[i], variables, program.constraints[i].isEquality));
  }
  for (const Expression& bound : remover.bounds)
    form.program.constraints.push_back(constraintOn(bound, variables, false));
  for (const Expression& term : remover.terms) form.terms.emplace_back(term, program.variables);
  return form;
}

}  // namespace saddlepoint::optim
