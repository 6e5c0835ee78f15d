# Read by find_package(Flowrel). The engine is a static library, so its users link what it uses.
include(CMakeFindDependencyMacro)
find_dependency(TBB)
find_dependency(hwy)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/FlowrelTargets.cmake)
