flowrel_app_module(window flowrel_planning flowrel_methods_ui flowrel_exchange)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.flowrel)
qt_add_resources(flowrel_window examples BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${examples})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(flowrel_window manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual})

add_executable(flowrel program/main.cpp)
target_link_libraries(flowrel PRIVATE flowrel_window)
