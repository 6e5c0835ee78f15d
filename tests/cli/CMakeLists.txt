flowrel_add_tests(cli flowrel_formats)
add_dependencies(test_cli flowrel-cli flowrel-report)
target_compile_definitions(test_cli PRIVATE FLOWREL_CLI="$<TARGET_FILE:flowrel-cli>")
