if(FLOWREL_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_executable(bench_kernels kernel_benchmark.cpp cancel_benchmark.cpp ../support/networks.cpp)
    target_link_libraries(bench_kernels PRIVATE flowrel_engine benchmark::benchmark_main)

    # The table of targets times whole processes, so it is a script.
    file(GENERATE OUTPUT ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/bench_engine
         CONTENT "#!/bin/sh\nexec python3 -B '${CMAKE_CURRENT_SOURCE_DIR}/targets.py' '$<TARGET_FILE:flowrel-cli>' \"$@\"\n"
         FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
    add_custom_target(bench_engine DEPENDS flowrel-cli)
endif()
