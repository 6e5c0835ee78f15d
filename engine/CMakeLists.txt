find_package(Boost 1.74 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
find_package(Threads REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)

add_library(flowrel_public INTERFACE)
target_include_directories(flowrel_public INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/include)

# Each folder may use only those that it names here.
flowrel_add_module(model OBJECT model flowrel_public Boost::headers)
flowrel_add_module(graph OBJECT graph flowrel_model Boost::headers)
flowrel_add_module(methods OBJECT methods flowrel_graph TBB::tbb)
flowrel_add_module(sweep OBJECT methods/sweep flowrel_methods hwy::hwy)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(methods/sweep/cut_kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
flowrel_add_module(tree OBJECT methods/tree flowrel_sweep)
flowrel_add_module(anytime OBJECT methods/anytime flowrel_tree)
flowrel_add_module(boundary OBJECT boundary flowrel_graph)
flowrel_add_module(classic OBJECT methods/classic flowrel_boundary flowrel_methods)
flowrel_add_module(routing OBJECT routing flowrel_graph)
target_link_libraries(flowrel_routing PRIVATE Eigen3::Eigen)
flowrel_add_module(rules OBJECT rules flowrel_boundary flowrel_routing)
flowrel_add_module(analysis OBJECT analysis flowrel_anytime flowrel_classic flowrel_rules)
flowrel_add_module(time OBJECT time flowrel_analysis)
flowrel_add_module(studies OBJECT studies flowrel_time)
# The studies spend their time in the methods, and compile faster so.
target_compile_options(flowrel_studies PRIVATE $<$<CONFIG:Release>:-O1>)
set(modules flowrel_model flowrel_graph flowrel_methods flowrel_sweep flowrel_tree flowrel_anytime flowrel_boundary
            flowrel_classic flowrel_routing flowrel_rules flowrel_analysis flowrel_time flowrel_studies)

list(TRANSFORM modules REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
add_library(flowrel_engine STATIC ${objects})
add_library(Flowrel::engine ALIAS flowrel_engine)
set_target_properties(flowrel_engine PROPERTIES EXPORT_NAME engine OUTPUT_NAME flowrel LINKER_LANGUAGE CXX)
target_compile_features(flowrel_engine PUBLIC cxx_std_20)
target_include_directories(flowrel_engine PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(flowrel_engine PRIVATE TBB::tbb hwy::hwy Threads::Threads bdd glpk)
# The application sees the model and the facade, and no method.
set_property(GLOBAL PROPERTY FLOWREL_REACH_flowrel_engine engine/model engine/rules engine/analysis engine/studies)
