# A worker as a later release might have it: every struct of the ABI that can grow has grown.
set(grown ${CMAKE_CURRENT_BINARY_DIR}/grown)
set(header ${PROJECT_SOURCE_DIR}/sdk/include/pincer/abi.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
file(READ ${header} text)
string(REGEX REPLACE "} (Pincer(Parameter|Watcher|State|Batch|Setup|Strategy|Plugin));" "  uint64_t later[5];\n} \\1;" text "${text}")
string(REGEX REPLACE "(#define PINCER_ABI_VERSION [0-9]+)" "\\1000" text "${text}")
file(CONFIGURE OUTPUT ${grown}/pincer/abi.h CONTENT "${text}" @ONLY)

set(platform ${PROJECT_SOURCE_DIR}/platform)
file(GLOB sources CONFIGURE_DEPENDS ${platform}/match/*.cpp ${platform}/workers/worker/*.cpp)
add_executable(grown_worker ${sources})
target_include_directories(grown_worker BEFORE PRIVATE ${grown}
  $<TARGET_PROPERTY:pincer_match,INCLUDE_DIRECTORIES> $<TARGET_PROPERTY:pincer_worker,INCLUDE_DIRECTORIES>)
target_compile_definitions(grown_worker PRIVATE BOOST_DLL_USE_STD_FS)
target_compile_options(grown_worker PRIVATE -O0 -w)
target_link_libraries(grown_worker PRIVATE pincer_worker)
set_target_properties(grown_worker PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 EXPORT_COMPILE_COMMANDS OFF)
