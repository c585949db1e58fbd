#include "store/store.hpp"

#include <fstream>
#include <limits>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/paths.hpp"
#include "store/migration.hpp"
#include "store/runs.hpp"

namespace pincer::host {
namespace {

// SQLite notices missing pages, but reads the missing part of a last page as zeros.
void reject_partial_page(const Database& database) {
  const std::int64_t page_size = Statement(database, "PRAGMA page_size").only_integer(1).value_or(1);
  std::error_code unlinked;
  const std::uintmax_t size = file_size(database.path(), unlinked);
  if (!unlinked && size % static_cast<std::uintmax_t>(page_size) != 0) {
    database.fail_as_damaged("the file is cut short");
  }
}

// SQLite would give the id of a lost last row to the next new one, which would inherit its games.
void reject_lost_last_rows(const Database& database) {
  const auto ask = [&](const char* sql) { return Statement(database, sql).only_integer().value_or(0); };
  if (ask("SELECT max(run) AS run FROM entrants") > ask("SELECT max(id) FROM runs")) {
    database.fail_as_damaged("its latest run is missing");
  }
  if (ask("SELECT max(scenario) AS scenario FROM attempts") > ask("SELECT max(id) FROM scenarios")) {
    database.fail_as_damaged(missing_scenarios);
  }
}

// Returns 0 for an empty database. Throws unless it is that, or a store of this version or an older one.
std::int64_t version_of(const Database& database) {
  const auto ask = [&](const char* sql) {
    return Statement(database, sql).only_integer(std::numeric_limits<std::int64_t>::min()).value_or(0);
  };
  const std::int64_t application = ask("PRAGMA application_id");
  if (application == 0 && ask("SELECT count(*) FROM sqlite_master") == 0) return 0;

  const std::string name = shown_path(database.path());
  if (application != store_application_id) {
    throw InputError(fmt::format("{} is a database, but not a Pincer store, or its header is damaged", name),
                     Remedy::choose_another_store);
  }
  const std::int64_t version = ask("PRAGMA user_version");
  if (version < 1) database.fail_as_damaged(fmt::format("its header gives the version {}", version));
  if (version > store_version) {
    throw InputError(
        fmt::format("{} is a store of version {}, and this Pincer reads version {}; upgrade Pincer", name,
                    version, store_version));
  }
  return version;
}

// Makes the checks that take the same time for any store. Other damage is found when the rows are read.
Migration check_store(const Database& database, std::int64_t version) {
  reject_partial_page(database);
  Migration migration(database, version);
  reject_lost_last_rows(database);
  return migration;
}

// For an empty database, the migration makes the whole store.
Migration migration_for_writer(const Database& database) {
  const std::int64_t version = version_of(database);
  return version == 0 ? Migration(database, version) : check_store(database, version);
}

// SQLite takes a file of one byte for an empty database, and would write over it.
void reject_non_databases(const std::filesystem::path& path) {
  std::error_code absent;
  if (is_directory(path, absent) || file_size(path, absent) == 1) {
    throw InputError(fmt::format("{} is not a Pincer store", shown_path(path)), Remedy::choose_another_store);
  }
}

}  // namespace

Store Store::for_writing(const std::filesystem::path& path) {
  reject_non_databases(path);
  Database database(path, true, {});
  {
    const Transaction transaction(database, Transaction::Kind::write);
    // Even an empty commit would wait for every reader.
    if (const Migration migration = migration_for_writer(database); migration.is_needed()) {
      migration.apply();
      transaction.commit();
    }
  }
  return Store(std::move(database));
}

void Store::write_all_or_nothing(const std::filesystem::path& path, BusyTimeout busy_timeout,
                                 const std::function<void(const Store&)>& write) {
  const bool is_new = !exists(path);
  reject_non_databases(path);
  const Store store(Database(path, true, std::move(busy_timeout)));
  const Transaction transaction(store.database_, Transaction::Kind::write);
  migration_for_writer(store.database_).apply();
  const bool is_unused = is_new && !Statement(store.database_, "SELECT 1 FROM scenario_lists").only_integer();
  try {
    write(store);
    transaction.commit();
  } catch (...) {
    std::error_code ignored;
    if (is_unused) remove(path, ignored);
    throw;
  }
}

std::optional<Store> Store::if_present(const std::filesystem::path& path) {
  if (!exists(path)) return std::nullopt;
  reject_non_databases(path);
  Database database(path, false, {});
  {
    const Transaction transaction(database, Transaction::Kind::read);
    const std::int64_t version = version_of(database);
    if (version == 0) return std::nullopt;
    check_store(database, version).emulate();
    transaction.commit();
  }
  database.execute("PRAGMA query_only = ON");
  return Store(std::move(database));
}

Store Store::for_reading(const std::filesystem::path& path) {
  if (auto store = if_present(path)) return *std::move(store);
  throw InputError(fmt::format("there is no store {}", shown_path(path)), Remedy::create_or_choose_store);
}

bool is_database(const std::filesystem::path& path) {
  constexpr std::string_view signature = "SQLite format 3";
  std::string opening(signature.size(), '\0');
  std::ifstream(path, std::ios::binary).read(opening.data(), std::ssize(opening));
  return opening == signature;
}

}  // namespace pincer::host
