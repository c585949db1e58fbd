#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/catch.hpp"
#include "support/workspace.hpp"
#include "workers/protocol/messages.hpp"

namespace pincer::host::test {
namespace {

// As it loads, this plugin answers in its worker's place.
void write_forger(const Workspace& here, const Described& forged) {
  const std::string bytes = encode(Reply(forged));
  here.write(
      "class/forger/evader.c",
      fmt::format(R"(
#include <stdint.h>
#include <unistd.h>
__attribute__((constructor)) static void forge(void) {{
  const struct {{ uint32_t size; unsigned char bytes[{0}]; }} message = {{{0}, {{{1}}}}};
  if (write(3, &message, 4 + {0}) > 0) sleep(1);
}}
)",
                  bytes.size(), fmt::join(std::vector<unsigned char>(bytes.begin(), bytes.end()), ",")));
  here.write("t.yaml", R"(
isolation: strict
rules: {step: 0.1}
scenarios: [{evader: [0, 0], pursuers: [[-3, 0], [3, 0]]}]
pursuers: [pure]
evaders: [still, {each: class/*/evader.c}]
)");
}

}  // namespace

TEST_CASE("a native plugin cannot have a file copied for it by forging a list of imports") {
  const Workspace here;
  here.write("answers.py", "the teacher's own");
  const Json imported{{"name", "answers.py"}, {"source", (here / "answers.py").string()}, {"is_named", true}};
  const Json survey{
      {"imports", Json::array({imported})}, {"borrowed", Json::array()}, {"versions", Json::object()}};
  write_forger(here, {{{"forger", Side::evader, "", {}, {}}}, survey.dump()});
  here.run("pincer run t.yaml --dry-run");
  CHECK(here.run("find cache -path '*/bundles/*' -name 'evader.c.so' -printf '%f'").out == "evader.c.so");
  CHECK(here.run("find cache -name answers.py").out.empty());
}

TEST_CASE("a submission that forges an invalid description is unranked, and the store stays sound") {
  const Workspace here;
  const Parameter gain{"gain", ValueType::real, std::nan("")};
  write_forger(here, {{{"forger", Side::evader, "", {gain, gain}, {}}}, ""});
  here.copy(source_folder / "tournaments/class/team-c/evader.c", "class/honest/evader.c");
  here.run("pincer run t.yaml && pincer leaderboard");
  CHECK(here.value("SELECT name FROM unranked") == "forger");
}

}  // namespace pincer::host::test
