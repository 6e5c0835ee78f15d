flowrel_app_module(widgets flowrel_document Qt6::Widgets Qt6::Svg)
