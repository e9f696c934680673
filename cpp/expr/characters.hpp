// Unicode as people paste it.
#pragma once

#include <string>
#include <string_view>

namespace saddlepoint::expr {

inline bool isDigit(char32_t c) {
  return c >= '0' && c <= '9';
}

/// Invalid bytes become U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);

/// The ASCII character that c looks like (minus signs, spaces, full-width forms), or c itself.
char32_t plainCharacter(char32_t c);

/// Zero-width marks, which are skipped.
bool isInvisible(char32_t c);

/// '2' for ², and so on; 0 for any other character.
char superscriptOf(char32_t c);
char subscriptOf(char32_t c);

/// "1/2" for ½; empty for any other character.
std::string_view vulgarFraction(char32_t c);

/// "<=" for ≤, "sqrt" for √, "inf" for ∞; empty for any other character.
std::string_view spellingOf(char32_t c);

}  // namespace saddlepoint::expr
