// Turns C++ classes into a plugin. A strategy is a class with
//
//   static pincer::Description describe();
//   explicit Strategy(const pincer::Setup&);                            // optional; once a game
//   void pursue(const pincer::State&, std::span<pincer::Vec2> velocities);  // for pursuers, or
//   pincer::Vec2 evade(const pincer::State&);                           // for an evader
//
// Such a strategy is shown one evader. To be shown them all, a class declares
//
//   static constexpr bool pincer_many_evaders = true;
//   void evade(const pincer::State&, std::span<pincer::Vec2> velocities);   // if it steers the evaders
//
// A class that keeps no state outside its objects says so, and its games are then played many at once:
//
//   static constexpr bool pincer_interleaves = true;
//
// An exception from any of them forfeits the game, with its message as the fault.
#pragma once

#include <pincer/detail/exports.hpp>

/// Exports one or more strategy classes. Write it once in a library, outside any namespace.
#define PINCER_PLUGIN(...)                                                            \
  extern "C" PINCER_EXPORT const PincerPlugin* pincer_plugin(uint32_t, const char*) { \
    static const pincer::detail::Exports<__VA_ARGS__> exports;                        \
    return exports.plugin();                                                          \
  }
