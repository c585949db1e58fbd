#pragma once

#include "workers/protocol/channel.hpp"
#include "workers/protocol/shared_memory.hpp"

namespace pincer::host {

/// Answers requests until the supervisor hangs up.
void serve(Channel& channel, WorkerMemory& shared);

}  // namespace pincer::host
