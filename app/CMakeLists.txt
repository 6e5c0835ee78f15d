find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport LinguistTools)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)
add_compile_options($<$<CONFIG:Release>:${FLOWREL_APP_OPTIMISATION}>)
add_compile_definitions(FLOWREL_VERSION="${PROJECT_VERSION}")

# In the order of their dependencies: a folder uses only those before it.
foreach(folder common formats document widgets canvas tables charts report exchange methods planning window cli)
    add_subdirectory(${folder})
endforeach()
