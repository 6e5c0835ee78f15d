flowrel_add_tests(engine Threads::Threads)
