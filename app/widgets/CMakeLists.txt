flowrel_app_module(widgets flowrel_document Qt6::Widgets Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(flowrel_widgets icons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${icons})
