#include <algorithm>
#include <cerrno>
#include <iostream>
#include <system_error>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/system/installation.hpp"
#include "base/system/system.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"
#include "frontend/command.hpp"
#include "frontend/console.hpp"
#include "frontend/remedies.hpp"
#include "store/schema.hpp"
#include "tournament/identity.hpp"

namespace pincer::host {
namespace {

// The examples are not CLI11's footer, because its later versions wrap that in the middle of a command.
void print_examples(const std::vector<Command>& commands, const CLI::App& app) {
  std::cout << "Examples:\n";
  const auto chosen = app.get_subcommands();
  for (const Command& command : commands) {
    if (chosen.empty()) {
      std::cout << "  " << command.examples.front() << '\n';
    } else if (command.name == chosen.front()->get_name()) {
      std::cout << "  " << join(command.examples, "\n  ") << '\n';
    }
  }
  if (!chosen.empty()) return;
  std::cout << "\n'pincer COMMAND --help' gives a command's options.\nThe manual begins in "
            << printable(manual_file().string()) << "\nThe example tournaments are in "
            << printable(example_folder().string()) << '\n';
}

void add_option(CLI::App& app, const Option& option) {
  const std::string names = option.short_name.empty() ? option.name : option.short_name + "," + option.name;
  if (option.value.empty()) {
    app.add_flag(names)->description(option.help);
    return;
  }
  CLI::Option* added = app.add_option(names)->description(option.help);
  added->option_text(
      option.name.starts_with('-') ? option.value + (option.times == Times::repeated ? " ..." : "") : " ");
  added->required(option.times == Times::required || option.times == Times::at_least_once);
  if (option.name.starts_with('-') || option.can_repeat()) added->take_all();
  if (!option.name.starts_with('-') && option.can_repeat()) {
    added->expected(option.times == Times::repeated ? 0 : 1, -1)->allow_extra_args();
  }
}

// Suggests a known command or option, where CLI11 would only say that it did not expect the word.
void reject_unknown(const std::vector<std::string>& words, const Command* command,
                    const std::vector<Command>& commands) {
  if (words.empty()) return;
  const std::string word = words.front().substr(0, words.front().find('='));
  std::vector<std::string> known;
  if (command == nullptr) {
    for (const Command& each : commands) known.push_back(each.name);
    if (word.starts_with('-')) {
      throw InputError(fmt::format("the command must come before {}; see 'pincer --help'", in_quotes(word)));
    }
    throw InputError(fmt::format("there is no command {}; {}", in_quotes(word), suggestion(word, known)));
  }
  const std::string& other = command->passes_options_to;
  const std::string hint = other.empty() ? "" : fmt::format(" (options for {} go after --)", other);
  if (!word.starts_with('-')) {
    throw InputError(fmt::format("{} was not expected{}; see 'pincer {} --help'", in_quotes(words.front()),
                                 hint, command->name));
  }
  for (const Option& option : command->options) {
    if (option.name.starts_with('-')) known.push_back(option.name);
  }
  throw InputError(fmt::format("'pincer {}' has no option {}; {}{}", command->name, in_quotes(word),
                               suggestion(word, known), hint));
}

bool takes_value(const std::string& word, const Command* command) {
  const auto is_it = [&](const Option& option) {
    return !option.value.empty() && word.starts_with('-') &&
           (word == option.name || word == option.short_name);
  };
  return word == "--db" || (command != nullptr && std::ranges::any_of(command->options, is_it));
}

// CLI11 reads --title= as --title, and would take the next word for its value. So it is given --title ''.
std::vector<std::string> with_empty_values_apart(std::span<const std::string> words, const Command* command) {
  std::vector<std::string> result;
  bool is_value = false;
  bool is_past_options = false;
  for (const std::string& word : words) {
    const bool is_option = !is_value && !is_past_options && word.starts_with('-');
    const std::string name = word.substr(0, word.size() - 1);
    if (is_option && word.starts_with("--") && word.ends_with('=') && takes_value(name, command)) {
      result.insert(result.end(), {name, ""});
    } else {
      result.push_back(word);
    }
    is_value = is_option && takes_value(word, command);
    is_past_options = is_past_options || (is_option && word == "--");
  }
  return result;
}

void keep_last_value(const Option& option, std::vector<std::string>& values) {
  if (values.size() <= 1 || option.value.empty() || option.can_repeat()) return;
  warn(fmt::format("{} takes one value and was given {}; the last, {}, is used", option.name, values.size(),
                   in_quotes(values.back())));
  values.erase(values.begin(), values.end() - 1);
}

void run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv) {
  CLI::App app("Pincer plays pursuit-evasion strategies against each other and ranks them.", "pincer");
  app.set_version_flag(
      "--version", fmt::format("pincer {} (rules {}, plugin ABI {}, store {})", PINCER_VERSION, rules_version,
                               PINCER_ABI_VERSION, store_version));
  app.require_subcommand(0, 1)->allow_extras();
  app.get_formatter()->column_width(28);
  // --db may also come before the command.
  const CLI::Option* early_store = app.add_option("--db")->group("")->take_all();

  for (const Command& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    if (!command.task.empty()) subcommand->group(command.task);
    for (const Option& option : command.options) add_option(*subcommand, option);
  }

  const std::vector<std::string> words(argv, argv + argc);
  const auto name = std::ranges::find_first_of(words, commands, {}, {}, &Command::name);
  const Command* named = name == words.end() ? nullptr : &*std::ranges::find(commands, *name, &Command::name);
  const bool passes_on = named != nullptr && !named->passes_options_to.empty();
  const auto end_of_ours = passes_on ? std::ranges::find(words, "--") : words.end();
  std::vector<std::string> ours = with_empty_values_apart({words.begin() + 1, end_of_ours}, named);
  std::ranges::reverse(ours);  // CLI11 takes the words in reverse order.
  try {
    app.parse(ours);
  } catch (const CLI::CallForHelp&) {
    std::cout << trimmed(app.help()) << "\n\n";
    print_examples(commands, app);
    return;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw InputError(fmt::format("{}; see 'pincer {}--help'", error.what(),
                                 chosen.empty() ? "" : chosen[0]->get_name() + " "));
  }

  reject_unknown(app.remaining(), nullptr, commands);
  if (app.get_subcommands().empty()) {
    std::cerr << app.help();
    throw InputError("a command is needed");
  }
  const CLI::App& chosen = *app.get_subcommands().front();
  const Command& command = *std::ranges::find(commands, chosen.get_name(), &Command::name);
  std::vector<std::string> left_over = chosen.remaining();
  std::erase(left_over, "--");
  reject_unknown(left_over, &command, commands);

  std::map<std::string, std::vector<std::string>, std::less<>> given{{"--db", early_store->results()}};
  for (const Option& option : command.options) {
    std::ranges::copy(chosen.get_option(option.name)->results(), std::back_inserter(given[option.name]));
    keep_last_value(option, given[option.name]);
  }
  if (end_of_ours != words.end()) given["--"].assign(end_of_ours + 1, words.end());
  command.action(Arguments(std::move(given)));
}

}  // namespace

int run_program(const std::vector<Command>& commands, int argc, const char* const* argv) noexcept try {
  std::ios::sync_with_stdio(false);
  prepare_process();
  run_command_line(commands, argc, argv);
  if (!std::cout.flush()) throw std::system_error(errno, std::generic_category(), "cannot write the output");
  return 0;
} catch (const InputError& error) {
  for (const std::string& problem : error.problems()) say_error(with_remedy(problem, error.remedy()));
  if (!error.quotation().empty()) say_lines(error.quotation());
  return 2;
} catch (const Interrupted& interruption) {
  say(interruption.what());
  return interrupted_status;
} catch (const std::exception& error) {
  say_error(with_remedy(error));
  return 1;
}

}  // namespace pincer::host
