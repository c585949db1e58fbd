#include "workers/protocol/messages.hpp"

#include "support/catch.hpp"
#include "workers/protocol/archive.hpp"

namespace pincer::host::test {

TEST_CASE("a reply survives the trip and every truncation of it is refused") {
  const Result result{Outcome::timeout, 2.1, 7, {1.5, std::nullopt}};
  const std::string bytes = encode(Reply(GameDone{1, result}));
  CHECK(std::get<GameDone>(decode_reply(bytes)).result == result);
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    REQUIRE_THROWS_AS(decode_reply(bytes.substr(0, size)), GarbledMessage);
  }
}

TEST_CASE("a worker that claims a forfeit is not believed") {
  CHECK_THROWS_AS(decode_reply(encode(Reply(GameDone{1, {Outcome::evader_forfeit}}))), GarbledMessage);
}

TEST_CASE("a finished game with a fault, a breach, or an impossible time or length is not believed") {
  const Result result =
      GENERATE(Result{.fault = "why"}, Result{.breach = Limit::think}, Result{.time = -1},
               Result{.steps = UINT64_MAX}, Result{.time = 1, .switch_time = {-1, std::nullopt}},
               Result{.time = 1, .switch_time = {std::nullopt, 2}});
  CHECK_THROWS_AS(decode_reply(encode(Reply(GameDone{1, result}))), GarbledMessage);
}

TEST_CASE("two measures of memory after the same number of games are not believed") {
  CHECK_NOTHROW(decode_reply(encode(Reply(Rehearsed{{}, {{5, 1, 1}, {6, 9, 9}}}))));
  CHECK_THROWS_AS(decode_reply(encode(Reply(Rehearsed{{}, {{5, 1, 1}, {5, 9, 9}}}))), GarbledMessage);
}

TEST_CASE("a reply with a wild length is refused before anything is allocated for it") {
  std::string bytes = encode(Reply(Refused{"a long enough reason"}));
  std::fill(bytes.begin() + 1, bytes.begin() + 5, '\x7f');
  CHECK_THROWS_AS(decode_reply(bytes), GarbledMessage);
}

}  // namespace pincer::host::test
