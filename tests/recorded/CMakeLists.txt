add_test(NAME recorded.outputs
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/recorded_test.py $<TARGET_FILE:flowrel-cli>)
set_tests_properties(recorded.outputs PROPERTIES TIMEOUT 1800)
