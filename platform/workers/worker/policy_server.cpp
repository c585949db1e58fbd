#include "workers/worker/policy_server.hpp"

#include <algorithm>
#include <cstdio>

#include <pincer/detail/calls.hpp>

#include "match/fp_mode.hpp"
#include "match/loader.hpp"
#include "sim/handicaps.hpp"

namespace pincer::host {

void PolicyServer::serve(ServePolicy request) {
  if (games_++ == 0) await_call();  // Otherwise the ping has already come.
  answer(PINCER_OK);
  const std::uint32_t seat = request.seat;
  const Handicaps handicaps = handicaps_of(request.rules, request.player.side);
  seats_.at(seat) =
      std::make_unique<Game>(Game{std::move(request), handicaps.limit_motion(), handicaps.limit_sensing()});

  while (games_ > 0) {
    await_call();
    const Call call = mailbox_.call;
    if (call == Call::ping) return;
    const auto began = FutexWaiter::Clock::now();
    const PincerStatus status = detail::guarded(&mailbox_.error, [&] { dispatch(call, seat); });
    if (call != Call::load) busy_ += FutexWaiter::Clock::now() - began;
    mailbox_.busy_nanoseconds.store(static_cast<std::uint64_t>(busy_.count()), std::memory_order_relaxed);

    if (call == Call::destroy || (status != PINCER_OK && call != Call::decide)) {
      seats_[call == Call::destroy ? mailbox_.questions[0].seat % largest_batch : seat].reset();
      --games_;
    }
    // Half a line must come out before whatever the other side prints next.
    std::fflush(stdout);
    answer(status);
  }
}

void PolicyServer::dispatch(Call call, std::uint32_t newest_seat) {
  if (call == Call::load) load(game_in(newest_seat).request.player);
  if (call == Call::create) create(read_observation(mailbox_.questions[0]));
  if (call == Call::decide) decide(std::span(mailbox_.questions).first(mailbox_.question_count));
  if (call == Call::destroy) game_in(mailbox_.questions[0].seat).policy->end();
}

void PolicyServer::load(const Player& player) {
  reset_fp_mode();
  busy_ = {};
  player_ = player;
  strategy_ = load_strategy(player_);
}

void PolicyServer::create(Game& game) const {
  const ServePolicy& told = game.request;
  const Conditions conditions(told.speeds.pursuers, told.speeds.evader, told.capture_radii,
                              map_of(told.rules, std::ranges::min(told.capture_radii)));
  game.policy = make_policy(strategy_, told.counts.evaders);
  game.policy->begin(game.observation,
                     {told.rules, conditions, told.seed, told.is_watched ? &game.watcher : nullptr});
}

void PolicyServer::decide(std::span<const Question> questions) {
  for (const Question& question : questions) {
    Game& game = read_observation(question);
    game.policy->prepare(game.observation);
  }
  for (const Question& question : questions) {
    Game& game = game_in(question.seat);
    game.policy->decide(game.observation, game.controls);
    if (game.request.is_watched) write_annotations(game.watcher.take());
    if (game.observation.counts.evaders > 1) {
      std::ranges::copy(game.policy->targets(), &mailbox_.targets[question.first]);
    }
  }
  // The mode is the whole thread's, so one game would change the others.
  if (games_ > 1 && !is_fp_mode_default()) throw PolicyFailure("changed the floating-point mode");
}

void PolicyServer::write_annotations(const StepAnnotations& annotations) {
  mailbox_.annotation_size = static_cast<std::uint32_t>(
      encode(annotations).copy(mailbox_.annotations.data(), most_annotation_bytes));
}

PolicyServer::Game& PolicyServer::read_observation(const Question& question) {
  Game& game = game_in(question.seat);
  const AgentCounts counts = game.request.counts;
  const std::size_t own = counts.of(player_.side);
  const std::size_t first = question.first;
  game.observation = {{&mailbox_.positions[first], counts.total()},
                      counts,
                      question.steps,
                      question.time,
                      {counts.evaders > 1 ? &mailbox_.live[first] : one_live_evader.data(), counts.evaders},
                      {&mailbox_.velocities[first], own},
                      {&mailbox_.headings[first], game.has_headings ? own : 0},
                      {&mailbox_.seen_at[first], game.has_sightings ? counts.total() - own : 0}};
  game.controls = {&mailbox_.controls[first], own};
  return game;
}

void PolicyServer::await_call() {
  ++calls_;
  while (!waiter_.await(mailbox_.asked, calls_)) {
  }
}

void PolicyServer::answer(PincerStatus status) {
  mailbox_.status = status;
  mailbox_.answered.send(calls_);
}

}  // namespace pincer::host
