// The ABI's calls, for a C++ strategy class.
#pragma once

#include <concepts>
#include <cstdio>
#include <exception>
#include <span>
#include <type_traits>

#include <pincer/detail/batch.hpp>
#include <pincer/setup.hpp>

namespace pincer::detail {

template <class Strategy>
concept Pursues = requires(Strategy strategy, const State& state, std::span<Vec2> velocities) {
  strategy.pursue(state, velocities);
};

template <class Strategy>
concept SeesManyEvaders = requires { requires Strategy::pincer_many_evaders; };

template <class Strategy>
concept SteersOneEvader = requires(Strategy strategy, const State& state) {
  { strategy.evade(state) } -> std::convertible_to<Vec2>;
};

template <class Strategy>
concept SteersEveryEvader = requires(Strategy strategy, const State& state, std::span<Vec2> velocities) {
  strategy.evade(state, velocities);
};

template <class Strategy>
concept Evades = (SeesManyEvaders<Strategy> ? SteersEveryEvader<Strategy> : SteersOneEvader<Strategy>);

template <class Strategy>
concept Interleaves = requires { requires Strategy::pincer_interleaves; };

template <class Strategy>
concept IsInexact = requires { requires !Strategy::pincer_exact; };

template <class Strategy>
concept IsBatched = requires { requires Strategy::pincer_batched; };

template <class Strategy>
concept PursuesInBatches =
    IsBatched<Strategy> && requires(const Batch<Strategy>& batch, std::span<Vec2> velocities) {
      Strategy::pursue(batch, velocities);
    };

template <class Strategy>
concept EvadesInBatches =
    IsBatched<Strategy> && requires(const Batch<Strategy>& batch, std::span<Vec2> velocities) {
      Strategy::evade(batch, velocities);
    };

/// No exception may cross the ABI. A call of its own would add a twentieth to a cheap step.
template <class Action>
[[gnu::always_inline]] inline PincerStatus guarded(PincerError* error, Action action) noexcept {
  try {
    action();
    return PINCER_OK;
  } catch (const std::exception& exception) {
    std::snprintf(error->message, sizeof error->message, "%s", exception.what());
  } catch (...) {
    std::snprintf(error->message, sizeof error->message, "threw something that is not a std::exception");
  }
  return PINCER_FAILED;
}

template <class Strategy>
struct Instance {
  static_assert(
      IsBatched<Strategy> || Pursues<Strategy> != Evades<Strategy>,
      "A strategy needs one of these two public members: void pursue(const pincer::State&, "
      "std::span<pincer::Vec2>), or pincer::Vec2 evade(const pincer::State&). With static constexpr "
      "bool pincer_many_evaders = true, the second is void evade(const pincer::State&, "
      "std::span<pincer::Vec2>)");

  static_assert(!IsBatched<Strategy> || PursuesInBatches<Strategy> != EvadesInBatches<Strategy>,
                "A strategy with pincer_batched needs one public member called pursue or evade, of the form "
                "static void pursue(const pincer::Batch<Strategy>&, std::span<pincer::Vec2>)");

  static constexpr bool pursues = IsBatched<Strategy> ? PursuesInBatches<Strategy> : Pursues<Strategy>;

  Strategy strategy;
  double capture_radius;
  double step;

  static Strategy construct(const Setup& setup) {
    if constexpr (std::is_constructible_v<Strategy, const Setup&>) {
      return Strategy(setup);
    } else {
      return Strategy{};
    }
  }

  [[nodiscard]] State state_in(const PincerState& raw) const {
    if constexpr (SeesManyEvaders<Strategy>) {
      return with_first_live_evader(view(raw, capture_radius, step, pursues));
    }
    return view(raw, capture_radius, step, pursues);
  }

  static PincerStatus create(void* description, const PincerSetup* setup, void** instance,
                             PincerError* error) {
    return guarded(error, [&] {
      *instance = new Instance{construct(Setup(*setup, *static_cast<const Description*>(description))),
                               setup->capture_radius, setup->step};
    });
  }

  static PincerStatus decide(void* instance, const PincerState* raw, Vec2* velocities, PincerError* error) {
    return guarded(error, [&] {
      auto* self = static_cast<Instance*>(instance);
      const State state = self->state_in(*raw);
      if constexpr (Pursues<Strategy>) {
        self->strategy.pursue(state, std::span<Vec2>(velocities, state.pursuers.size()));
      } else if constexpr (SeesManyEvaders<Strategy>) {
        self->strategy.evade(state, std::span<Vec2>(velocities, state.evaders.size()));
      } else {
        // Member by member, or g++ passes it through memory in a way that stalls the processor.
        const auto [x, y] = Vec2(self->strategy.evade(state));
        velocities[0] = {x, y};
      }
    });
  }

  static PincerStatus decide_batch(const PincerBatch* raw, Vec2* velocities, PincerError* error) {
    return guarded(error, [&] {
      const Batch<Strategy> batch(*raw);
      if constexpr (pursues) {
        Strategy::pursue(batch, std::span<Vec2>(velocities, batch.pursuers.size()));
      } else {
        Strategy::evade(batch, std::span<Vec2>(velocities, batch.evaders.size()));
      }
    });
  }

  static PincerStatus destroy(void* instance, PincerError* error) {
    return guarded(error, [&] { delete static_cast<Instance*>(instance); });
  }
};

}  // namespace pincer::detail
