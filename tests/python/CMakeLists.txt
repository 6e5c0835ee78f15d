# flowrel_add_script(NAME SCRIPT TARGET environment...) reports the test as skipped if TARGET is not built.
function(flowrel_add_script name script target)
    if(NOT TARGET ${target})
        add_test(NAME ${name} COMMAND sh -c "echo '${target} lacks its packages'; exit 77")
        set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
        return()
    endif()
    add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT "FLOWREL_BUILD=${PROJECT_BINARY_DIR};${ARGN}")
endfunction()

foreach(stem module own_rule)
    flowrel_add_script(python.${stem} ${stem}_test.py flowrel-python PYTHONPATH=${PROJECT_BINARY_DIR}/python
                       ${FLOWREL_PYTHON_ENVIRONMENT})
endforeach()
flowrel_add_script(mpi.ranks mpi_test.py flowrel-mpi ASAN_OPTIONS=detect_leaks=0)
