flowrel_app_module(mpi flowrel_cli MPI::MPI_CXX)

add_executable(flowrel-mpi program/main.cpp)
target_link_libraries(flowrel-mpi PRIVATE flowrel_mpi)
