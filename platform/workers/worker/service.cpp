#include "workers/worker/service.hpp"

#include "match/loader.hpp"
#include "workers/protocol/messages.hpp"
#include "workers/worker/compiler.hpp"
#include "workers/worker/local_games.hpp"
#include "workers/worker/policy_server.hpp"
#include "workers/worker/rehearsal.hpp"
#include "workers/worker/sandbox.hpp"

namespace pincer::host {
namespace {

class Service {
 public:
  Service(Channel& channel, WorkerMemory& shared)
      : channel_(channel), heartbeat_(shared.heartbeat), policy_server_(shared.mailbox) {}

  void operator()(const Begin& request) {
    Started started{getpid(), ""};
    try {
      if (request.confine) enter_sandbox(*request.confine);
    } catch (const std::runtime_error& error) {
      if (request.confine->is_required) started.sandbox_problem = error.what();
    }
    reply(started);
    if (!started.sandbox_problem.empty()) _exit(1);
  }

  void operator()(ServePolicy request) { policy_server_.serve(std::move(request)); }

  void operator()(const Compile& request) const { exec_compiler(request); }
  void operator()(const Rehearse& request) { reply(rehearse(request, heartbeat_)); }

  void operator()(const SurveyImports& request) {
    heartbeat_.enter_loading(Side::pursuers);
    reply(Described{{}, survey_python_file(request.file)});
  }

  void operator()(const Describe& request) {
    heartbeat_.enter_loading(Side::pursuers);
    try {
      Described described;
      for (const LoadedStrategy& strategy : load_plugin(request.library)) {
        described.strategies.push_back(strategy.descriptor);
      }
      if (is_inside_python()) described.python_survey = survey_python_file(request.library);
      reply(described);
    } catch (const BadDescriptor& error) {
      reply(Refused{error.what(), true});
    } catch (const std::exception& error) {
      reply(Refused{error.what()});
    }
  }

  void operator()(PlayGames request) { games_.add(std::move(request)); }

  LocalGames& games() { return games_; }

 private:
  // A result must have left this process before the next game can crash it.
  void reply(const Reply& message) {
    channel_.send(encode(message));
    while (!channel_.all_sent() && !channel_.closed()) {
      channel_.wait();
      channel_.exchange();
    }
    if (channel_.closed()) throw std::runtime_error("the worker's connection to Pincer was closed");
  }

  Channel& channel_;
  Heartbeat& heartbeat_;
  PolicyServer policy_server_;
  LocalGames games_{heartbeat_, [this](const Reply& message) { reply(message); }};
};

}  // namespace

void serve(Channel& channel, WorkerMemory& shared) {
  Service service(channel, shared);
  for (;;) {
    while (const auto message = channel.next_message()) std::visit(service, decode_request(*message));
    if (channel.closed()) return;
    if (service.games().is_idle()) {
      channel.wait();
      channel.exchange();
    } else {
      // A request that comes in while a reply goes out is taken before the next wait.
      channel.exchange();
      service.games().play_briefly();
    }
  }
}

}  // namespace pincer::host
