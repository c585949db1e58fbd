#include "workers/pool/remote_side.hpp"

#include <algorithm>
#include <bitset>

#include "base/system/interrupts.hpp"
#include "match/plugin_policy.hpp"
#include "workers/pool/batch_sizes.hpp"
#include "workers/protocol/archive.hpp"

namespace pincer::host {
namespace {

constexpr std::chrono::milliseconds check_interval{4};

// The most CPU time that a worker may spend on waiting for one call and answering it.
constexpr double most_overhead_per_call = 100e-6;

}  // namespace

RemoteSide::RemoteSide(ReusableProcess& process, const Player& player, const Limits& limits,
                       std::optional<double> speedup)
    : process_(process),
      mailbox_(process.worker.shared().mailbox),
      player_(player),
      speedup_(speedup),
      game_seconds_(limits.game_seconds),
      watchdog_(limits, process.key.python_side),
      next_check_(FutexWaiter::Clock::now() + check_interval),
      call_site_{.side = player.side} {}

std::uint32_t RemoteSide::begin(const Observation& start, const GameSetup& setup) {
  const std::uint32_t seat = free_seat();
  games_.push_back({seat, ++process_.games, charge()});
  const Conditions& conditions = setup.conditions;
  process_.worker.send(ServePolicy{seat,
                                   player_,
                                   start.counts,
                                   setup.rules,
                                   setup.seed,
                                   {conditions.pursuer_speeds, conditions.evader_speeds},
                                   conditions.capture_radii,
                                   setup.watcher != nullptr});
  // The ping also shows that the worker has started, so that no plugin is blamed if it has not.
  if (!call(Call::ping)) throw_failure();
  if (process_.games == 1) process_.worker.listen();  // Its first reply says which process to measure.
  if (!cpu_once_loaded_) {
    if (!call(Call::load)) throw_failure();
    cpu_once_loaded_ = process_.worker.cpu_seconds();
  }
  ask(seat, start);
  if (!call(Call::create)) throw_failure();
  return seat;
}

std::uint32_t RemoteSide::free_seat() const {
  std::bitset<largest_batch> taken;
  for (const Game& game : games_) taken.set(game.seat);
  std::uint32_t seat = 0;
  while (taken.test(seat)) ++seat;
  return seat;
}

std::size_t RemoteSide::ask(std::uint32_t seat, const Observation& observation) {
  const std::uint32_t first = places_taken_;
  places_taken_ += static_cast<std::uint32_t>(observation.positions.size());
  if (question_count_ == 0) call_site_.steps = observation.steps;
  mailbox_.questions[question_count_++] = {seat, first, observation.steps, observation.time};
  copy_few(observation.positions, &mailbox_.positions[first]);
  copy_few(observation.velocities, &mailbox_.velocities[first]);
  if (observation.has_optional_parts()) {
    copy_few(observation.headings, &mailbox_.headings[first]);
    copy_few(observation.seen_at, &mailbox_.seen_at[first]);
    copy_few(observation.live, &mailbox_.live[first]);
  }
  return first;
}

void RemoteSide::decide() {
  if (!is_asked_) send(Call::decide);
  if (other_ != nullptr && other_->question_count_ > 0) other_->send(Call::decide);
  has_failed_to_decide_ = !await_answer();
}

void RemoteSide::end(std::uint32_t seat) {
  if (is_asked_) decide();  // The other side forfeited while this one was deciding.
  mailbox_.questions[0].seat = seat;
  if (!call(Call::destroy)) throw_failure();
  update_cpu();
  const auto game = std::ranges::find(games_, seat, &Game::seat);
  const double used = charge() - game->charge_at_start;
  games_.erase(game);
  process_.vitals = process_.worker.vitals();
  if (const auto breach = watchdog_.check_totals(process_.vitals, used)) {
    kill_for_breach(*breach);
    throw PolicyFailure(breach->cause);
  }
}

// Returns whether the call succeeded.
bool RemoteSide::call(Call call) {
  send(call);
  return await_answer();
}

void RemoteSide::send(Call call) {
  mailbox_.question_count = std::exchange(question_count_, 0);
  places_taken_ = 0;
  is_asked_ = true;
  if (is_gone_) return;
  call_site_.call = mailbox_.call = call;
  mailbox_.error.message[0] = '\0';
  ++calls_;
  mailbox_.asked.send(++process_.calls);
}

bool RemoteSide::await_answer() {
  is_asked_ = false;
  const FutexWaiter::Clock::time_point began = FutexWaiter::Clock::now();
  FutexWaiter::Clock::time_point now = began;
  for (bool answered = false; !answered && !is_gone_;) {
    answered = waiter_.await(mailbox_.answered, process_.calls, check_interval);
    now = FutexWaiter::Clock::now();
    if (now >= next_check_) check_worker();
    if (other_ != nullptr && other_->is_asked_ && !other_->is_gone_ && now >= other_->next_check_) {
      other_->check_worker();
    }
  }
  waiting_ += now - began;
  // What the two sides print is in order only if each side's is read before the other is called.
  if (process_.worker.printed().has_relay()) process_.worker.read_log();
  if (is_gone_ || mailbox_.status == PINCER_OK) return !is_gone_;
  const PincerError given = mailbox_.error;  // It is copied first, because the plugin can still write to it.
  fail({call_site_, message_in(given)});
  return false;
}

void RemoteSide::check_worker() {
  stop_if_interrupted();
  next_check_ = FutexWaiter::Clock::now() + check_interval;
  WorkerProcess& worker = process_.worker;
  worker.listen();
  worker.discard_replies();  // A serving worker sends none, so any that come are the plugin's.
  if (worker.lost()) {
    // If it ended after this call, the next call reports that.
    if (mailbox_.answered.sent == process_.calls) return;
    is_gone_ = true;
    const Death death = worker.kill_and_reap();
    fail({.call_site = call_site_,
          .cause = death.cause,
          .may_be_blameless = death.from_outside,
          .is_out_of_memory = death.is_out_of_memory});
    return;
  }
  update_cpu();
  // An idle worker is not hung. Once it has answered, a new step number is returned, so that the watchdog
  // restarts its timer.
  const auto call_site = [this, unique = ~std::uint64_t{0}]() mutable {
    CallSite now = call_site_;
    now.game = games_.front().number;
    if (mailbox_.answered.sent == process_.calls) now.steps = unique--;
    return now;
  };
  if (const auto breach = watchdog_.check(worker, call_site, charge() - games_.front().charge_at_start)) {
    kill_for_breach(*breach);
  }
}

// The worker's CPU clock includes its waiting. Its own count is more exact, but may be forged or may miss its
// threads. So its own count is used, within bounds from the clock.
void RemoteSide::update_cpu() {
  if (!cpu_once_loaded_) return;
  const double used = process_.worker.cpu_seconds() - *cpu_once_loaded_;
  const double by_own_account = std::min(used, static_cast<double>(mailbox_.busy_nanoseconds) * 1e-9);
  const double at_least = used - most_overhead_per_call * static_cast<double>(calls_ + 10);
  const double before = std::exchange(cpu_seconds_, std::max({cpu_seconds_, by_own_account, at_least}));
  if (!games_.empty()) {
    cpu_seconds_per_game_ += (cpu_seconds_ - before) / sharers_of_a_call(games_.size(), speedup_);
  }
}

double RemoteSide::busy_seconds() const {
  return std::max(cpu_seconds_, cpu_once_loaded_ ? static_cast<double>(mailbox_.busy_nanoseconds) * 1e-9 : 0);
}

// A strategy that takes batches is charged a share of each call. For any other, one game might have used all
// the time, so each is charged all of it. A batch that goes over the limit is played again singly.
double RemoteSide::charge() const {
  return player_.batching.takes_batches ? cpu_seconds_per_game_ : cpu_seconds_;
}

void RemoteSide::kill_for_breach(const Breach& breach) {
  is_gone_ = true;
  process_.worker.kill_and_reap();
  fail({.call_site = call_site_,
        .cause = breach.cause,
        .breach = breach.limit,
        .may_be_blameless = breach.from_outside});
}

void RemoteSide::fail(Failure failure) {
  failure.may_be_blameless = failure.may_be_blameless || failure.call_site.call == Call::ping;
  if (!failure_) failure_ = std::move(failure);
  failure_->process_is_gone = is_gone_;
}

void RemoteSide::throw_failure() const { throw PolicyFailure(failure_.value_or(Failure{}).cause); }

void RemotePolicy::begin(const Observation& start, const GameSetup& setup) {
  if (side_.side() == Side::pursuers && start.counts.evaders > 1) {
    targets_.assign(start.counts.pursuers, no_target);
  }
  watcher_ = setup.watcher;
  seat_ = side_.begin(start, setup);
}

void RemotePolicy::decide(const Observation& /*observation*/, std::span<Vec2> controls) {
  const Mailbox& mailbox = side_.answers();
  copy_few<Vec2>({&mailbox.controls[place_], controls.size()}, controls.data());
  copy_few<Target>({&mailbox.targets[place_], targets_.size()}, targets_.data());
  if (watcher_ != nullptr) read_annotations(mailbox);
}

// The bytes are copied first, because the plugin can still write to them.
void RemotePolicy::read_annotations(const Mailbox& mailbox) try {
  const std::size_t size = std::min<std::size_t>(mailbox.annotation_size, most_annotation_bytes);
  auto [marks, values, omitted] = decode_annotations(std::string(mailbox.annotations.data(), size));
  for (Mark& mark : marks) watcher_->draw(std::move(mark));
  for (LoggedValue& logged : values) watcher_->log(std::move(logged));
  watcher_->note(omitted);
} catch (const GarbledMessage&) {
  watcher_->note({.invalid = 1});
}

}  // namespace pincer::host
