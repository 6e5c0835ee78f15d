find_package(benchmark REQUIRED)
add_executable(bench_kernels kernel_benchmark.cpp cancel_benchmark.cpp ../support/networks.cpp)
target_link_libraries(bench_kernels PRIVATE flowrel_engine benchmark::benchmark_main)

# The table of targets times whole processes, so it is a script.
file(GENERATE OUTPUT ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/bench_engine
     CONTENT "#!/bin/sh\nexec python3 -B '${CMAKE_CURRENT_SOURCE_DIR}/targets.py' '$<TARGET_FILE:flowrel-cli>' \"$@\"\n"
     FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
add_executable(bench_baselines plain_baselines.cpp)
target_link_libraries(bench_baselines PRIVATE flowrel_formats)
add_custom_target(bench_engine DEPENDS flowrel-cli bench_baselines)

add_executable(bench_classic classic_benchmark.cpp)
target_link_libraries(bench_classic PRIVATE flowrel_engine)

# The reference program that `decomposition` is held against, where it is at hand.
set(baseline ${PROJECT_SOURCE_DIR}/../shared/baseline/decompose.cpp)
if(EXISTS ${baseline})
    add_custom_command(OUTPUT decompose DEPENDS ${baseline}
                       COMMAND ${CMAKE_CXX_COMPILER} -O3 -march=native -std=c++20 ${baseline} -o decompose)
    target_sources(bench_classic PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/decompose)
    target_compile_definitions(bench_classic PRIVATE FLOWREL_DECOMPOSE="${CMAKE_CURRENT_BINARY_DIR}/decompose")
endif()

add_executable(bench_editor editor_benchmark.cpp)
target_link_libraries(bench_editor PRIVATE flowrel_window Qt6::Test)
target_compile_definitions(bench_editor PRIVATE FLOWREL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
