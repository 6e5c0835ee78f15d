flowrel_add_tests(planning)
