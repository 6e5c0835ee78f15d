flowrel_add_tests(exchange flowrel_window)
target_sources(test_exchange PRIVATE ../window/driver.cpp)
