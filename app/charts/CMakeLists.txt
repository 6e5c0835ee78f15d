flowrel_app_module(charts flowrel_widgets Qt6::Charts)
