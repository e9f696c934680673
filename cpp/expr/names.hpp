// One spelling for each name: x1, x_1, x_{1} and x₁ are all "x1"; λ, \lambda and lambda are all "lambda".
#pragma once

#include <string>
#include <string_view>

namespace saddlepoint::expr {

/// "lambda" for λ; empty for anything but a Greek letter.
std::string_view greekName(char32_t letter);

/// "\lambda_{1}" for "lambda1".
std::string nameTex(std::string_view name);

}  // namespace saddlepoint::expr
