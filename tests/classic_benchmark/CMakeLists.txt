if(FLOWREL_BENCHMARKS)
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
endif()
