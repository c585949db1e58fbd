// Reads the lists `pursuers` and `evaders`.
#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/text/numbers.hpp"
#include "base/text/paths.hpp"
#include "base/text/strings.hpp"
#include "tournament/entrant_names.hpp"
#include "tournament/reader/read_context.hpp"
#include "tournament/reader/submissions.hpp"
#include "tournament/reader/targeting_choices.hpp"
#include "tournament/reader/wrapper_choices.hpp"

namespace pincer::host {
namespace {

// A sweep copies a text into each of its entrants.
constexpr std::size_t most_text_of_a_side = 16 << 20;

std::string public_reason(const InputError& error) {
  const auto* unusable = dynamic_cast<const UnusablePlugin*>(&error);
  if (unusable == nullptr) return "it does not fit this tournament";
  return unusable->stage() == UnusablePlugin::Stage::compiling ? "it does not compile" : "it does not load";
}

// The values that an entry gives to one strategy.
struct Variants {
  std::vector<Sweep> params;
  std::vector<TargetingChoice> targetings;
};

std::optional<Variants> variants_of(const Section& entry, const Descriptor& descriptor, Problems& problems) {
  const KeyTable parameters = parameter_keys(descriptor);
  const Node absent{Node::Kind::nothing, entry.place()};
  const Section params(entry.has("params") ? *entry.node("params") : absent, parameters, problems);
  std::vector<TargetingChoice> targetings = read_targeting_choices(entry, descriptor, problems);
  if (!params.is_valid()) return std::nullopt;
  return Variants{params.sweeps(), std::move(targetings)};
}

class EntrantReader {
 public:
  EntrantReader(const Section& top, Side side, const FindStrategy& find_strategy, const ReadContext& context,
                Tournament& tournament)
      : side_(side),
        keys_(*top.key(plural_name(side)).inner),
        find_strategy_(find_strategy),
        context_(context),
        default_query_{
            "", side, context.folder, context.paths_in(top, "plugin_paths"), {}, tournament.safeguards},
        entrants_(tournament.entrants[side]),
        unranked_(tournament.unranked) {}

  void read(const Node& item, std::uint32_t place_in_list) {
    entry_ = place_in_list;
    const Section entry(item, keys_, context_.problems);
    const auto has_text = [&](const char* key) {
      return entry.has(key) && entry.node(key)->is(Node::Kind::scalar);
    };
    if (has_text("strategy")) {
      read_one(item, entry);
    } else if (has_text("each")) {
      read_each(entry);
    }
  }

  [[nodiscard]] bool is_full() const { return entrants_.size() == max_entrants; }

 private:
  void read_one(const Node& item, const Section& entry) {
    StrategyQuery query = default_query_;
    query.strategy = trimmed(entry.get<std::string>("strategy"));
    // S-pure is short for pure, wrapped. A file's name may begin with S- too, but it has an extension.
    const bool has_prefix =
        query.strategy.starts_with(wrapped_prefix) && query.strategy.find('.') == std::string::npos;
    if (has_prefix) query.strategy.erase(0, wrapped_prefix.size());
    query.files = context_.paths_in(entry, "files");

    const std::optional<std::string> name = context_.name_in(entry);
    const std::vector<WrapperChoice> choices =
        read_wrapper_choices(entry, side_, has_prefix, context_.problems);
    std::optional<FoundStrategy> found;
    try {
      found = find_strategy_(query);
    } catch (const InputError& error) {
      context_.problems.quote(error.quotation());
      context_.problems.add(entry.place("strategy"), error.what());
      return;
    }
    const std::string stem = name.value_or(found->descriptor.name);
    stems_in_file_.insert(stem);
    const bool may_move = context_.params_from == ParamsFrom::brackets && entry.is_valid();
    const auto moved = may_move ? with_targeting_out_of_params(item, found->descriptor) : std::nullopt;
    const std::optional<Variants> variants = variants_of(
        moved ? Section(*moved, keys_, context_.problems) : entry, found->descriptor, context_.problems);
    if (variants) add_all(*found, stem, *variants, choices, entry.place());
  }

  // A fault in one submission must not keep the others from playing.
  void read_each(const Section& entry) {
    if (entry.has("name")) {
      throw InputError("each names its entrants by what the first * matched, so takes no 'name'");
    }
    const std::vector<WrapperChoice> choices = read_wrapper_choices(entry, side_, false, context_.problems);
    const Submissions submissions =
        find_submissions(std::string(trimmed(entry.get<std::string>("each"))), context_.folder);

    std::vector<std::filesystem::path> upcoming;
    for (const auto& [name, plugins] : submissions) {
      if (plugins.size() == 1) upcoming.push_back(plugins.front());
    }
    const std::size_t first_unranked = unranked_.size();
    for (const auto& [matched, plugins] : submissions) {
      std::string name = matched;
      if (name.starts_with(wrapped_prefix)) name = fmt::format("({})", name);
      while (stems_in_file_.contains(name) || (name != matched && submissions.contains(name))) {
        name += "-submitted";
      }
      if (auto unranked = add_submission(entry, name, plugins, choices, upcoming)) {
        unranked_.push_back(*std::move(unranked));
      }
    }

    if (unranked_.size() - first_unranked < submissions.size()) return;
    for (const Unranked& each : std::span(unranked_).subspan(first_unranked)) {
      context_.problems.quote(each.detail);
    }
    throw InputError(fmt::format("none of its {} can play", counted(submissions.size(), "submission")));
  }

  std::optional<Unranked> add_submission(const Section& entry, const std::string& name,
                                         const std::vector<std::filesystem::path>& plugins,
                                         const std::vector<WrapperChoice>& choices,
                                         std::vector<std::filesystem::path>& upcoming) {
    if (plugins.empty()) {
      return Unranked{
          side_, name, "nothing was submitted",
          fmt::format("no .so, .cpp, .c or .py file of theirs matches {}, in which letter case counts",
                      entry.get<std::string>("each"))};
    }
    if (plugins.size() > 1) {
      std::vector<std::string> files;
      std::ranges::transform(plugins, std::back_inserter(files), shown_path);
      return Unranked{side_, name, "more than one file was submitted", listing(files, "and") + " match"};
    }

    StrategyQuery query = default_query_;
    query.strategy = plugins.front();
    query.folder = plugins.front().parent_path();
    query.is_submission = true;
    query.upcoming = std::exchange(upcoming, {});
    for (const Node& item : entry.items("files")) {
      const std::filesystem::path file = resolve_path(trimmed(item.text), query.folder);
      if (std::error_code absent; !item.text.empty() && exists(file, absent)) query.files.push_back(file);
    }

    FoundStrategy found;
    std::optional<Variants> variants;
    try {
      found = find_strategy_(query);
      Problems own = context_.problems.empty_copy();
      variants = variants_of(entry, found.descriptor, own);
      own.throw_if_any();
    } catch (const InputError& error) {
      return Unranked{side_, name, public_reason(error), error.with_quotation()};
    } catch (const std::filesystem::filesystem_error& error) {
      return Unranked{side_, name, "its files cannot be read", error.what()};
    }
    if (variants) add_all(found, name, *variants, choices, entry.place());
    return std::nullopt;
  }

  void add_all(const FoundStrategy& found, const std::string& stem, const Variants& variants,
               const std::vector<WrapperChoice>& choices, const Place& place) {
    for (const Combination& values : Combinations(variants.params)) {
      for (const auto& [targeting, listed] : variants.targetings) {
        for (const WrapperChoice& choice : choices) {
          add({.name = "",
               .player = {side_, found.plugin, found.descriptor.name, values.all, choice.switching, targeting,
                          found.descriptor.batching},
               .stem = stem,
               .swept = joined(joined(values.listed, choice.listed), listed),
               .description = found.descriptor.description,
               .source = found.source,
               .files = found.files,
               .versions = found.versions,
               .parameters = found.descriptor.parameters,
               .entry = entry_},
              place);
        }
      }
    }
  }

  void add(Entrant entrant, const Place& place) {
    if (is_full()) {
      throw InputError(fmt::format("a side can have at most {} entrants", format_count(max_entrants)));
    }
    for (const auto& [key, value] : entrant.player.params) {
      if (const auto* text = std::get_if<std::string>(&value)) text_bytes_ += text->size();
    }
    if (text_bytes_ > most_text_of_a_side) {
      throw InputError("the texts in the params of one side's entrants can have at most 16 MB in all");
    }
    entrant.name = name_of(entrant);
    reserve_name(entrant.name, place);
    entrants_.push_back(std::move(entrant));
  }

  void reserve_name(const std::string& name, const Place& place) {
    if (const auto [first, is_new] = places_.emplace(name, place); !is_new) {
      throw InputError(fmt::format("two {} are called {}; the first is at {}. Give one of them a 'name'",
                                   plural_name(side_), in_quotes(name),
                                   context_.problems.where(first->second)));
    }
  }

  Side side_;
  const KeyTable& keys_;
  const FindStrategy& find_strategy_;
  const ReadContext& context_;
  StrategyQuery default_query_;
  std::vector<Entrant>& entrants_;
  std::vector<Unranked>& unranked_;
  std::map<std::string, Place> places_;
  std::set<std::string> stems_in_file_;
  std::uint32_t entry_ = 0;
  std::size_t text_bytes_ = 0;
};

}  // namespace

bool uses_each(const Node& entrant) {
  return std::ranges::any_of(entrant.entries, [](const Entry& entry) { return folded(entry.key) == "each"; });
}

void read_entrants(const Section& top, Side side, const FindStrategy& find_strategy,
                   const ReadContext& context, Tournament& tournament) {
  EntrantReader reader(top, side, find_strategy, context, tournament);
  // The file's own names come first, so that a submission cannot take one.
  std::vector<std::reference_wrapper<const Node>> items(top.items(plural_name(side)).begin(),
                                                        top.items(plural_name(side)).end());
  std::ranges::stable_partition(items, std::not_fn(uses_each));
  for (const Node& item : items) {
    try {
      reader.read(item, static_cast<std::uint32_t>(&item - top.items(plural_name(side)).data()));
    } catch (const InputError& error) {
      context.problems.add(item.place, error.what());
      if (reader.is_full()) break;
    }
  }
}

}  // namespace pincer::host
