# A module is one folder of sources, built as one target that names the modules it may use.

# Fails the configuration if a source includes a header of a module that its target does not link.
function(flowrel_check_includes target sources)
    get_property(allowed GLOBAL PROPERTY FLOWREL_REACH_${target})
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

# flowrel_add_module(NAME TYPE FOLDER dependency...) makes the target flowrel_NAME from FOLDER's sources.
function(flowrel_add_module name type folder)
    set(target flowrel_${name})
    get_filename_component(path ${folder} ABSOLUTE)
    file(GLOB sources CONFIGURE_DEPENDS ${path}/*.cpp ${path}/*.h)
    add_library(${target} ${type} ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC ${ARGN})

    file(RELATIVE_PATH reach ${PROJECT_SOURCE_DIR} ${path})
    foreach(dependency IN LISTS ARGN)
        get_property(theirs GLOBAL PROPERTY FLOWREL_REACH_${dependency})
        list(APPEND reach ${theirs})
    endforeach()
    list(REMOVE_DUPLICATES reach)
    set_property(GLOBAL PROPERTY FLOWREL_REACH_${target} ${reach})
    flowrel_check_includes(${target} "${sources}")
endfunction()

# The current folder as a static library of the application.
function(flowrel_app_module name)
    flowrel_add_module(${name} STATIC . ${ARGN})
endfunction()
