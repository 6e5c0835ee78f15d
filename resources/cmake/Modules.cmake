# A module is one folder of sources, built as one target that names the modules it may use.

# Fails the configuration if a source includes a header of a module that its target does not link.
function(flowrel_check_includes target allowed sources)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} includes REGEX "^#include \"(app|engine)/")
        foreach(include IN LISTS includes)
            string(REGEX REPLACE "^#include \"(.*)/[^/]*\".*" "\\1" folder "${include}")
            if(NOT folder IN_LIST allowed)
                message(SEND_ERROR "${source} uses ${folder}, on which ${target} does not depend")
            endif()
        endforeach()
    endforeach()
endfunction()

# flowrel_add_module(NAME TYPE FOLDER dependency... [LAYERS subfolder...]) makes the target flowrel_NAME from
# FOLDER's sources. Each layer may use those before it, and FOLDER's own sources may use them all.
function(flowrel_add_module name type folder)
    cmake_parse_arguments(module "" "" LAYERS ${ARGN})
    set(target flowrel_${name})
    get_filename_component(path ${folder} ABSOLUTE)
    file(GLOB sources CONFIGURE_DEPENDS ${path}/*.cpp ${path}/*.h)
    add_library(${target} ${type} ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC ${module_UNPARSED_ARGUMENTS})

    file(RELATIVE_PATH own ${PROJECT_SOURCE_DIR} ${path})
    set(reach)
    foreach(dependency IN LISTS module_UNPARSED_ARGUMENTS)
        get_property(theirs GLOBAL PROPERTY FLOWREL_REACH_${dependency})
        list(APPEND reach ${theirs})
    endforeach()
    foreach(layer IN LISTS module_LAYERS)
        file(GLOB inside CONFIGURE_DEPENDS ${path}/${layer}/*.cpp ${path}/${layer}/*.h)
        target_sources(${target} PRIVATE ${inside})
        list(APPEND reach ${own}/${layer})
        flowrel_check_includes(${own}/${layer} "${reach}" "${inside}")
    endforeach()
    list(APPEND reach ${own})
    list(REMOVE_DUPLICATES reach)
    set_property(GLOBAL PROPERTY FLOWREL_REACH_${target} ${reach})
    flowrel_check_includes(${target} "${reach}" "${sources}")
endfunction()

# The current folder as a static library of the application.
function(flowrel_app_module name)
    flowrel_add_module(${name} STATIC . ${ARGN})
endfunction()
