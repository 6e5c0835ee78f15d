file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(flowrel-cli ${sources})
target_link_libraries(flowrel-cli PRIVATE flowrel_formats)
