// Does a box hold an equilibrium? The typed numbers show which pure strategies are played. Given these supports the
// conditions are linear, and separate: x must make y's support best responses, and y must do the same for x's.
// They are decided exactly, since nearly tied tables make them ill-conditioned. Each test throws InputError if it is
// too much work.
#pragma once

#include <array>
#include <vector>

#include "games/nash/enumeration.hpp"
#include "grading/tolerance.hpp"

namespace saddlepoint::grading {

/// Round x and round y.
using ProfileBox = std::array<Box, 2>;
/// Pure strategies, ascending.
using Support = std::vector<int>;

/// From a box round x followed by y.
ProfileBox splitByPlayer(const games::Game& game, const Box& box);

/// What every strategy in the box plays.
Support certainSupport(const Box& box);

/// The box holds a probability vector that is zero outside the support.
bool holdsStrategyOn(const Box& box, const Support& support);
bool holdsStrategy(const Box& box);

/// The opponent's box holds a strategy against which all that the player certainly plays is a best response.
bool allowsBestResponse(const games::Game& game, int player, const ProfileBox& boxes);
/// As above, but those pure strategies need only be as good as each other.
bool allowsIndifference(const games::Game& game, int player, const ProfileBox& boxes);

bool holdsEquilibrium(const games::Game& game, const ProfileBox& boxes);

/// Throws InputError if the game is too large to find them all.
games::EnumerationResult allEquilibria(const games::Game& game, const Input& problem);

/// x followed by y.
Vector profileVector(const games::Profile& profile);

}  // namespace saddlepoint::grading
