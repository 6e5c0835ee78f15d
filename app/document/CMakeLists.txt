flowrel_app_module(document flowrel_common flowrel_formats Qt6::Gui)
