file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(flowrel_test_support STATIC ${sources})
target_link_libraries(flowrel_test_support PUBLIC flowrel_engine Qt6::Test Qt6::Widgets)
target_compile_definitions(flowrel_test_support PRIVATE FLOWREL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The oracle tries every state, and is too slow unoptimised.
target_compile_options(flowrel_test_support PRIVATE $<$<CONFIG:Release>:-O1>)
