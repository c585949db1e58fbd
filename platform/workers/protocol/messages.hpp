// The requests that a supervisor sends to a worker, and the worker's replies. Each request is complete in
// itself.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "match/descriptor.hpp"
#include "match/player.hpp"
#include "match/recorder.hpp"
#include "match/result.hpp"
#include "match/scenario.hpp"

namespace pincer::host {

struct Confine {
  std::vector<std::string> readable;  ///< These are files and folders.
  /// If this is false, the worker carries on even if the system cannot provide the sandbox.
  bool is_required = true;
  std::string scratch{};  ///< The one folder that can be written to, if there is any.
};

/// The first request. The worker enters the sandbox for good, if it is given one, and answers `Started`.
struct Begin {
  std::optional<Confine> confine;
};

/// Asks for a plugin's strategies. The answer is `Described` or `Refused`.
struct Describe {
  std::string library;
};

/// Asks what a Python file imports, and runs none of its code. The answer is `Described`, with no strategies.
struct SurveyImports {
  std::string file;
};

struct GameOrder {
  std::uint64_t ticket = 0;    ///< The reply repeats this number. Tickets count up from 1.
  std::uint32_t scenario = 0;  ///< This and `player` are indices into the request's lists.
  BySide<std::uint32_t> player;
  std::uint32_t repetition = 1;
  std::optional<RecordingOptions> recording;
  std::uint32_t batch_size = 1;  ///< The most games in a batch that has this one.
};

/// Adds games to a shared worker's queue. They begin in order, and each is answered by `GameDone` or
/// `GivenBack`.
struct PlayGames {
  std::vector<Player> players;
  std::vector<Digest> player_hashes;
  std::vector<Scenario> scenarios;
  std::vector<GameOrder> games;
};

/// Plays one side of one game through the mailbox, until a call to destroy or a failure to create.
/// A ping must follow it.
struct ServePolicy {
  std::uint32_t seat = 0;  ///< Calls name the game by this number, which is below `largest_batch`.
  Player player;
  AgentCounts counts;
  Rules rules;
  std::uint64_t seed = 0;
  BySide<std::vector<double>> speeds{};
  std::vector<double> capture_radii{};
  bool is_watched = false;
};

/// The worker turns into the compiler, so the answer is what it prints and its exit status.
struct Compile {
  std::vector<std::string> command;
  std::string folder;
  std::string output_folder;
  std::optional<Confine> confine;  ///< The limits below apply only if this is given.
  double cpu_seconds = 0;
  double megabytes = 0;
};

/// Games that begin in this order, each as soon as fewer than `size` are under way.
struct RehearsalBatch {
  std::vector<std::uint32_t> scenarios;  ///< These are indices into the request's list.
  std::uint32_t size = 1;
};

/// Plays each scenario alone against a stand-in, and then the batches, until there is a fault. The answer is
/// `Rehearsed`.
struct Rehearse {
  Player player;
  std::vector<Scenario> scenarios{};
  std::optional<Scenario> beside{};  ///< A second instance plays this scenario at the same time.
  bool watches_memory = false;  ///< The last scenario is played many more times, while memory is measured.
  std::vector<Settings>
      params{};  ///< A scenario whose entry is not empty has those in place of the player's.
  std::vector<RehearsalBatch> batches{};
  bool is_watched = false;
};

/// The first reply. It can be believed, since no plugin has been loaded yet.
struct Started {
  std::int32_t process = 0;
  std::string sandbox_problem;  ///< If a required sandbox cannot be had, this says why, and the worker exits.
};

struct Described {
  std::vector<Descriptor> strategies;
  std::string python_survey;  ///< For a Python file, this is JSON that says what it imports.
};

struct Refused {
  std::string reason;  ///< Any lines after the first are shown as a quotation.
  bool has_loaded = false;
};

struct RehearsedGame {
  Digest answers;  ///< The hash of all its velocities.
  std::string fault;
  std::uint64_t decisions = 0;
  double seconds = 0;
  std::string stray_target{};  ///< This tells of the first target that was no live evader, if there was one.
  double difference =
      0;  ///< For a game in a batch, the most by which a velocity differed from that given alone.
  std::uint64_t step_of_difference = 0;
};

struct MemoryUse {
  std::uint64_t games = 0;  ///< The number of games played so far.
  std::uint64_t allocated = 0;
  std::uint64_t resident = 0;
};

struct Rehearsed {
  std::vector<RehearsedGame> games;  ///< These are in the order in which they began.
  std::vector<MemoryUse> memory;
};

struct GameDone {
  std::uint64_t ticket = 0;
  Result result;
  std::optional<Path> path{};  ///< There is a path only if the game was recorded.
  double seconds = 0;          ///< This is its share of the batch's time.
  bool was_alone = true;
};

/// A worker that finds its games slow gives some back, so that they can be shared out again.
struct GivenBack {
  std::vector<std::uint64_t> tickets;
};

/// A worker writes these bytes to its standard output after each game, to mark the end of what that game
/// printed. They are no text in any encoding, so no plugin prints them by chance. Only the first is a NUL.
inline constexpr std::string_view end_of_game{"\0\xf8\x9d\xfe\xb3\xfb\x87\xfd", 8};

using Request = std::variant<Begin, Describe, SurveyImports, PlayGames, ServePolicy, Compile, Rehearse>;
using Reply = std::variant<Started, Described, Refused, GameDone, GivenBack, Rehearsed>;

std::string encode(const Request& request);
std::string encode(const Reply& reply);
std::string encode(const StepAnnotations& annotations);

/// These throw GarbledMessage if the bytes are not such a message, or hold values that no worker could have
/// found.
Request decode_request(std::string_view bytes);
Reply decode_reply(std::string_view bytes);
StepAnnotations decode_annotations(std::string_view bytes);

}  // namespace pincer::host
