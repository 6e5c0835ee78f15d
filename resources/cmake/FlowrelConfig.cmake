# Read by find_package(Flowrel). The libraries are static, so their users link what they use.
include(CMakeFindDependencyMacro)
find_dependency(TBB)
find_dependency(hwy)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/FlowrelTargets.cmake)

# Only on request, so that a program for the engine alone needs no Qt.
if("files" IN_LIST Flowrel_FIND_COMPONENTS AND NOT TARGET Flowrel::files)
    find_dependency(Qt6 COMPONENTS Core)
    get_filename_component(flowrel_libraries ${CMAKE_CURRENT_LIST_DIR}/../.. ABSOLUTE)
    add_library(Flowrel::files INTERFACE IMPORTED)
    target_link_libraries(Flowrel::files INTERFACE ${flowrel_libraries}/libflowrel_formats.a
        ${flowrel_libraries}/libflowrel_common.a Flowrel::engine Qt6::Core uchardet minizip xlsxwriter shp)
endif()
