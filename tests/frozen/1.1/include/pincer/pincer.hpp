// The C++ SDK, with the geometry of the classic game; general.hpp adds that of all other games. Every name
// outside pincer::detail is public.
#pragma once

#include <pincer/endgame.hpp>
#include <pincer/laws.hpp>
#include <pincer/plugin.hpp>
#include <pincer/random.hpp>
#include <pincer/squeeze.hpp>
