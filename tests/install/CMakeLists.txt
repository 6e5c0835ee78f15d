add_test(NAME install.installed_copy COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/install_test.py)
if(FLOWREL_SANITIZE)
    set(sanitizers -fsanitize=${FLOWREL_SANITIZE})
endif()
set_tests_properties(install.installed_copy PROPERTIES TIMEOUT 900 ENVIRONMENT
    "FLOWREL_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=-Wall -Wextra -Wno-missing-field-initializers -Werror ${sanitizers}")
