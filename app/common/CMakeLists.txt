flowrel_app_module(common flowrel_engine Qt6::Core)
