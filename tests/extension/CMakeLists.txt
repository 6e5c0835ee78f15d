flowrel_add_tests(extension flowrel_window flowrel_cli)
target_sources(test_extension PRIVATE ../window/driver.cpp)
