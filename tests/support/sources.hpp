// Strategies as source files, short enough to write in a test.
#pragma once

#include <string>

#include <fmt/format.h>

namespace pincer::host::test {

/// An evader in C whose `decide` is `body`, which sets `*v`.
inline std::string c_evader(const std::string& body, const std::string& preamble = "",
                            const std::string& members = "") {
  return fmt::format(R"(#include <pincer/abi.h>
{}
static PincerStatus decide(void* instance, const PincerState* state, PincerVec2* v, PincerError* error) {{
  {}
  return PINCER_OK;
}}
static const PincerStrategy mine = {{.size = sizeof mine, .side = PINCER_EVADER, .name = "mine", .decide = decide, {}}};
PINCER_C_PLUGIN(&mine)
)",
                     preamble, body, members);
}

/// An evader in Python whose `evade` is the one line `body`.
inline std::string python_evader(const std::string& body, const std::string& preamble = "") {
  return fmt::format("{}\nclass Mine:\n    def evade(self, state):\n        {}\n", preamble, body);
}

}  // namespace pincer::host::test
