#include "workers/protocol/shared_memory.hpp"

#include <cstddef>

#include <fcntl.h>
#include <sys/mman.h>

namespace pincer::host {

static_assert(std::atomic<std::uint64_t>::is_always_lock_free,
              "a lock would not be shared between the processes");

// New memory is all zeros, which is a valid `WorkerMemory`. Its size is sealed, because the supervisor would
// crash on reading memory that a plugin had truncated.
FileDescriptor SharedMemory::allocate(bool has_mailbox) {
  FileDescriptor memory(
      checked(memfd_create("pincer-worker", MFD_CLOEXEC | MFD_ALLOW_SEALING), "create shared memory"));
  checked(ftruncate(memory.get(), has_mailbox ? sizeof(WorkerMemory) : offsetof(WorkerMemory, mailbox)),
          "size shared memory");
  checked(fcntl(memory.get(), F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL), "seal shared memory");
  return memory;
}

SharedMemory::SharedMemory(const FileDescriptor& memory)
    : shared_(static_cast<WorkerMemory*>(
          mmap(nullptr, sizeof(WorkerMemory), PROT_READ | PROT_WRITE, MAP_SHARED, memory.get(), 0))) {
  checked(shared_ == MAP_FAILED ? -1 : 0, "map shared memory");
  // A process that a plugin forks must not report or answer in the worker's name.
  madvise(shared_, sizeof(WorkerMemory), MADV_DONTFORK);
}

SharedMemory::~SharedMemory() { munmap(shared_, sizeof(WorkerMemory)); }

}  // namespace pincer::host
