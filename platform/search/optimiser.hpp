// An optimiser of NLopt's that is asked for one point at a time, so that many can share a round of games.
#pragma once

#include <cstdint>
#include <optional>
#include <semaphore>
#include <thread>
#include <vector>

namespace pincer::host {

/// Each coordinate is from 0 to 1.
using Point = std::vector<double>;

/// BOBYQA fits a quadratic, and needs few points if the score is smooth. Subplex copes with jumps.
enum class Method : std::uint8_t { bobyqa, subplex };

/// It looks for the greatest score near a point. It draws no random numbers.
class Optimiser {
 public:
  /// It begins with moves of about `step`, and stops once they are under `least_step`.
  Optimiser(Method method, Point from, double step, double least_step);
  Optimiser(const Optimiser&) = delete;
  Optimiser& operator=(const Optimiser&) = delete;
  ~Optimiser();

  /// The point to score, or nothing once it has stopped.
  [[nodiscard]] const std::optional<Point>& next() const { return next_; }

  /// Gives the score of that point, which must be finite.
  void report(double score);

 private:
  void run(Method method, Point point, double step, double least_step);
  double await_score(const double* coordinates, std::size_t count);

  // NLopt wants to call a function, so it runs on a thread of its own. The two threads take turns.
  std::binary_semaphore has_point_{0};
  std::binary_semaphore has_score_{0};
  std::optional<Point> next_;
  double score_ = 0;
  bool must_stop_ = false;
  std::thread thread_;
};

}  // namespace pincer::host
