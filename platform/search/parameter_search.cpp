#include "search/parameter_search.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include <pincer/random.hpp>

namespace pincer::host {
namespace {

// This share of the candidates is spread over the whole of the ranges.
constexpr std::uint64_t candidates_per_sample = 5;

constexpr std::array step_sizes{0.2, 0.1};
constexpr double least_share_step = 0.004;
constexpr int most_fruitless_climbs = 20;

class ParameterSearch {
 public:
  ParameterSearch(std::span<const ParameterRange> ranges, std::uint64_t seed, const ScorePoints& score,
                  const std::function<std::uint64_t()>& left)
      : ranges_(ranges), random_(seed), score_(score), left_(left) {
    for (std::size_t n = 0; n < ranges.size(); ++n) {
      (ranges[n].listed.empty() ? numeric_ : listed_).push_back(n);
    }
  }

  void run(const Point& first) {
    // 1. If there are few enough combinations, all are tried.
    if (const std::vector<Point> all = all_points(); !all.empty()) {
      score_(all);
      return;
    }

    // 2. Otherwise a sample shows where to climb from.
    std::vector<Scored> peaks = scored({first});
    const std::uint64_t sample_size =
        std::min(left_(), std::max<std::uint64_t>(2, left_() / candidates_per_sample));
    std::ranges::move(scored(latin_hypercube(sample_size)), std::back_inserter(peaks));
    std::ranges::stable_sort(peaks, std::greater(), &Scored::score);

    // 3. It climbs from the best of them, and with any candidates that are left from the next best.
    for (std::size_t n = 0, fruitless = 0; left_() > 0 && fruitless < most_fruitless_climbs; ++n) {
      const std::uint64_t before = left_();
      climb(n < peaks.size() ? peaks[n] : scored(latin_hypercube(1)).at(0));
      fruitless = left_() == before ? fruitless + 1 : 0;
    }
  }

 private:
  struct Scored {
    Point point;
    double score = 0;
  };

  std::vector<Scored> scored(std::vector<Point> points) {
    points.resize(std::min<std::size_t>(points.size(), left_()));
    const std::vector<double> scores = score_(points);
    std::vector<Scored> all(points.size());
    for (std::size_t n = 0; n < all.size(); ++n) all[n] = {std::move(points[n]), scores[n]};
    return all;
  }

  // Returns nothing if there are more than can be tried.
  [[nodiscard]] std::vector<Point> all_points() const {
    std::vector<Point> points{{}};
    for (const ParameterRange& range : ranges_) {
      if (range.listed.empty() || points.size() * range.listed.size() > left_()) return {};
      std::vector<Point> longer;
      for (const Point& point : points) {
        for (const Value& value : range.listed) {
          longer.emplace_back(point).push_back(range.share_of(value).value_or(0));
        }
      }
      points = std::move(longer);
    }
    return points;
  }

  // Each range is cut into as many parts as there are points, and each part gets one of them.
  std::vector<Point> latin_hypercube(std::size_t count) {
    std::vector<Point> points(count, Point(ranges_.size()));
    for (std::size_t axis = 0; axis < ranges_.size(); ++axis) {
      for (std::size_t n = 0; n < count; ++n) {
        points[n][axis] = (static_cast<double>(n) + random_.uniform()) / static_cast<double>(count);
        std::swap(points[n][axis], points[random_.below(n + 1)][axis]);
      }
    }
    return points;
  }

  // The listed values and the numbers are improved in turn, for as long as either gains.
  void climb(Scored peak) {
    for (std::size_t round = 0; left_() > 0; ++round) {
      const double before = peak.score;
      for (const std::size_t axis : listed_) try_listed_values(peak, axis);
      if (!numeric_.empty()) optimise_numbers(peak, step_sizes.at(round % step_sizes.size()));
      if (round > 0 && peak.score <= before) return;
    }
  }

  void try_listed_values(Scored& peak, std::size_t axis) {
    std::vector<Point> points;
    for (const Value& value : ranges_[axis].listed) {
      points.emplace_back(peak.point)[axis] = ranges_[axis].share_of(value).value_or(0);
    }
    keep_best(peak, std::move(points));
  }

  void optimise_numbers(Scored& peak, double step) {
    Point from(numeric_.size());
    std::ranges::transform(numeric_, from.begin(), [&](std::size_t axis) { return peak.point[axis]; });
    Optimiser optimiser(Method::bobyqa, from, step, least_share_step);
    // Points that round to known values cost nothing, so the candidates alone would not bound this loop.
    for (std::size_t asked = 0; optimiser.next() && left_() > 0 && asked < 1000 * from.size(); ++asked) {
      Point point = peak.point;
      for (std::size_t n = 0; n < numeric_.size(); ++n) point[numeric_[n]] = (*optimiser.next())[n];
      optimiser.report(keep_best(peak, {point}));
    }
  }

  // Returns the score of the last point.
  double keep_best(Scored& peak, std::vector<Point> points) {
    double last = 0;
    for (Scored& each : scored(std::move(points))) {
      last = each.score;
      if (each.score > peak.score) peak = std::move(each);
    }
    return last;
  }

  std::span<const ParameterRange> ranges_;
  Random random_;
  const ScorePoints& score_;
  const std::function<std::uint64_t()>& left_;
  std::vector<std::size_t> numeric_;
  std::vector<std::size_t> listed_;
};

}  // namespace

void search_parameters(std::span<const ParameterRange> ranges, const Point& first, std::uint64_t seed,
                       const ScorePoints& score, const std::function<std::uint64_t()>& candidates_left) {
  ParameterSearch(ranges, seed, score, candidates_left).run(first);
}

}  // namespace pincer::host
