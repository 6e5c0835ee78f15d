find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET GLOBAL minizip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
pkg_check_modules(shapelib REQUIRED IMPORTED_TARGET GLOBAL shapelib)
pkg_check_modules(proj REQUIRED proj)
find_package(Boost 1.74 REQUIRED)
flowrel_app_module(formats flowrel_common PkgConfig::uchardet PkgConfig::minizip PkgConfig::xlsxwriter PkgConfig::shapelib
                   LAYERS io text raw geo native writers tables graphs power meaning series maps)
target_link_libraries(flowrel_formats PRIVATE Boost::headers)
target_include_directories(flowrel_formats PUBLIC include)

# PROJ takes longer to load than most commands take to run, so it is opened by its soname when a map needs it.
find_library(PROJ_LIBRARY proj REQUIRED HINTS ${proj_LIBRARY_DIRS})
file(REAL_PATH ${PROJ_LIBRARY} proj_file)
string(REGEX MATCH "\\.so\\.([0-9]+)" proj_version ${proj_file})
set(FLOWREL_PROJ_SOVERSION ${CMAKE_MATCH_1} CACHE INTERNAL "")
target_include_directories(flowrel_formats PRIVATE ${proj_INCLUDE_DIRS})
target_compile_definitions(flowrel_formats PRIVATE FLOWREL_PROJ_SOVERSION=${FLOWREL_PROJ_SOVERSION})
