// The whole C++ SDK. Every name outside pincer::detail is public.
#pragma once

#include <pincer/endgame.hpp>
#include <pincer/laws.hpp>
#include <pincer/plugin.hpp>
#include <pincer/random.hpp>
#include <pincer/squeeze.hpp>
