#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pincer::host {

/// Removes spaces, tabs, line ends and no-break spaces from both ends.
std::string_view trimmed(std::string_view text);

/// Returns the form in which keys and keywords are compared: trimmed, in lower case, with - and space as _.
std::string folded(std::string_view text);

std::vector<std::string> split(std::string_view text, char separator);
std::string join(std::span<const std::string> parts, std::string_view separator);

/// Returns "a", "a or b" or "a, b or c". A long list is cut short.
std::string listing(std::span<const std::string> items, std::string_view conjunction);

/// Keeps at most `most` bytes, in whole characters, and puts three dots in place of the rest.
std::string cut_short(std::string_view text, std::size_t most);

/// Puts the text in single quotes, and cuts it short if it is too long for a message.
std::string in_quotes(std::string_view text);

/// Whether `text` fits `pattern`, in which * stands for any run of characters.
bool matches_pattern(std::string_view pattern, std::string_view text);

/// Returns the end of a message about an unknown word: "did you mean 'x'?" if one of the `known` words is
/// close, and otherwise "expected a, b or c".
std::string suggestion(std::string_view word, std::span<const std::string> known);

/// Makes each replacement at once, so that one cannot apply to the result of another. The longest match wins.
std::string with_replacements(std::string_view text,
                              std::vector<std::pair<std::string, std::string>> replacements);

/// Quotes the text, where needed, so that a POSIX shell reads it as one word.
std::string shell_word(std::string_view text);

}  // namespace pincer::host
