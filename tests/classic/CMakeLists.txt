flowrel_add_tests(classic flowrel_engine)
# Brute force is too slow unoptimised.
target_compile_options(test_classic PRIVATE $<$<CONFIG:Release>:-O1>)
