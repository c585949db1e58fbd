#include "tournament/reader/section.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/strings.hpp"

namespace pincer::host {
namespace {

// A value may be copied into many names. A strategy's lone text is in none, and may be a long script.
constexpr std::size_t longest_value = 4096;
constexpr std::size_t longest_parameter_text = 1 << 20;

std::string advice_on_key(const std::string& typed, const KeyTable& table) {
  // Within braces, `step: 0,01` and `step:0.01` both leave something odd where a key should be.
  if (parse_real(typed)) return "if a comma before it was meant as a decimal point, write a point";
  if (typed.find(':') != std::string::npos) return "a colon needs a space after it";
  for (const auto& [key, reason] : table.refused) {
    if (key == folded(typed)) return reason;
  }
  std::vector<std::string> known;
  known.reserve(table.keys.size());
  for (const Key& key : table.keys) {
    known.push_back(key.parameter.key);
    if (key.inner == nullptr || key.form == KeyForm::sections) continue;
    for (const Key& inner : key.inner->keys) {
      if (folded(inner.parameter.key) == folded(typed)) {
        return fmt::format("it belongs under {}", key.parameter.key);
      }
    }
  }
  return suggestion(typed, known);
}

std::optional<Value> read_value(const Parameter& parameter, const Node& node, Problems& problems,
                                std::size_t longest = longest_value) {
  if (node.is(Node::Kind::nothing) && allows_none(parameter)) return infinity;
  if (!node.is(Node::Kind::scalar)) {
    problems.add(node.place, fmt::format("{} must be {}, not {}", parameter.key, allowed_values(parameter),
                                         described(node)));
    return std::nullopt;
  }
  if (node.text.size() > longest) {
    problems.add(node.place, fmt::format("{} is longer than {} bytes", parameter.key, format_count(longest)));
    return std::nullopt;
  }
  try {
    return parse_value(parameter, node.text);
  } catch (const InputError& error) {
    problems.add(node.place, error.what());
    return std::nullopt;
  }
}

// These forms take an empty list, and the others that take a list need an item in it.
bool may_be_empty(KeyForm form) {
  return form == KeyForm::section || form == KeyForm::params || form == KeyForm::paths ||
         form == KeyForm::choices || form == KeyForm::obstacles;
}

}  // namespace

std::span<const Node> as_list(const Node& node) {
  return node.is(Node::Kind::list) ? std::span(node.items) : std::span(&node, 1);
}

std::string described(const Node& node) {
  if (node.is(Node::Kind::list)) return "a list";
  if (node.is(Node::Kind::map)) return "keys and values";
  return node.is(Node::Kind::scalar) ? in_quotes(node.text) : "nothing";
}

std::optional<Vec2> read_point(const Node& node, Problems& problems) {
  if (node.items.size() != 2) {
    problems.add(node.place, node.items.size() > 2
                                 ? "a point is two numbers, as in [0, 5.5]; write decimals with a point"
                                 : "a point is two numbers, as in [0, 5.5]");
    return std::nullopt;
  }
  const auto x = read_value({"x", ValueType::real}, node.items[0], problems);
  const auto y = read_value({"y", ValueType::real}, node.items[1], problems);
  return x && y ? std::optional(Vec2{std::get<double>(*x), std::get<double>(*y)}) : std::nullopt;
}

Section::Section(const Node& node, const KeyTable& table, Problems& problems)
    : table_(table), problems_(problems), place_(node.place) {
  const std::size_t problems_before = problems.count();
  fields_.reserve(table.keys.size());
  for (const Key& key : table.keys) {
    fields_.push_back({nullptr, {key.parameter.key, {key.parameter.default_value}}});
  }

  if (node.is(Node::Kind::scalar) && !table.shorthand.empty()) {
    read(index_of(table.shorthand), node);
  } else if (node.is(Node::Kind::scalar) || node.is(Node::Kind::list)) {
    problems.add(place_,
                 fmt::format("expected keys and values for {}, not {}", table.subject, described(node)));
    is_valid_ = false;
    return;
  }
  for (const Entry& entry : node.entries) {
    const std::size_t index = index_of(entry.key);
    if (index < fields_.size()) {
      read(index, entry.value);
    } else {
      reject_key(entry);
    }
  }
  for (const Key& key : table.keys) {
    if (key.required && !has(key.parameter.key)) {
      problems.add(place_, fmt::format("{} needs '{}'", table.subject, key.parameter.key));
    }
  }
  check_alternatives(problems.count() == problems_before);
  is_valid_ = problems.count() == problems_before;
}

// A missing key is not reported beside a misspelt one, which is likely to be the same mistake.
void Section::check_alternatives(bool is_otherwise_valid) {
  const auto is_given = [this](const std::string& key) { return has(key); };
  const auto is_possible = [&](const auto& keys) {
    return std::ranges::none_of(table_.excluded_by(keys), is_given);
  };
  const auto is_met = [&](const auto& keys) {
    return (!is_otherwise_valid || std::ranges::all_of(keys, is_given)) && is_possible(keys);
  };
  if (table_.alternatives.empty() || std::ranges::any_of(table_.alternatives, is_met)) return;
  std::vector<std::string> alternatives;
  alternatives.reserve(table_.alternatives.size());
  for (const auto& keys : table_.alternatives) alternatives.push_back("'" + join(keys, "' and '") + "'");
  problems_.add(place_,
                fmt::format("{} needs just one of these: {}", table_.subject, join(alternatives, ", or ")));
}

std::vector<Sweep> Section::sweeps() const {
  std::vector<Sweep> all;
  all.reserve(fields_.size());
  for (const Field& field : fields_) all.push_back(field.sweep);
  return all;
}

std::span<const Node> Section::items(std::string_view name) const {
  return has(name) ? as_list(*node(name)) : std::span<const Node>();
}

Section Section::inner(std::string_view name) const {
  const Node absent{Node::Kind::nothing, place_};
  return {has(name) ? *node(name) : absent, *key(name).inner, problems_};
}

std::size_t Section::index_of(std::string_view name) const {
  const std::string wanted = folded(name);
  const auto found = std::ranges::find_if(table_.keys, [&](const Key& key) {
    return folded(key.parameter.key) == wanted ||
           (!key.other_spelling.empty() && key.other_spelling == wanted);
  });
  return static_cast<std::size_t>(found - table_.keys.begin());
}

void Section::reject_key(const Entry& entry) {
  problems_.add(entry.place, fmt::format("unknown {} {} in {}; {}", table_.noun, in_quotes(entry.key),
                                         table_.subject, advice_on_key(entry.key, table_)));
}

void Section::read(std::size_t index, const Node& node) {
  const Key& key = table_.keys[index];
  Field& field = fields_[index];
  if (field.node != nullptr) {
    problems_.add(node.place,
                  fmt::format("'{}' and '{}' are the same key", key.parameter.key, key.other_spelling));
  }
  // Blank obstacles count as given, since an entry's then replace the tournament's.
  if (may_be_empty(key.form) && key.form != KeyForm::obstacles && node.is(Node::Kind::nothing)) return;
  if (!may_be_empty(key.form) && key.form != KeyForm::value && key.form != KeyForm::value_or_section &&
      as_list(node).empty()) {
    problems_.add(node.place, fmt::format("{} is an empty list", key.parameter.key));
  }
  field.node = &node;

  switch (key.form) {
    case KeyForm::value:
    case KeyForm::choices:
    case KeyForm::sweep: read_values(key, node, field); break;
    case KeyForm::value_or_section:
      if (!node.is(Node::Kind::map)) read_values(key, node, field);
      break;
    case KeyForm::paths:
      for (const Node& item : as_list(node)) read_value(key.parameter, item, problems_);
      break;
    case KeyForm::point:
    case KeyForm::size:
    case KeyForm::corners: read_points(key, node, field); break;
    default: break;  // The reader of the inner section checks it.
  }
}

void Section::read_values(const Key& key, const Node& node, Field& field) {
  const bool listed =
      (key.form == KeyForm::sweep || key.form == KeyForm::choices) && node.is(Node::Kind::list);
  const bool is_lone_text = key.form == KeyForm::sweep && !listed && key.parameter.type == ValueType::text;
  const std::size_t longest = is_lone_text ? longest_parameter_text : longest_value;
  std::vector<Value> values;
  for (const Node& item : listed ? std::span(node.items) : std::span(&node, 1)) {
    if (auto value = read_value(key.parameter, item, problems_, longest)) values.push_back(*std::move(value));
  }
  if (!values.empty()) field.sweep = {key.parameter.key, std::move(values), listed};
}

void Section::read_points(const Key& key, const Node& node, Field& field) {
  if (key.form == KeyForm::size && (node.items.size() != 2 || node.items[0].is(Node::Kind::list))) {
    problems_.add(node.place, "size is one width and one height, as in [40, 30.5]");
    return;
  }
  const bool is_list = key.form == KeyForm::corners;
  if (is_list &&
      !(node.is(Node::Kind::list) && (node.items.empty() || !node.items[0].is(Node::Kind::scalar)))) {
    problems_.add(node.place, "corners must be a list of points, as in [[0, 0], [4, 0], [0, 3]]");
    return;
  }
  for (const Node& item : is_list ? std::span(node.items) : std::span(&node, 1)) {
    if (const auto point = read_point(item, problems_)) field.points.push_back(*point);
  }
}

}  // namespace pincer::host
