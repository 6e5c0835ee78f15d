find_package(hwy REQUIRED)
flowrel_add_tests(engine Threads::Threads hwy::hwy)
