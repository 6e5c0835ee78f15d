if(FLOWREL_BENCHMARKS)
    add_executable(bench_classic classic_benchmark.cpp)
    target_link_libraries(bench_classic PRIVATE flowrel_engine)
endif()
