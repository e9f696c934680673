#include "expr/tape.hpp"

#include <cstdint>
#include <cstring>
#include <map>
#include <tuple>

namespace saddlepoint::expr {
namespace {

class Recorder {
 public:
  Recorder(std::vector<Tape::Step>& steps, const Names& variables) : steps_(steps) {
    for (const std::string& name : variables) {
      variables_.emplace(name, static_cast<int>(steps_.size()));
      steps_.push_back({Op::Variable});
    }
  }

  int record(const Expression& e) {
    if (e.isConstant()) return share({Op::Number, {}, constantValue(e)});
    if (e.op() == Op::Variable) {
      const auto found = variables_.find(e.name());
      if (found == variables_.end()) throw FormulaError(inQuotes(e.name()) + " is not one of the variables.");
      return found->second;
    }
    if (e.op() == Op::Power && e[0].op() == Op::Number && e[0].name() == "e") return record({Op::Exp, {e[1]}});
    Tape::Step step{e.op()};
    step.operands.fill(record(e[0]));
    for (std::size_t i = 1; i < e.operands().size(); ++i) step.operands[i] = record(e[i]);
    return share(step);
  }

 private:
  int share(const Tape::Step& step) {
    std::uint64_t bits = 0;  // NaN would break the map's order.
    std::memcpy(&bits, &step.number, sizeof bits);
    const auto [place, added] = known_.emplace(std::tuple(step.op, step.operands, bits), steps_.size());
    if (added) steps_.push_back(step);
    return place->second;
  }

  std::vector<Tape::Step>& steps_;
  std::map<std::string, int> variables_;
  std::map<std::tuple<Op, std::array<int, 3>, std::uint64_t>, int> known_;
};

}  // namespace

Tape::Tape(const Expression& formula, const Names& variables)
    : dimension(static_cast<int>(variables.size())), result(Recorder(steps, variables).record(formula)) {}

}  // namespace saddlepoint::expr
