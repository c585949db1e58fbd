#include "base/text/numbers.hpp"

#include <charconv>
#include <cmath>
#include <stdexcept>

#include <fmt/format.h>

#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

// Removes the spaces, signs and digit separators that people type but std::from_chars rejects.
std::string plain_number_text(std::string_view text) {
  constexpr std::string_view typeset_minus = "\u2212";
  text = trimmed(text);
  std::string plain;
  if (text.starts_with(typeset_minus)) {
    plain = "-";
    text.remove_prefix(typeset_minus.size());
  } else if (text.starts_with('+') && !text.starts_with("+-")) {
    text.remove_prefix(1);
  }
  for (std::size_t n = 0; n < text.size(); ++n) {
    const bool separates_digits =
        text[n] == '_' && n > 0 && n + 1 < text.size() && is_digit(text[n - 1]) && is_digit(text[n + 1]);
    if (!separates_digits) plain += text[n];
  }
  return plain;
}

template <class Number, class... Base>
std::optional<Number> parse_whole_text(std::string_view text, Base... base) {
  Number number{};
  const char* end = text.data() + text.size();
  // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the end is passed too
  const auto [stop, error] = std::from_chars(text.data(), end, number, base...);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return number;
}

}  // namespace

std::optional<double> parse_real(std::string_view text) {
  const auto number = parse_whole_text<double>(plain_number_text(text));
  if (!number || !std::isfinite(*number)) return std::nullopt;
  return *number + 0.0;  // This turns -0 into 0, which would give games other ids.
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  if (const auto exact = parse_whole_text<std::int64_t>(plain_number_text(text))) return exact;
  const auto number = parse_real(text);
  if (!number || *number != std::trunc(*number) || std::abs(*number) >= 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(*number);
}

std::pair<std::int64_t, std::int64_t> parse_pixel_size(std::string_view text) {
  const std::vector<std::string> parts = split(folded(text), 'x');
  if (parts.size() != 2) return {0, 0};
  return {parse_integer(parts[0]).value_or(0), parse_integer(parts[1]).value_or(0)};
}

std::string format_real(double value) { return fmt::format("{}", value); }

std::string format_value(const Value& value) {
  if (value == Value(infinity)) return "none";
  return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

std::string format_settings(const Settings& settings) {
  std::string text;
  for (const Setting& setting : settings) {
    text += fmt::format("{}{}={}", text.empty() ? "" : ",", setting.key, format_value(setting.value));
  }
  return text;
}

std::string in_brackets(const Settings& settings) {
  return settings.empty() ? "" : "(" + format_settings(settings) + ")";
}

std::string format_count(std::uint64_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural) {
  if (count == 1) return fmt::format("1 {}", noun);
  return plural.empty() ? fmt::format("{} {}s", format_count(count), noun)
                        : fmt::format("{} {}", format_count(count), plural);
}

std::string format_duration(double seconds) {
  if (seconds < 0.095) return fmt::format("{:.2f} s", seconds);
  if (seconds < 9.95) return fmt::format("{:.1f} s", seconds);
  const long long whole = std::llround(seconds);
  if (whole < 60) return fmt::format("{} s", whole);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  return fmt::format("{} h {} min", whole / 3600, whole % 3600 / 60);
}

std::string to_hex(const Digest& digest) { return fmt::format("{:016x}{:016x}", digest.high, digest.low); }

Digest digest_from_hex(std::string_view hex) {
  if (hex.size() == 32) {
    const auto high = parse_whole_text<std::uint64_t>(hex.substr(0, 16), 16);
    const auto low = parse_whole_text<std::uint64_t>(hex.substr(16), 16);
    if (high && low) return {*high, *low};
  }
  throw std::runtime_error(fmt::format("'{}' is not a hash", hex));
}

std::string format_ranges(const std::vector<std::uint32_t>& sorted_numbers) {
  std::vector<std::string> ranges;
  for (std::size_t first = 0, end = 1; first < sorted_numbers.size(); first = end++) {
    while (end < sorted_numbers.size() && sorted_numbers[end] == sorted_numbers[end - 1] + 1) ++end;
    ranges.push_back(std::to_string(sorted_numbers[first]));
    if (end > first + 1) ranges.back() += fmt::format("-{}", sorted_numbers[end - 1]);
  }
  return join(ranges, ",");
}

}  // namespace pincer::host
