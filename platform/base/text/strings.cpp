#include "base/text/strings.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/format.h>

namespace pincer::host {
namespace {

// Each insertion, deletion, replacement or swap of neighbouring letters counts as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row[b.size()];
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  // This fast path matters, because every cell of a table is trimmed.
  const auto is_visible = [](unsigned char byte) { return byte > ' ' && byte < 0x80; };
  if (text.empty() || (is_visible(text.front()) && is_visible(text.back()))) return text;
  static constexpr std::array<std::string_view, 5> spaces{" ", "\t", "\r", "\n", "\u00a0"};
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : spaces) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string folded(std::string_view text) {
  std::string result(trimmed(text));
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    if (letter == '-' || letter == ' ') letter = '_';
  }
  return result;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char letter : text) {
    if (letter == separator) {
      parts.emplace_back();
    } else {
      parts.back() += letter;
    }
  }
  return parts;
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string text;
  for (std::size_t n = 0; n < parts.size(); ++n) {
    if (n > 0) text += separator;
    text += parts[n];
  }
  return text;
}

std::string listing(std::span<const std::string> items, std::string_view conjunction) {
  constexpr std::size_t most = 16;
  if (items.size() < 2) return join(items, "");
  if (items.size() > most) {
    return fmt::format("{} {} {} more", join(items.first(most - 1), ", "), conjunction,
                       items.size() - most + 1);
  }
  return fmt::format("{} {} {}", join(items.first(items.size() - 1), ", "), conjunction, items.back());
}

std::string cut_short(std::string_view text, std::size_t most) {
  if (text.size() <= most) return std::string(text);
  // The cut must not split a UTF-8 character.
  while (most > 0 && (static_cast<unsigned char>(text[most]) & 0xc0) == 0x80) --most;
  return fmt::format("{}...", text.substr(0, most));
}

std::string in_quotes(std::string_view text) { return fmt::format("'{}'", cut_short(text, 120)); }

bool matches_pattern(std::string_view pattern, std::string_view text) {
  const std::vector<std::string> parts = split(pattern, '*');
  if (parts.size() == 1) return pattern == text;
  if (!text.starts_with(parts.front())) return false;
  text.remove_prefix(parts.front().size());
  for (std::size_t n = 1; n + 1 < parts.size(); ++n) {
    const std::size_t found = text.find(parts[n]);
    if (found == std::string_view::npos) return false;
    text.remove_prefix(found + parts[n].size());
  }
  return text.ends_with(parts.back());
}

std::string suggestion(std::string_view word, std::span<const std::string> known) {
  if (known.empty()) return "there are none";
  const std::string typed = folded(word.substr(0, 200));
  const std::string* closest = nullptr;
  std::size_t fewest = std::max<std::size_t>(typed.size() / 3, 1) + 1;
  for (const std::string& candidate : known) {
    const std::size_t edits = edit_distance(typed, folded(candidate.substr(0, 200)));
    if (edits < fewest && (edits == 0 || edits < typed.size())) {
      fewest = edits;
      closest = &candidate;
    }
  }
  if (closest != nullptr) return fmt::format("did you mean {}?", in_quotes(*closest));
  return "expected " + listing(known, "or");
}

std::string with_replacements(std::string_view text,
                              std::vector<std::pair<std::string, std::string>> replacements) {
  std::ranges::stable_sort(replacements, std::greater(), [](const auto& each) { return each.first.size(); });
  std::string result;
  while (!text.empty()) {
    const auto found = std::ranges::find_if(
        replacements, [&](const auto& each) { return !each.first.empty() && text.starts_with(each.first); });
    result += found == replacements.end() ? text.substr(0, 1) : found->second;
    text.remove_prefix(found == replacements.end() ? 1 : found->first.size());
  }
  return result;
}

std::string shell_word(std::string_view text) {
  constexpr std::string_view harmless =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@";
  if (!text.empty() && text.find_first_not_of(harmless) == std::string_view::npos) return std::string(text);
  return fmt::format("'{}'", join(split(text, '\''), R"('\'')"));
}

}  // namespace pincer::host
