// Converts numbers to and from text, in the same way under every locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/digest.hpp"
#include "base/parameter.hpp"

namespace pincer::host {

/// Reads a finite decimal number as people write it: 1e4, +.5, 10_000, or 010 (which is ten).
std::optional<double> parse_real(std::string_view text);

/// Reads a whole number, which may be written as 100.0 or 1e6. Plain digits are read exactly, even beyond
/// 2^53.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// Reads a width and a height, as in 1280x720. Any other text gives zeros.
std::pair<std::int64_t, std::int64_t> parse_pixel_size(std::string_view text);

/// Returns the shortest text that reads back as the same number.
std::string format_real(double value);

std::string format_value(const Value& value);

/// Returns "key=value,key=value".
std::string format_settings(const Settings& settings);

/// Returns "(key=value,key=value)", as in an entrant's name, or an empty string if there are no settings.
std::string in_brackets(const Settings& settings);

/// Separates the thousands, as in "12,345".
std::string format_count(std::uint64_t count);

/// Returns "1 game" or "12,345 games". `plural` is for nouns that do not just add an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

/// Joins consecutive numbers, as in "1-3,7".
std::string format_ranges(const std::vector<std::uint32_t>& sorted_numbers);

/// Rounds as a person would: "0.4 s", "12 s", "3 min 20 s" or "2 h 5 min".
std::string format_duration(double seconds);

std::string to_hex(const Digest& digest);
Digest digest_from_hex(std::string_view hex);

}  // namespace pincer::host
