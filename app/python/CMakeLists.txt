set(CMAKE_AUTOMOC OFF)
set(package ${PROJECT_BINARY_DIR}/python/flowrel)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
Python3_add_library(flowrel_core MODULE WITH_SOABI ${sources})
target_link_libraries(flowrel_core PRIVATE flowrel_cli pybind11::headers)
# Python's headers have a member named `slots`.
target_compile_definitions(flowrel_core PRIVATE QT_NO_KEYWORDS)
target_link_options(flowrel_core PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(flowrel_core PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)

# The functions come from the list of commands, and so do their type stubs.
file(GLOB scripts CONFIGURE_DEPENDS flowrel/*.py flowrel/*.pyi flowrel/py.typed)
add_custom_command(OUTPUT ${package}/studies.pyi DEPENDS flowrel_core ${scripts}
    COMMAND ${CMAKE_COMMAND} -E copy ${scripts} ${package}
    COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_BINARY_DIR}/python ${FLOWREL_PYTHON_ENVIRONMENT}
            ${Python3_EXECUTABLE} -B -m flowrel._stubs ${package}/studies.pyi
    VERBATIM)
add_custom_target(flowrel-python ALL DEPENDS ${package}/studies.pyi)

if(FLOWREL_SANITIZE MATCHES undefined)
    # A thread that Python ends at exit passes pybind11's catch of __forced_unwind, which has no object to bind to.
    target_compile_options(flowrel_core PRIVATE -fno-sanitize=null)
endif()
