flowrel_app_module(cli flowrel_formats)

add_executable(flowrel-cli program/main.cpp)
target_link_libraries(flowrel-cli PRIVATE flowrel_cli)

# `flowrel-cli report` runs this program, which must lie beside it.
add_executable(flowrel-report program/report_main.cpp)
target_link_libraries(flowrel-report PRIVATE flowrel_cli flowrel_report)
