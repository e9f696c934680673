// One spelling for each name: x1, x_1, x_{1} and x₁ are all "x1"; λ, \lambda and lambda are all "lambda".
#pragma once

#include <string>
#include <string_view>

namespace saddlepoint::expr {

/// "lambda" for λ; empty for anything but a Greek letter.
std::string_view greekName(char32_t letter);

/// ASCII letters only.
std::string lowerCase(std::string_view text);

/// A function of the formula language, in lower case: "sqrt", "ln", "log10", "log_3".
bool isFunctionName(std::string_view name);

/// The base of a logarithm such as "log10" or "log_3"; 0 for any other name.
double logarithmBase(std::string_view name);

/// "\lambda_{1}" for "lambda1".
std::string nameTex(std::string_view name);

}  // namespace saddlepoint::expr
