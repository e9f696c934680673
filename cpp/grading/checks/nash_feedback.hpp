// Sentences about strategies, worded for costs or payoffs and counting from one.
#pragma once

#include <array>
#include <string>

#include "games/bimatrix/responses.hpp"
#include "grading/checks/nash_box.hpp"

namespace saddlepoint::grading {

/// "Player 1".
std::string playerName(int player);

/// "row 2" or "column 1".
std::string pureStrategyName(int player, int strategy);

/// "cost" or "payoff".
std::string entryName(const games::Game& game);

/// Two numbers, with enough digits to tell them apart if they differ.
std::array<std::string, 2> distinctTexts(const Rational& a, const Rational& b);

/// "Player 2 would lower their cost from 2.4 to 1.8 by always playing column 1."
std::string deviationSentence(const games::Game& game, int player, const games::Profile& profile);

/// Why the numbers called `name` are not a probability vector.
std::string probabilityComplaint(const std::string& name, const Vector& typed);

/// The usual mistakes.
void noteOppositeSense(Judgement& judgement, const games::Game& game);
void noteSwappedPlayers(Judgement& judgement);

}  // namespace saddlepoint::grading
