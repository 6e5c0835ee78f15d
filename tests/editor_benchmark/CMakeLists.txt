if(FLOWREL_BENCHMARKS)
    add_executable(bench_editor editor_benchmark.cpp)
    target_link_libraries(bench_editor PRIVATE flowrel_window Qt6::Test)
endif()
