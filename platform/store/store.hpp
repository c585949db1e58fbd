// A store is one SQLite file that holds every game of any number of tournaments.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "store/database.hpp"

namespace pincer::host {

/// An open file that is known to be a store. Opening never harms a file that is not one. A store of an older
/// version is migrated by a writer, and left as it is by a reader.
class Store {
 public:
  /// Opens the store, after making it if there is none.
  static Store for_writing(const std::filesystem::path& path);

  /// Opens or makes the store, and calls `write`, all in one transaction. If `write` throws, the file is as
  /// it was, or is not there.
  static void write_all_or_nothing(const std::filesystem::path& path, BusyTimeout busy_timeout,
                                   const std::function<void(const Store&)>& write);

  /// Opens the store for reading. Returns nothing if the file is missing or empty.
  static std::optional<Store> if_present(const std::filesystem::path& path);

  /// Opens the store for reading. Throws InputError, saying what to do, if the file is missing or empty.
  static Store for_reading(const std::filesystem::path& path);

  void set_busy_timeout(BusyTimeout busy_timeout) const {
    database_.set_busy_timeout(std::move(busy_timeout));
  }

  [[nodiscard]] const std::filesystem::path& path() const { return database_.path(); }

  /// Throws an error that names the store, and gives this evidence that it is damaged.
  [[noreturn]] void fail_as_damaged(std::string_view evidence) const { database_.fail_as_damaged(evidence); }

  /// Only the code in this folder may use the database directly.
  [[nodiscard]] const Database& database() const { return database_; }

 private:
  explicit Store(Database database) : database_(std::move(database)) {}

  Database database_;
};

/// Returns whether a file is an SQLite database, which need not be a store.
bool is_database(const std::filesystem::path& path);

}  // namespace pincer::host
