#include "store/database.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>
#include <sqlite3.h>

#include "model/errors.hpp"
#include "text/paths.hpp"

namespace pincer::host {
namespace {

constexpr int tries_per_second = 100;
constexpr int tries_when_hurried = 40;

std::string disk_problem(sqlite3* handle, int status) {
  const int number = sqlite3_system_errno(handle);
  if (status == SQLITE_FULL || number == ENOSPC) return "the disk is full";
  return number != 0 ? std::strerror(number) : "its disk is full or failing";
}

// When SQLite cannot make a file it tries to read it, and reports only that it is not there.
std::string opening_problem(sqlite3* handle, const std::filesystem::path& path) {
  const int cause = sqlite3_system_errno(handle);
  std::error_code unknown;
  if (cause != ENOENT || !is_directory(path.parent_path(), unknown)) return std::strerror(cause);
  return "no file can be made in its folder; name another with --db";
}

}  // namespace

Database::Database(std::filesystem::path path, bool writable, Patience patience)
    : path_(std::move(path)),
      patience_(std::make_unique<Patience>(std::move(patience))),
      handle_(nullptr, sqlite3_close) {
  // Even a reader asks to write, where it may, so that it can undo the half-done commit of a killed run.
  // An absolute path keeps a name such as :memory: or file:x from meaning anything special.
  sqlite3* handle = nullptr;
  const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (writable ? SQLITE_OPEN_CREATE : 0);
  const int status = sqlite3_open_v2(std::filesystem::absolute(path_).c_str(), &handle, flags, nullptr);
  handle_.reset(handle);
  check(status);
  sqlite3_busy_handler(
      handle,
      [](void* given, int tries) {
        const auto& [seconds, is_hurried] = *static_cast<const Patience*>(given);
        if (tries >= (is_hurried && is_hurried() ? tries_when_hurried : seconds * tries_per_second)) return 0;
        sqlite3_sleep(1000 / tries_per_second);
        return 1;
      },
      patience_.get());
  if (!writable) execute("PRAGMA query_only = ON");
}

void Database::execute(const std::string& sql) const {
  check(sqlite3_exec(handle(), sql.c_str(), nullptr, nullptr, nullptr));
}

void Database::check(int status) const {
  if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) return;
  const std::string name = shown_path(path_);
  switch (status) {
    case SQLITE_NOTADB:
      throw InputError(fmt::format("{} is not a Pincer store; name another file with --db", name));
    case SQLITE_CANTOPEN:
      throw InputError(fmt::format("cannot open the store {}: {}", name, opening_problem(handle(), path_)));
    case SQLITE_BUSY:
      if (patience_->is_hurried && patience_->is_hurried()) {
        throw Interrupted(fmt::format("interrupted while another program kept the store {} locked", name));
      }
      throw std::runtime_error(
          fmt::format("another program has kept the store {} locked for {} seconds; close it, and try again",
                      name, patience_->seconds));
    case SQLITE_FULL:
    case SQLITE_IOERR:
      throw std::runtime_error(fmt::format(
          "cannot use the store {}: {}. What it held is unharmed, and the same command carries on from there",
          name, disk_problem(handle(), status)));
    case SQLITE_CORRUPT:
      throw std::runtime_error(fmt::format(
          "the store {} is damaged or cut short; restore it from a copy, or name another with --db", name));
    case SQLITE_READONLY:
      throw std::runtime_error(
          fmt::format("the store {} or its folder is read-only; name another with --db", name));
    default: throw std::runtime_error(fmt::format("the store {}: {}", name, sqlite3_errmsg(handle())));
  }
}

Statement::Statement(const Database& database, const std::string& sql)
    : database_(database), handle_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* handle = nullptr;
  database.check(sqlite3_prepare_v2(database.handle(), sql.c_str(), -1, &handle, nullptr));
  handle_.reset(handle);
}

bool Statement::next() {
  const int status = sqlite3_step(handle_.get());
  database_.check(status);
  return status == SQLITE_ROW;
}

std::optional<std::int64_t> Statement::only_integer() {
  const auto value = next() && !is_null(0) ? std::optional(integer(0)) : std::nullopt;
  database_.check(sqlite3_reset(handle_.get()));
  return value;
}

bool Statement::is_null(int column) const {
  return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}
std::int64_t Statement::integer(int column) const { return sqlite3_column_int64(handle_.get(), column); }
double Statement::real(int column) const { return sqlite3_column_double(handle_.get(), column); }

std::optional<double> Statement::optional_real(int column) const {
  return is_null(column) ? std::nullopt : std::optional(real(column));
}

std::string Statement::text(int column) const {
  const auto* bytes = reinterpret_cast<const char*>(sqlite3_column_text(handle_.get(), column));
  if (bytes == nullptr) return {};
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(handle_.get(), column))};
}

Digest Statement::digest(int column) const {
  Digest digest;
  for (const char byte : text(column)) {
    digest.high = digest.high << 8 | digest.low >> 56;
    digest.low = digest.low << 8 | static_cast<unsigned char>(byte);
  }
  return digest;
}

void Statement::reset() { sqlite3_reset(handle_.get()); }

void Statement::bind(int position, std::nullopt_t /*null*/) {
  database_.check(sqlite3_bind_null(handle_.get(), position));
}

void Statement::bind(int position, std::int64_t value) {
  database_.check(sqlite3_bind_int64(handle_.get(), position, value));
}

void Statement::bind(int position, double value) {
  database_.check(sqlite3_bind_double(handle_.get(), position, value));
}

void Statement::bind(int position, std::string_view value) {
  const char* bytes = value.empty() ? "" : value.data();  // a null pointer would bind NULL
  database_.check(
      sqlite3_bind_text64(handle_.get(), position, bytes, value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int position, std::span<const std::byte> value) {
  database_.check(sqlite3_bind_blob64(handle_.get(), position, value.data(), value.size(), SQLITE_TRANSIENT));
}

void Statement::bind(int position, const Digest& value) {
  std::array<unsigned char, 16> bytes{};
  for (std::size_t n = 0; n < 8; ++n) {
    bytes[n] = static_cast<unsigned char>(value.high >> (56 - 8 * n));
    bytes[8 + n] = static_cast<unsigned char>(value.low >> (56 - 8 * n));
  }
  bind(position, std::as_bytes(std::span(bytes)));
}

// A writer takes its lock at once: one that first reads could not wait for another writer without deadlock.
Transaction::Transaction(const Database& database, Kind kind)
    : database_(database), is_outermost_(sqlite3_get_autocommit(database.handle()) != 0) {
  if (is_outermost_) database.execute(kind == Kind::write ? "BEGIN IMMEDIATE" : "BEGIN");
}

void Transaction::commit() const {
  if (is_outermost_) database_.execute("COMMIT");
}

Transaction::~Transaction() {
  if (is_outermost_ && sqlite3_get_autocommit(database_.handle()) == 0) {
    sqlite3_exec(database_.handle(), "ROLLBACK", nullptr, nullptr, nullptr);
  }
}

}  // namespace pincer::host
