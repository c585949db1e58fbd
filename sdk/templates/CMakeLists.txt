# Pincer compiles a single source file by itself. For more, build with this, and name build/libmy-strategy.so
# in tournament.yaml.
cmake_minimum_required(VERSION 3.20)
project(my-strategy LANGUAGES @LANGUAGE@)

find_package(Pincer REQUIRED HINTS @PREFIX@)
pincer_add_plugin(strategy @SOURCE@)
set_target_properties(strategy PROPERTIES OUTPUT_NAME my-strategy)
