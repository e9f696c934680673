// What the two printers share.
#pragma once

#include <string>

namespace saddlepoint::expr {

/// How tightly something binds, loosest first.
enum class Level { Cases, Or, And, Relation, Sum, Product, Power, Atom };

struct Printed {
  std::string text;
  Level level;
};

}  // namespace saddlepoint::expr
