#pragma once

#include <cstdint>
#include <vector>

#include "calls.hpp"

namespace pincer::python {

/// One class of a Python file. It is the context of its `create`.
struct Strategy {
  py::object file;
  py::object maker;
  bool pursues = false;
  bool many_evaders = false;
  bool many_maps = false;
  std::vector<std::uint32_t> types{};  ///< Those of its parameters.
};

/// Fills in the calls for a class that has an object for each game.
void set_single_calls(PincerStrategy& calls);

/// The same for a class that derives from `pincer.Batched`.
void set_batched_calls(PincerStrategy& calls);

template <class Instance>
PincerStatus create_instance(void* context, const PincerSetup* setup, void** instance, PincerError* error) {
  const auto& strategy = *static_cast<const Strategy*>(context);
  return within(strategy.file, error, [&] { *instance = new Instance(strategy, *setup); });
}

}  // namespace pincer::python
