flowrel_app_module(document flowrel_common Qt6::Gui)
