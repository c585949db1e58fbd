# The system's Python, or that of CMAKE_PREFIX_PATH. One that merely comes first on the PATH may be a
# virtual environment, which should not be built in.
find_program(Python_EXECUTABLE python3 NO_SYSTEM_ENVIRONMENT_PATH)
find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(Python_FOUND)
  find_package(pybind11 2.10 CONFIG QUIET)
endif()
if(NOT pybind11_FOUND)
  if(NOT PINCER_PYTHON STREQUAL "AUTO")
    message(FATAL_ERROR "Pincer needs Python 3.10 or later with its headers, and pybind11 2.10 or later. "
      "On Debian or Ubuntu, run:\n  sudo apt-get install python3-dev pybind11-dev\n"
      "In an environment, install pybind11 with pip or conda.")
  endif()
  message(STATUS "Python strategies are left out: they need Python's headers and pybind11")
  return()
endif()

pincer_add_plugin(python_bridge bridge/plugin.cpp bridge/game.cpp bridge/single.cpp bridge/batched.cpp)
pincer_unity_build(python_bridge)
target_link_libraries(python_bridge PRIVATE pybind11::headers Python::Module)
set_target_properties(python_bridge PROPERTIES
  OUTPUT_NAME bridge
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${PINCER_PYTHON_DIR}/pincer_bridge
  PYTHON_PROGRAM ${Python_EXECUTABLE}
  PYTHON_VERSION ${Python_VERSION_MAJOR}.${Python_VERSION_MINOR})
install(TARGETS python_bridge LIBRARY DESTINATION ${PINCER_INSTALLED_PYTHON_DIR}/pincer_bridge)

# An environment borrows from these folders what it lacks. One that pip installs Pincer into borrows nothing.
set(system_folders ${PROJECT_BINARY_DIR}/${PINCER_PYTHON_DIR}/pincer_bridge/system_folders.txt)
if(NOT SKBUILD)
  execute_process(COMMAND ${Python_EXECUTABLE} -I -c "import site; print(*site.getsitepackages(), sep='\\n')"
    OUTPUT_VARIABLE folders COMMAND_ERROR_IS_FATAL ANY)
  # Under the prefix /usr, this lets Debian's Python import the package.
  file(CONFIGURE OUTPUT pincer.pth CONTENT "../../../${PINCER_PYTHON_DIR}\n")
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pincer.pth DESTINATION lib/python3/dist-packages)
endif()
file(CONFIGURE OUTPUT ${system_folders} CONTENT "${folders}" @ONLY)
install(FILES ${system_folders} DESTINATION ${PINCER_INSTALLED_PYTHON_DIR}/pincer_bridge)

pincer_add_plugin(python_geometry geometry.cpp maps.cpp general.cpp general_laws.cpp driver.cpp teams.cpp tracker.cpp
  learner_views.cpp)
pincer_unity_build(python_geometry)
target_link_libraries(python_geometry PRIVATE pybind11::headers Python::Module)
target_compile_options(python_geometry PRIVATE $<IF:$<CONFIG:Release>,-O1,-O0>)  # most of it is glue
set_target_properties(python_geometry PROPERTIES
  PREFIX ""
  OUTPUT_NAME _geometry.${Python_SOABI}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${PINCER_PYTHON_DIR}/pincer)
install(TARGETS python_geometry LIBRARY DESTINATION ${PINCER_INSTALLED_PYTHON_DIR}/pincer)

# Copies, since a link would lead out of the sandbox.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.py */*/*.py */*.pyi */py.typed)
foreach(file IN LISTS files)
  configure_file(${file} ${PROJECT_BINARY_DIR}/${PINCER_PYTHON_DIR}/${file} COPYONLY)
  cmake_path(GET file PARENT_PATH package)
  install(FILES ${file} DESTINATION ${PINCER_INSTALLED_PYTHON_DIR}/${package})
endforeach()

add_dependencies(shipped_plugins python_bridge python_geometry)
