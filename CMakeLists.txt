cmake_minimum_required(VERSION 3.25)
project(Flowrel VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Reliability of networks whose capacities are random")

option(FLOWREL_APP "Build the window and the command line, not just the engine" ON)
option(FLOWREL_TESTS "Build the tests" ON)
option(FLOWREL_BENCHMARKS "Build the benchmarks" OFF)
option(FLOWREL_WERROR "Treat warnings as errors" OFF)
set(FLOWREL_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize takes them")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/resources/cmake)
include(GNUInstallDirs)
include(Toolchain)
include(Modules)

# Debian's own, whatever else is first on the path.
if(NOT Python3_EXECUTABLE AND EXISTS /usr/bin/python3)
    set(Python3_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python3 QUIET COMPONENTS Interpreter OPTIONAL_COMPONENTS Development.Module)

add_subdirectory(engine)
if(FLOWREL_APP)
    add_subdirectory(app)
endif()
include(Install)
if(FLOWREL_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
