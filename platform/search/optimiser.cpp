#include "search/optimiser.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include <nlopt.h>

namespace pincer::host {

Optimiser::Optimiser(Method method, Point from, double step, double least_step)
    : thread_(&Optimiser::run, this, method, std::move(from), step, least_step) {
  has_point_.acquire();
}

Optimiser::~Optimiser() {
  must_stop_ = true;
  has_score_.release();
  thread_.join();
}

void Optimiser::report(double score) {
  score_ = score;
  has_score_.release();
  has_point_.acquire();
}

void Optimiser::run(Method method, Point point, double step, double least_step) {
  const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search(
      nlopt_create(method == Method::bobyqa ? NLOPT_LN_BOBYQA : NLOPT_LN_SBPLX,
                   static_cast<unsigned>(point.size())),
      nlopt_destroy);
  std::pair context(this, search.get());
  const auto cost = [](unsigned count, const double* coordinates, double* /*gradient*/, void* given) {
    const auto [self, its_search] = *static_cast<decltype(context)*>(given);
    const double score = self->await_score(coordinates, count);
    if (self->must_stop_) nlopt_force_stop(its_search);
    return -score;
  };
  nlopt_set_min_objective(search.get(), cost, &context);
  nlopt_set_lower_bounds1(search.get(), 0);
  nlopt_set_upper_bounds1(search.get(), 1);
  nlopt_set_initial_step1(search.get(), step);
  nlopt_set_xtol_abs1(search.get(), least_step);
  // The caller has seen every point and its score, so it has no use for the result.
  double least_cost = 0;
  nlopt_optimize(search.get(), point.data(), &least_cost);
  next_.reset();
  has_point_.release();
}

double Optimiser::await_score(const double* coordinates, std::size_t count) {
  if (must_stop_) return 0;
  next_.emplace(coordinates, coordinates + count);
  for (double& each : *next_) each = std::isnan(each) ? 0.5 : std::clamp(each, 0.0, 1.0);
  has_point_.release();
  has_score_.acquire();
  return score_;
}

}  // namespace pincer::host
