// The whole C++ SDK, with the geometry for unequal speeds, arenas, obstacles and several evaders.
#pragma once

#include <pincer/conditions.hpp>
#include <pincer/driver.hpp>
#include <pincer/general_laws.hpp>
#include <pincer/geometry/floor.hpp>
#include <pincer/geometry/general_cell.hpp>
#include <pincer/geometry/general_safe_region.hpp>
#include <pincer/geometry/group.hpp>
#include <pincer/geometry/route.hpp>
#include <pincer/pincer.hpp>
#include <pincer/steering.hpp>
#include <pincer/teams.hpp>
#include <pincer/tracker.hpp>
