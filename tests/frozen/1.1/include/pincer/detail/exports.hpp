// The C descriptors of a plugin's C++ strategies, and the memory that they point into. Every plugin compiles
// this code and runs it once, so it is marked cold, and avoids the library's containers, which compile
// slowly.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>  // Strategies may rely on this, as release 1.0 included it.
#include <string>
#include <utility>
#include <vector>

#include <pincer/detail/calls.hpp>

namespace pincer::detail {

template <class Item>
class FixedArray {
 public:
  explicit FixedArray(std::size_t size) : items_(new Item[size]) {}
  FixedArray(const FixedArray&) = delete;
  FixedArray& operator=(const FixedArray&) = delete;
  ~FixedArray() { delete[] items_; }

  [[nodiscard]] Item* data() const { return items_; }

 private:
  Item* items_;
};

class ExportedStrategy {
 public:
  /// `calls` brings the side and the functions. Their context is the description, unless it has one.
  [[gnu::cold]] ExportedStrategy(Description&& description, const PincerStrategy& calls)
      : description_(std::move(description)),
        texts_(count_texts()),
        parameters_(description_.parameters.size()),
        parameter_pointers_(description_.parameters.size()),
        descriptor_(calls) {
    for (std::size_t n = 0; n < description_.parameters.size(); ++n) {
      parameters_.data()[n] = descriptor_of(data_of(description_.parameters[n]));
      parameter_pointers_.data()[n] = &parameters_.data()[n];
    }
    descriptor_.size = sizeof descriptor_;
    descriptor_.name = description_.name.c_str();
    descriptor_.description = description_.summary.c_str();
    descriptor_.parameters = parameter_pointers_.data();
    descriptor_.parameter_count = static_cast<std::uint32_t>(description_.parameters.size());
    descriptor_.files = add_texts(description_.files);
    descriptor_.file_count = static_cast<std::uint32_t>(description_.files.size());
    if (calls.context == nullptr) descriptor_.context = &description_;
  }

  [[nodiscard]] const PincerStrategy* descriptor() const { return &descriptor_; }

 private:
  [[nodiscard]] std::size_t count_texts() const {
    std::size_t count = description_.files.size();
    for (const Parameter& parameter : description_.parameters) count += data_of(parameter).choices.size();
    return count;
  }

  const char* const* add_texts(const std::vector<std::string>& texts) {
    const char** const first = texts_.data() + text_count_;
    for (std::size_t n = 0; n < texts.size(); ++n) first[n] = texts[n].c_str();
    text_count_ += texts.size();
    return first;
  }

  PincerParameter descriptor_of(const ParameterData& data) {
    return {sizeof(PincerParameter),
            data.type,
            data.key.c_str(),
            data.description.c_str(),
            {data.real, data.integer, data.text.c_str()},
            data.minimum,
            data.maximum,
            add_texts(data.choices),
            static_cast<std::uint32_t>(data.choices.size()),
            0};
  }

  Description description_;
  FixedArray<const char*> texts_;  // These are each parameter's choices, and then the files.
  std::size_t text_count_ = 0;
  FixedArray<PincerParameter> parameters_;
  FixedArray<const PincerParameter*> parameter_pointers_;
  PincerStrategy descriptor_;
};

/// A plugin is never unloaded, so nothing is freed.
template <class... Strategies>
class Exports {
 public:
  [[gnu::cold]] Exports() {
    if (guarded(&error_, [this] { (add<Strategies>(), ...); }) != PINCER_OK) plugin_.error = error_.message;
  }
  Exports(const Exports&) = delete;
  Exports& operator=(const Exports&) = delete;

  [[nodiscard]] const PincerPlugin* plugin() const { return &plugin_; }

 private:
  template <class Strategy>
  [[gnu::cold]] void add() {
    PincerStrategy calls{};
    calls.side = Instance<Strategy>::pursues ? PINCER_PURSUERS : PINCER_EVADER;
    calls.create = Instance<Strategy>::create;
    if constexpr (IsBatched<Strategy>) {
      calls.decide_batch = Instance<Strategy>::decide_batch;
    } else {
      calls.decide = Instance<Strategy>::decide;
    }
    calls.destroy = Instance<Strategy>::destroy;
    calls.many_evaders = SeesManyEvaders<Strategy> ? 1 : 0;
    calls.interleaves = Interleaves<Strategy> ? 1 : 0;
    calls.inexact = IsInexact<Strategy> ? 1 : 0;
    const auto* strategy = new ExportedStrategy(Strategy::describe(), calls);
    strategies_[plugin_.strategy_count] = strategy;
    descriptors_[plugin_.strategy_count++] = strategy->descriptor();
  }

  std::array<const ExportedStrategy*, sizeof...(Strategies)> strategies_{};
  std::array<const PincerStrategy*, sizeof...(Strategies)> descriptors_{};
  PincerError error_{};
  PincerPlugin plugin_{sizeof(PincerPlugin), PINCER_ABI_VERSION, descriptors_.data(), 0, nullptr};
};

}  // namespace pincer::detail
