find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport LinguistTools)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)
add_compile_options($<$<CONFIG:Release>:${FLOWREL_APP_OPTIMISATION}>)
add_compile_definitions(FLOWREL_VERSION="${PROJECT_VERSION}")

# In the order of their dependencies: a folder uses only those before it.
foreach(folder common formats document widgets canvas tables charts report exchange methods planning window cli)
    add_subdirectory(${folder})
endforeach()

# These two are built where their packages are installed.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
    add_subdirectory(mpi)
endif()
if(Python3_Development.Module_FOUND)
    set(PYBIND11_NOPYTHON ON)
    find_package(pybind11 CONFIG QUIET)
endif()
if(pybind11_FOUND)
    add_subdirectory(python)
endif()
