#include "games/nash/pairing.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace saddlepoint::games {
namespace {

/// Comparing two label sets, in the units of a Budget.
constexpr double kComparisonWork = 0.05;
constexpr double kFewComparisons = 200;

struct Candidate {
  Labels labels;
  int index;
};
using Candidates = std::span<const Candidate>;

std::vector<Candidate> candidatesAmong(const std::vector<Vertex>& vertices, bool degenerate) {
  std::vector<Candidate> candidates;
  for (int i = 0; i < static_cast<int>(vertices.size()); ++i) {
    if (vertices[i].isDegenerate() == degenerate) candidates.push_back({vertices[i].labels, i});
  }
  return candidates;
}

/// Those without the label and those with it, where all agree in the higher labels.
std::pair<Candidates, Candidates> splitByLabel(Candidates candidates, int label) {
  const Labels bit = labelBit(label);
  const auto lacks = [&](const Candidate& candidate) { return (candidate.labels & bit) == 0; };
  const auto count = std::partition_point(candidates.begin(), candidates.end(), lacks) - candidates.begin();
  return {candidates.first(count), candidates.subspan(count)};
}

struct Matcher {
  Labels all;
  std::size_t mostPairs;
  std::vector<VertexPair> pairs;
  Budget budget;

  bool isStopped() const { return budget.isSpent() || pairs.size() > mostPairs; }

  /// Without spare labels, each must have just those that the other lacks. As x ascends, its complement descends.
  void matchComplements(Candidates xs, Candidates ys) {
    auto y = ys.rbegin();
    for (const Candidate& x : xs) {
      const Labels missing = all & ~x.labels;
      while (y != ys.rend() && y->labels > missing) ++y;
      if (y != ys.rend() && y->labels == missing) pairs.push_back({x.index, y->index});
    }
  }

  /// Splits both sides by one label after another, and never compares two parts that both lack it.
  void matchCovers(Candidates xs, Candidates ys, int label) {
    if (xs.empty() || ys.empty() || isStopped()) return;
    const double comparisons = static_cast<double>(xs.size()) * static_cast<double>(ys.size());
    if (comparisons > kFewComparisons) {
      const auto [xsWithout, xsWith] = splitByLabel(xs, label);
      const auto [ysWithout, ysWith] = splitByLabel(ys, label);
      matchCovers(xsWithout, ysWith, label - 1);
      matchCovers(xsWith, ysWithout, label - 1);
      matchCovers(xsWith, ysWith, label - 1);
      return;
    }
    for (const Candidate& x : xs) {
      for (const Candidate& y : ys) {
        if ((x.labels | y.labels) == all) pairs.push_back({x.index, y.index});
      }
    }
    budget.work -= kComparisonWork * comparisons;
  }
};

}  // namespace

Pairing pairCompletelyLabelled(const std::vector<Vertex>& xs, const std::vector<Vertex>& ys, int labelCount,
                               std::size_t mostPairs) {
  const std::vector<Candidate> simpleXs = candidatesAmong(xs, false);
  const std::vector<Candidate> simpleYs = candidatesAmong(ys, false);
  const std::vector<Candidate> degenerateXs = candidatesAmong(xs, true);
  const std::vector<Candidate> degenerateYs = candidatesAmong(ys, true);
  Matcher matcher{(labelBit(labelCount - 1) << 1) - 1, mostPairs};
  matcher.matchComplements(simpleXs, simpleYs);
  matcher.matchCovers(simpleXs, degenerateYs, labelCount - 1);
  matcher.matchCovers(degenerateXs, simpleYs, labelCount - 1);
  matcher.matchCovers(degenerateXs, degenerateYs, labelCount - 1);
  const bool complete = !matcher.isStopped();
  matcher.pairs.resize(std::min(matcher.pairs.size(), mostPairs));
  return {std::move(matcher.pairs), complete};
}

}  // namespace saddlepoint::games
