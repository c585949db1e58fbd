// The views of a store, which are what users may query.
#pragma once

#include <vector>

#include "store/schema.hpp"

namespace pincer::host {

std::vector<SqlView> public_views();

}  // namespace pincer::host
